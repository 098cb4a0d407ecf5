package org.achci.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.HandIn;
import org.achci.format.HandIns;
import org.achci.format.text.Numbers;
import org.achci.lesson.file.LessonFile;
import org.achci.marking.Agreement;
import org.achci.marking.MarkedTour;
import org.achci.marking.Marking;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description =
                "Marks tours: the cost, every broken constraint, and whether each is the method's. Exits with 1 if one"
                        + " is infeasible.")
final class CheckCommand implements Callable<Integer> {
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

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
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

        Instance instance = options.layOut(options.read(file), Layout.NONE, terminal);
        // A folder gives a list however many files it has, so that a script need not know the size of the class.
        return tours.size() > 1 || tours.stream().anyMatch(Files::isDirectory)
                ? checkSeveral(instance)
                : checkOne(instance);
    }

    private int checkOne(Instance instance) {
        keepFromOverwriting(tours);
        Optional<HandIn> given = tours.stream().findFirst().map(path -> HandIn.read(path.toString(), path, instance));
        Tour tour = given.flatMap(HandIn::tour).orElseGet(() -> Tour.of(IntStream.range(0, instance.size())));
        given.ifPresent(read -> read.notes().forEach(note -> terminal.note("Note: " + note)));
        boolean compares = out != null || namesMethod() || (!json && instance.size() <= MOST_SOLVED_UNASKED);
        Optional<Agreement> agreement = given.filter(read -> compares)
                .flatMap(read -> mark(instance, List.of(read)).rows().get(0).findings())
                .map(MarkedTour.Findings::agreement);
        List<String> violations =
                Violation.allOf(instance, tour).stream().map(Violation::reason).toList();
        if (json) {
            JsonObject object = SolveReport.header(instance);
            object.add("cost", SolveReport.cost(instance.cost(tour)));
            object.addProperty("feasible", violations.isEmpty());
            Violation.of(instance, tour).ifPresent(first -> object.addProperty("violation", first.reason()));
            object.add("violations", new Gson().toJsonTree(violations));
            agreement.filter(known -> namesMethod()).ifPresent(known -> MarksReport.add(object, known));
            terminal.json(object);
        } else {
            terminal.result(SolveReport.headline(instance, options.used()));
            String title = given.isEmpty() ? "Cost in file order" : "Cost of the tour";
            terminal.result(title, Numbers.cost(instance.cost(tour)));
            terminal.result("Feasible", violations.isEmpty() ? "yes" : "no: " + violations.get(0));
            MarksReport.printed(violations).stream().skip(1).forEach(line -> terminal.result("", "    " + line));
            agreement.ifPresent(known -> terminal.result("Method", known.sentence()));
        }
        return violations.isEmpty() ? Main.DONE : Main.INFEASIBLE;
    }

    private int checkSeveral(Instance instance) {
        HandIns found = HandIns.find(tours, Optional.of(file));
        keepFromOverwriting(found.paths());
        if (options.layout == null && options.used() == Layout.NONE) {
            terminal.note("Note: " + file + " has no constraints, and check adds none. For the tours of solve or of a"
                    + " worksheet, give their --layout, by default " + Layout.CENTRAL_CHILDREN + ".");
        }
        Optional<Path> base = Optional.of(tours.get(0)).filter(folder -> tours.size() == 1);
        MarksReport report = mark(
                instance, terminal.withProgress("Reading", progress -> found.read(instance, base, progress::report)));
        report.printNotes(terminal);
        if (json) {
            JsonObject object = SolveReport.header(instance);
            object.add("tours", report.json());
            terminal.json(object);
        } else {
            terminal.result(SolveReport.headline(instance, options.used()));
            report.print(terminal);
        }
        if (report.unread() > 0) {
            terminal.error(
                    report.unread() + " of " + Numbers.count(report.rows().size(), "file") + " could not be read");
            return Main.BAD_INPUT;
        }
        return report.allFeasible() ? Main.DONE : Main.INFEASIBLE;
    }

    /** Marks the tours, and writes the CSV if one was asked for. */
    private MarksReport mark(Instance instance, List<HandIn> handIns) {
        MethodChoice choice = method.choice();
        MethodChoice yardstick = choice.equals(MethodChoice.NN) ? method.achci() : choice.yardstick();
        MarksReport report = new MarksReport(terminal.withProgress(
                "Marking",
                progress -> Marking.of(
                        handIns,
                        Contest.of(instance, choice, yardstick, progress.part(0, 0.8)),
                        progress.part(0.8, 1))));
        Optional.ofNullable(out).ifPresent(report::write);
        return report;
    }

    private void keepFromOverwriting(List<Path> handIns) {
        if (out != null) {
            output.check(Stream.concat(Stream.of(file), handIns.stream()).toList(), List.of(MarksReport.file(out)));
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
