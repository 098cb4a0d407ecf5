package org.achci.method.tidy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.story.Sentence;
import org.achci.figure.task.Grid;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Miss;
import org.achci.figure.task.Task;
import org.achci.figure.task.Wording;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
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
    public Miss miss(Walkthrough run, Result cheaper, String rival) {
        return new Miss(
                "Could one more move turn the tidied tour into " + rival + "'s?",
                "No: if one move led to " + rival
                        + "'s tour, it would pay, and tidying would not have stopped. Tidying ends at a tour that no"
                        + " single move improves, which need not be the best. It never makes a move that costs, even on the way to a better tour.");
    }

    @Override
    public String nameSpeltOut() {
        return untidied.nameSpeltOut();
    }

    /** Finding the best move means trying hundreds, so the moves are given, and the student makes and prices them. */
    private Task tidying(Instance instance) {
        Wording words = new Wording(instance);
        Tidying run = Tidying.of(instance, solver.apply(instance, Progress.NONE).tour(), Progress.NONE);
        String rule =
                "Tidying up shifts up to three nodes to another edge, or reverses a stretch. It makes the move that saves most"
                        + " and breaks no constraint, until none pays.";
        if (run.moves().isEmpty()) {
            return new Task("Tidying up", rule + " No move pays on this tour, so it stays as it is.");
        }
        IntFunction<String> told =
                at -> move(words, run.moves().get(at), run.tours().get(at));
        List<List<String>> rows = IntStream.range(
                        0, Math.min(Wording.MOST_STEPS, run.moves().size()))
                .mapToObj(at -> List.of(
                        Sentence.capitalised(told.apply(at)),
                        words.spelt(instance.walk(run.tours().get(at + 1))),
                        Numbers.cost(run.moves().get(at).saving())))
                .toList();
        String text = Sentence.joined(
                " ",
                rule,
                "Finding that move is too much work by hand, so the moves are given. Make them on your tour.",
                Wording.stop("move", run.moves().size(), told, "After the last, no move pays."));
        Grid table = Grid.of(List.of(3.0, 4.8, 1.2), List.of("Move", "Tour afterwards", "Saves"), rows, true);
        return new Task("Tidying up", text, table, words.tour("Tidied", run.result(), true));
    }

    private static String move(Wording words, Move move, Tour tour) {
        return move.reverses()
                ? "reverse from " + words.name(tour.node(move.first())) + " to " + words.name(tour.node(move.last()))
                : "shift " + words.spelt(move.stretch(tour)) + " to follow " + words.name(tour.node(move.edge()));
    }
}
