package org.achci.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.HandIn;
import org.achci.format.HandIns;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.text.Numbers;
import org.achci.lesson.file.LessonFile;
import org.achci.marking.MarkedTour;
import org.achci.marking.Marking;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Marks tours: the cost, every broken constraint, and whether each is the method's. Exits with 1 if one"
                        + " is infeasible.")
final class CheckCommand extends Subcommand {
    /** One tour of a larger instance is compared with the method's only on request, so that checking it stays quick. */
    private static final int MOST_SOLVED_UNASKED = 2_000;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance, or a lesson.")
    Path file = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "TOUR",
            description = "Tours, or folders of them: TSPLIB's, JSON, or plain lists of numbers or labels. Default: the"
                    + " nodes in file order.")
    List<Path> tours = new ArrayList<>();

    @Mixin
    InstanceOptions options = new InstanceOptions();

    @Mixin
    MethodOptions method = new MethodOptions();

    @Option(names = "--out", paramLabel = "FILE.csv", description = "Also write a row for each tour as CSV.")
    @Nullable
    Path out;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (LessonFile.holdsLesson(file)) {
            return checkLesson();
        }
        if (tours.isEmpty() && (out != null || namesMethod())) {
            throw new InputException(
                    "--out, --method, --rule and --hull are for marking tours; give a TOUR or a folder");
        }

        Reading reading = options.read(file);
        // A folder gives a list however many files it has, so that a script need not know the size of the class.
        return tours.size() > 1 || tours.stream().anyMatch(Files::isDirectory)
                ? checkSeveral(reading)
                : checkOne(reading);
    }

    private int checkOne(Reading reading) {
        keepFromOverwriting(tours);
        Optional<Path> path = tours.stream().findFirst();
        Optional<Setup> made = path.flatMap(CheckCommand::setupOf);
        Setup said = options.setup()
                .or(made.map(setup -> setup.within(reading.instance())).orElse(Setup.DEFAULT));
        boolean plain = isPlain(reading, said);
        Setup setup = plain ? said.or(Setup.of(Layout.NONE)) : said;
        // The cost in file order is TSPLIB's own test of a metric, so it is given whatever its rounding does.
        LoadedInstance loaded = path.isEmpty()
                        && setup.obstacleIn(reading)
                                .filter(obstacle -> obstacle.remedy().unrounded())
                                .isPresent()
                ? LoadedInstance.of(reading, setup, terminal)
                : options.load(file, reading, setup, terminal);
        Instance instance = loaded.instance();
        Optional<HandIn> given = path.map(each -> HandIn.read(each.toString(), each, instance));
        if (plain && (namesMethod() || given.filter(HandIn::byLabels).isPresent())) {
            throw needsLayout();
        }
        given.ifPresent(read -> read.notes().forEach(terminal::remark));
        made.filter(own -> !own.layout().equals(Optional.of(loaded.revision().layout()))
                        || (reading.instance().cargo().limited()
                                && !own.capacity()
                                        .equals(loaded.revision().setup().capacity())))
                .ifPresent(own -> terminal.remark("The tour was made with " + own.options() + "."));

        Tour tour = given.flatMap(HandIn::tour).orElseGet(() -> Tour.of(IntStream.range(0, instance.size())));
        boolean compares =
                !plain && (out != null || namesMethod() || (!json && instance.size() <= MOST_SOLVED_UNASKED));
        MarkedTour.Findings found = given.filter(read -> compares)
                .flatMap(read -> mark(instance, List.of(read)).get(0).findings())
                .orElseGet(() -> Marking.findings(instance, tour));
        if (out != null) {
            new MarksReport(List.of(new MarkedTour(given.orElseThrow(), Optional.of(found))), loaded.unchecked())
                    .write(out);
        }
        if (json) {
            Json object = MarksReport.addVerdict(loaded.header(), found)
                    .putIfPresent("violation", found.violations().stream().findFirst())
                    .put("violations", found.violations());
            found.agreement().filter(known -> namesMethod()).ifPresent(known -> MarksReport.add(object, known));
            terminal.json(object);
        } else {
            print(loaded, found, plain);
        }
        return found.feasible() ? Main.DONE : Main.INFEASIBLE;
    }

    private void print(LoadedInstance loaded, MarkedTour.Findings found, boolean plain) {
        terminal.result(loaded.headline());
        terminal.result(
                tours.isEmpty() ? "Cost in file order" : "Cost of the tour",
                found.cost().isPresent()
                        ? Numbers.cost(found.cost().getAsDouble())
                        : "none: it takes a forbidden edge");
        List<String> violations = found.violations();
        String yes = !loaded.unchecked().isEmpty()
                ? "yes, as far as checked"
                : plain ? "yes, as a plain tour: there were no constraints to check" : "yes";
        terminal.result("Feasible", violations.isEmpty() ? yes : "no: " + violations.get(0));
        MarksReport.printed(violations).stream().skip(1).forEach(line -> terminal.result("", "    " + line));
        if (!loaded.unchecked().isEmpty()) {
            terminal.result("Not checked", String.join(", ", loaded.unchecked()));
        }
        found.agreement().ifPresent(known -> terminal.result("Method", known.sentence()));
    }

    private int checkSeveral(Reading reading) {
        HandIns found = HandIns.find(tours, Optional.of(file));
        keepFromOverwriting(found.paths());
        if (isPlain(reading, options.setup())) {
            throw needsLayout();
        }
        LoadedInstance loaded = options.load(file, reading, options.setup(), terminal);
        Instance instance = loaded.instance();
        Optional<Path> base = Optional.of(tours.get(0)).filter(folder -> tours.size() == 1);
        List<HandIn> handIns =
                terminal.withProgress("Reading", progress -> found.read(instance, base, progress::report));
        MarksReport report = new MarksReport(mark(instance, handIns), loaded.unchecked());
        Optional.ofNullable(out).ifPresent(report::write);
        report.printNotes(terminal);
        if (json) {
            terminal.json(loaded.header().put("tours", report.json()));
        } else {
            terminal.result(loaded.headline());
            report.print(terminal);
        }
        if (report.unread() > 0) {
            terminal.error(
                    report.unread() + " of " + Numbers.count(report.rows().size(), "file") + " could not be read");
            return Main.BAD_INPUT;
        }
        return report.allFeasible() ? Main.DONE : Main.INFEASIBLE;
    }

    /** Whether nothing says what the constraints are: neither the file, nor an option, nor the tour. */
    private boolean isPlain(Reading reading, Setup said) {
        return !reading.instance().constrained() && said.layout().isEmpty();
    }

    private InputException needsLayout() {
        return new InputException(file + " has no constraints, so say with --layout which ones to mark against: "
                + Layout.CENTRAL_CHILDREN + " is what solve and worksheet use by default, and " + Layout.NONE
                + " is for plain tours");
    }

    /** Returns the setup that one of our own tours names. Any fault in the file is told when it is read as a hand-in. */
    private static Optional<Setup> setupOf(Path tour) {
        try {
            return Inputs.tour(tour).setup();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private List<MarkedTour> mark(Instance instance, List<HandIn> handIns) {
        TourMethod choice = method.choice();
        TourMethod yardstick = choice.equals(Methods.NN) ? method.achci() : choice.yardstick();
        return terminal.withProgress(
                "Marking",
                progress -> Marking.of(
                        handIns,
                        Contest.of(instance, choice, yardstick, progress.part(0, 0.8)),
                        progress.part(0.8, 1)));
    }

    private void keepFromOverwriting(List<Path> handIns) {
        if (out != null) {
            checkOutputs(Stream.concat(Stream.of(file), handIns.stream()).toList(), List.of(MarksReport.file(out)));
        }
    }

    private boolean namesMethod() {
        return Stream.of("--method", "--rule", "--hull")
                .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption);
    }

    private int checkLesson() {
        if (!tours.isEmpty()) {
            throw new InputException(
                    file + " is a lesson, so no tour can be checked against it; give the tour's instance");
        }
        LessonInput.allowOnly(spec, file, "--json");
        LessonInput.report(LessonInput.read(file, terminal), json, terminal);
        return Main.DONE;
    }
}
