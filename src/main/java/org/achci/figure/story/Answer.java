package org.achci.figure.story;

import java.util.stream.IntStream;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** What a learner is told about a prediction of the next node and edge. A tie with the method's choice is right. */
public record Answer(boolean right, String reason) {
    /** Judges the guess that a node outside the subtour goes on the given edge of the step's walk. */
    public static Answer to(Step step, int node, int edge) {
        Instance instance = step.instance();
        String name = instance.label(node);
        if (!step.ready(node)) {
            return new Answer(
                    false,
                    name + " has to wait: " + (step.backwards() ? "its child " : "its parent ")
                            + instance.label(step.waitsFor(node).findFirst().orElseThrow())
                            + " is not in the subtour yet.");
        }
        if (!step.valid(node, edge)) {
            return new Answer(
                    false,
                    "That edge is outside the valid segment of " + name + ": it lies "
                            + new InsertionWords(step).wrongSide(node).text() + ".");
        }
        Rule rule = step.rule();
        Insertion guess = step.price(node, edge);
        Insertion chosen = step.chosen();
        if (rule.edgeScore(guess) > rule.edgeScore(step.best(node))
                && (node == chosen.node() || rule == Rule.TWO_STAGE)) {
            return higher(instance, rule.picksEdgeByRatio(), guess, step.best(node));
        }
        if (rule.nodeScore(guess) > rule.nodeScore(chosen) && node != chosen.node()) {
            return higher(instance, rule.picksNodeByRatio(), guess, chosen);
        }
        return new Answer(
                true,
                guess.equals(chosen)
                        ? "That is the method's choice."
                        : "That ties with the method's choice, " + place(instance, chosen) + ".");
    }

    private static Answer higher(Instance instance, boolean byRatio, Insertion guess, Insertion better) {
        double high = byRatio ? guess.ratio() : guess.detour();
        double low = byRatio ? better.ratio() : better.detour();
        // With as many decimals as it takes to see that they differ.
        int fewest = byRatio ? 3 : high % 1 == 0 && low % 1 == 0 ? 0 : 2;
        int decimals = IntStream.range(fewest, 16)
                .filter(count -> !Numbers.fixed(high, count).equals(Numbers.fixed(low, count)))
                .findFirst()
                .orElse(16);
        return new Answer(
                false,
                place(instance, guess) + " has a " + (byRatio ? "ratio" : "detour") + " of "
                        + Numbers.fixed(high, decimals) + ", but " + place(instance, better) + " has only "
                        + Numbers.fixed(low, decimals) + ".");
    }

    private static String place(Instance instance, Insertion insertion) {
        return instance.label(insertion.node()) + " between " + instance.label(insertion.from()) + " and "
                + instance.label(insertion.to());
    }
}
