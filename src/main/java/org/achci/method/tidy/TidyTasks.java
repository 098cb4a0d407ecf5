package org.achci.method.tidy;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.task.TaskWording;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Move;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;

/**
 * A method by hand, and then the tidying up of its tour.
 *
 * @param solver gives the tour that the method's own tasks end in
 */
public record TidyTasks(MethodTasks untidied, BiFunction<Instance, Progress, Result> solver) implements MethodTasks {
    @Override
    public List<Task> steps(Instance instance, boolean secondGiven) {
        return Stream.concat(untidied.steps(instance, secondGiven).stream(), Stream.of(tidying(instance)))
                .toList();
    }

    @Override
    public Task why(Walkthrough run, Result other, String rival, boolean secondGiven) {
        boolean beaten = Rounding.below(other.cost(), run.result().cost());
        return new Task(
                        "Why",
                        "Tidying has stopped. Does that prove that no tour is cheaper? What does " + rival
                                + "'s tour tell you about that, if anything?")
                .withReasoning("No. Tidying ends at a tour that no single move improves, which need not be the best. It"
                        + " never makes a move that costs, even on the way to a better tour. " + rival + "'s tour is "
                        + (beaten
                                ? "cheaper, which shows this."
                                : "not cheaper, which proves nothing: another may be."))
                .withShortAnswer("", List.of("no;", rival, "shows", beaten ? "that" : "nothing"));
    }

    /**
     * Finding the best move means trying hundreds, so some are given, and the student prices and judges them. They are
     * named by places, since names would give the tour away.
     */
    private Task tidying(Instance instance) {
        TaskWording words = new TaskWording(instance);
        Tidying run = Tidying.of(instance, solver.apply(instance, Progress.NONE).tour(), Progress.NONE);
        List<List<String>> rows = TrialMoves.of(run).stream()
                .map(trial -> List.of(
                        Sentence.capitalised(
                                trial.moves().stream().map(TidyTasks::describe).collect(joining(", then "))),
                        words.spelt(instance.walk(trial.after())),
                        trial.saving().isPresent()
                                ? Numbers.cost(trial.saving().getAsDouble()).replace('-', '−')
                                : "breaks",
                        trial.made() ? "yes" : "no"))
                .toList();
        String text =
                "Tidying up shifts up to three nodes to another edge, or reverses a stretch. It makes the move that"
                        + " saves most and breaks no constraint, until none pays. Finding that move is too much work by"
                        + " hand, so try just those below, in turn. After them, no move pays.\n"
                        + "The numbers are places in your tour as it then is, with the depot at 0. Write the tour that the"
                        + " move would give, and what it saves, which may be negative; if it breaks a constraint, write"
                        + " “breaks”. Keep that tour only if it pays.";
        List<String> titles = List.of("Move", "Tour that it would give", "Saves", "Kept?");
        List<String> shortAnswer = List.of(
                rows.stream().limit(2).map(row -> row.get(2)).collect(joining(", ")),
                rows.stream().skip(2).map(row -> row.get(2)).collect(joining(", ")),
                words.spelt(instance.walk(run.result().tour())),
                "= " + Numbers.cost(run.result().cost()));
        return new Task(
                        "Tidying up",
                        text,
                        TaskTable.of(List.of(3.0, 4.0, 1.1, 0.9), titles, rows, true),
                        words.tour("Tidied", run.result(), true))
                .withWorkingSpace(List.of(new Task.WorkingSpace("Working", TrialMoves.COUNT, "")))
                .withShortAnswer("savings", shortAnswer);
    }

    private static String describe(Move move) {
        String stretch =
                move.first() == move.last() ? "place " + move.first() : "places " + move.first() + " to " + move.last();
        return move.reverses() ? "reverse " + stretch : "shift " + stretch + " to follow " + move.edge();
    }
}
