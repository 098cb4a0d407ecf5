package org.achci.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.HandIn;
import org.achci.format.HandInFile;
import org.achci.format.HandIns;
import org.achci.format.Hints;
import org.achci.format.Inputs;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.TourFile;
import org.achci.format.text.Numbers;
import org.achci.lesson.file.LessonFile;
import org.achci.marking.InstanceFolder;
import org.achci.marking.MarkedTour;
import org.achci.marking.Marking;
import org.achci.marking.MarksTable;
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

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance, a folder of instances, or a lesson.")
    Path file = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "TOUR",
            description =
                    "Tours, or folders or zips of them: TSPLIB's, JSON, or plain lists of numbers or labels. Default: the"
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
        if (Files.isDirectory(file) && !tours.isEmpty()) {
            return checkClass();
        }
        if (LessonFile.holdsLesson(file)) {
            return checkLesson();
        }
        if (tours.isEmpty() && (out != null || namesMethod())) {
            throw new InputException(
                    "--out, --method, --rule and --hull are for marking tours; give a TOUR or a folder");
        }

        Reading reading = options.read(file);
        // A folder gives a list however many files it has, so that a script need not know the size of the class.
        return tours.size() > 1 || tours.stream().anyMatch(HandIns::isMany) ? checkSeveral(reading) : checkOne(reading);
    }

    private int checkOne(Reading reading) {
        keepFromOverwriting(tours);
        Optional<Path> path = tours.stream().findFirst();
        Optional<Setup> made = path.flatMap(CheckCommand::setupOf);
        Setup said = options.setup()
                .or(made.map(setup -> setup.within(reading.instance())).orElse(Setup.DEFAULT));
        boolean plain = said.leavesPlain(reading);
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
            throw Setup.needsLayout(file);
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
                .flatMap(read -> mark(loaded, List.of(read)).get(0).findings())
                .orElseGet(() -> Marking.findings(instance, tour));
        if (out != null) {
            Optional<String> name = Optional.of(instance.name());
            MarkedTour row = new MarkedTour(given.orElseThrow(), name, loaded.unchecked(), Optional.of(found));
            MarksTable.write(out, List.of(row));
        }
        if (json) {
            Json object = loaded.header()
                    .put("cost", found.cost().isPresent() ? found.cost().getAsDouble() : null)
                    .put("feasible", found.feasible())
                    .putIfPresent("violation", found.violations().stream().findFirst())
                    .put("violations", found.violations());
            found.agreement()
                    .filter(known -> namesMethod())
                    .ifPresent(known -> MarksTable.values(known).forEach(object::put));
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
        found.agreement().ifPresent(known -> terminal.result("Method", known.remark()));
    }

    private int checkSeveral(Reading reading) {
        List<HandInFile> found = handIns(List.of(file));
        if (options.setup().leavesPlain(reading)) {
            throw Setup.needsLayout(file);
        }
        LoadedInstance loaded = options.load(file, reading, options.setup(), terminal);
        List<HandIn> handIns =
                found.stream().map(each -> each.read(loaded.instance())).toList();
        return report(mark(loaded, handIns), Optional.of(loaded));
    }

    private int checkClass() {
        if (!options.hints().equals(Hints.NONE)) {
            throw new InputException("the options that say how to read a file do not apply to a folder of instances");
        }
        InstanceFolder folder = new InstanceFolder(file);
        List<HandInFile> found = handIns(folder.files());
        List<MarkedTour> rows = terminal.withProgress(
                "Marking", job -> folder.mark(found, reading -> options.setup(), method.choice(), job));
        return report(rows, Optional.empty());
    }

    private List<HandInFile> handIns(List<Path> instances) {
        Optional<Path> base = Optional.of(tours.get(0)).filter(only -> tours.size() == 1);
        List<HandInFile> found = HandIns.find(tours, base, instances);
        keepFromOverwriting(Stream.concat(instances.stream(), found.stream().map(HandInFile::path))
                .toList());
        return found;
    }

    private int report(List<MarkedTour> rows, Optional<LoadedInstance> only) {
        MarksReport report = new MarksReport(rows);
        Optional.ofNullable(out).ifPresent(path -> MarksTable.write(path, rows));
        report.printNotes(terminal);
        if (json) {
            Json header = only.map(LoadedInstance::header).orElseGet(Json::new);
            terminal.json(
                    header.put("tours", rows.stream().map(MarksTable::values).toList()));
        } else {
            only.ifPresent(loaded -> terminal.result(loaded.headline()));
            report.print(terminal, only.isEmpty());
        }
        List<MarkedTour.Findings> read =
                rows.stream().flatMap(row -> row.findings().stream()).toList();
        if (read.size() < rows.size()) {
            terminal.error(
                    rows.size() - read.size() + " of " + Numbers.count(rows.size(), "file") + " could not be read");
            return Main.BAD_INPUT;
        }
        return read.stream().allMatch(MarkedTour.Findings::feasible) ? Main.DONE : Main.INFEASIBLE;
    }

    /** Returns the setup that one of our own tours names. Any fault in the file is told when it is read as a hand-in. */
    private static Optional<Setup> setupOf(Path tour) {
        try {
            return Inputs.read(tour) instanceof TourFile file ? file.setup() : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private List<MarkedTour> mark(LoadedInstance loaded, List<HandIn> handIns) {
        TourMethod choice = method.choice();
        TourMethod yardstick = choice.equals(Methods.NN) ? method.achci() : choice.yardstick();
        return terminal.withProgress("Marking", progress -> {
            Contest contest = Contest.of(loaded.instance(), choice, yardstick, progress.part(0, 0.8));
            return new Marking(contest, loaded.unchecked()).mark(handIns, progress.part(0.8, 1));
        });
    }

    private void keepFromOverwriting(List<Path> handIns) {
        if (out != null) {
            checkOutputs(Stream.concat(Stream.of(file), handIns.stream()).toList(), List.of(MarksTable.file(out)));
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
