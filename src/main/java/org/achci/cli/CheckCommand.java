package org.achci.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.achci.format.Inputs;
import org.achci.format.TourFile;
import org.achci.format.text.Numbers;
import org.achci.lesson.file.LessonFile;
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
        description = "Prints the size, and the cost and feasibility of a tour. Exits with 1 if it is infeasible.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE", description = "The instance, or a lesson.")
    Path file = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TOUR",
            description = "A tour: TSPLIB's, JSON, or a plain list of row numbers. Default: the nodes in file order.")
    @Nullable
    Path tourFile;

    @Mixin
    InstanceOptions options = new InstanceOptions();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Spec
    CommandSpec spec = CommandSpec.create();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (LessonFile.holdsLesson(file)) {
            return checkLesson();
        }
        Instance instance = options.layOut(options.read(file), Layout.NONE, terminal);
        Optional<TourFile> given = Optional.ofNullable(tourFile).map(Inputs::tour);
        Tour tour = given.map(read -> read.on(instance)).orElseGet(() -> Tour.of(IntStream.range(0, instance.size())));
        given.ifPresent(read -> read.notesOn(instance).forEach(note -> terminal.note("Note: " + note)));
        Optional<Violation> violation = Violation.of(instance, tour);
        if (json) {
            JsonObject object = SolveReport.header(instance);
            object.add("cost", SolveReport.cost(instance.cost(tour)));
            object.addProperty("feasible", violation.isEmpty());
            violation.ifPresent(broken -> object.addProperty("violation", broken.reason()));
            terminal.json(object);
        } else {
            terminal.result(SolveReport.headline(instance, options.used()));
            String title = tourFile == null ? "Cost in file order" : "Cost of the tour";
            terminal.result(title, Numbers.cost(instance.cost(tour)));
            terminal.result(
                    "Feasible",
                    violation.isEmpty() ? "yes" : "no: " + violation.get().reason());
        }
        return violation.isEmpty() ? Main.DONE : Main.INFEASIBLE;
    }

    private int checkLesson() {
        if (spec.commandLine().getParseResult().hasMatchedPositional(1)) {
            throw new InputException(
                    file + " is a lesson, so no tour can be checked against it; give the tour's instance");
        }
        LessonInput.allowOnly(spec, file, "--json");
        LessonInput.report(LessonInput.read(file, terminal), json, terminal);
        return Main.DONE;
    }
}
