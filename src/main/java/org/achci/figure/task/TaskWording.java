package org.achci.figure.task;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;
import org.achci.solve.Result;

/** What the tasks of every method have in common, for one instance. */
public record TaskWording(Instance instance) {
    /** The most steps that a student has to work out in one table or direction. */
    public static final int MOST_STEPS = 5;

    public String name(int node) {
        return instance.label(node);
    }

    /** Lists nodes with two spaces between them, since with one, single letters run together into a word. */
    public String spelt(Tour nodes) {
        return nodes.nodes().mapToObj(this::name).collect(joining("  "));
    }

    /** A finished tour and its cost, as one line of a {@link Task.ShortAnswer}. */
    public String brief(Result result) {
        return spelt(instance.walk(result.tour())) + " = " + Numbers.cost(result.cost());
    }

    /** The row for a finished tour and its cost. */
    public TaskTable tour(String caption, Result result, boolean asked) {
        String walk = spelt(instance.walk(result.tour()));
        return TaskTable.result(asked, caption, walk, "cost", result.cost());
    }

    /** An insertion as an instruction. */
    public String put(Insertion insertion) {
        return "put " + name(insertion.node()) + " after " + name(insertion.from());
    }

    /** Says why the work stops where it does, and gives the steps that it leaves out, so that the tour can be finished. */
    public static String stop(String step, int count, IntFunction<String> describe) {
        if (count <= MOST_STEPS) {
            return "Stop when every node is in.";
        }
        return "\nStop after " + Numbers.count(MOST_STEPS, step)
                + ", since the rest is the same work again. To finish the tour, "
                + IntStream.range(MOST_STEPS, count).mapToObj(describe).collect(joining(", then ")) + ".";
    }

    /** What an open path changes in the rules. */
    public String path() {
        return instance.open()
                ? "This is a path: leave its end, " + name(instance.end())
                        + ", out, and wherever an edge would return to the depot, let it lead to "
                        + name(instance.end()) + " instead."
                : "";
    }
}
