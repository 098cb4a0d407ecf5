package org.achci.method.pairs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.task.MethodTasks;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.task.TaskWording;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Errand;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;

/** Pair insertion by hand. */
public final class PairTasks implements MethodTasks {
    private static final int LINES_FOR_AN_ERRAND = 4;

    @Override
    public List<Task> steps(Instance instance, boolean secondGiven) {
        TaskWording words = new TaskWording(instance);
        PairInsertion pairs = PairInsertion.solve(instance, Progress.NONE);
        List<PairStep> errands = IntStream.range(0, pairs.run().insertions().size())
                .mapToObj(pairs::step)
                .filter(step -> !step.placesPartner())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int at = 0; at < Math.min(TaskWording.MOST_STEPS, errands.size()); at++) {
            Errand errand = errands.get(at).errand();
            Tour after = at + 1 < errands.size()
                    ? errands.get(at + 1).walk()
                    : instance.walk(pairs.result().tour());
            String partner = errand.alone() ? "none" : words.name(errand.partner());
            rows.add(List.of(
                    Numbers.ordinal(at + 1),
                    words.name(errand.node()),
                    partner,
                    Numbers.cost(errand.length()),
                    words.spelt(after)));
        }
        IntFunction<String> describe =
                at -> errands.get(at).insertions().stream().map(words::put).collect(joining(", then "));
        String text = Sentence.joined(
                " ",
                "Start with the depot alone.",
                words.path(),
                "\nEach node whose parents are all in has an errand: from the depot to it, on to its partner, and"
                        + " back. The partner is its first listed child that waits for nothing else; without one, it goes"
                        + " alone.\n"
                        + "Take the longest errand; on a tie, that of the node listed first. Put the node on an edge after"
                        + " the last of its parents, and the partner anywhere after it and after its own parents, so that"
                        + " together they add least. On a tie, take the earliest edge for the node, and then for the"
                        + " partner.",
                TaskWording.stop("errand", errands.size(), describe));
        List<String> titles = List.of("Step", "Node", "Partner", "Errand's length", "Subtour afterwards");
        List<String> shortAnswer = Stream.concat(
                        rows.stream().map(row -> String.join(", ", row.subList(1, 4)) + ": " + row.get(4)),
                        Stream.of(words.brief(pairs.result())))
                .toList();
        return List.of(new Task(
                        "Pair insertion",
                        text,
                        TaskTable.of(List.of(0.8, 1.0, 1.0, 1.6, 4.6), titles, rows, true),
                        words.tour("Tour", pairs.result(), true))
                .withWorkingSpace(rows.stream()
                        .map(row -> new Task.WorkingSpace(row.get(0) + " errand", LINES_FOR_AN_ERRAND, ""))
                        .toList())
                .withShortAnswer("node, partner, length: subtour", shortAnswer));
    }
}
