package org.achci.method.achci;

import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** Asks which node ACHCI inserts at a position, and on which edge. */
public record InsertionQuestion(Timeline timeline, int position) implements Question {
    @Override
    public String prompt() {
        return "Which node goes in next, and on which edge?";
    }

    @Override
    public IntStream nodes() {
        return step().outside();
    }

    @Override
    public Tour walk() {
        return step().walk();
    }

    @Override
    public Picture asking(Guess guess, Instance drawn) {
        return guess.drawnOn(new InsertionPicture(step(), drawn).before(), Mark.Triangle.Kind.GUESS);
    }

    @Override
    public Picture mistake(Guess guess, Instance drawn) {
        return guess.drawnOn(new InsertionPicture(step(), drawn).options(guess.node()), Mark.Triangle.Kind.WRONG_GUESS);
    }

    @Override
    public String hint() {
        return timeline.trace().method().rule().picksNodeByRatio()
                ? "a flat triangle on a long edge"
                : "the node that is least out of the way";
    }

    @Override
    public Answer judge(Guess guess) {
        Step step = step();
        InsertionWords words = new InsertionWords(step);
        int node = guess.node();
        if (!step.ready(node)) {
            String awaited = words.prerequisiteRole() + " "
                    + label(step.waitsFor(node).findFirst().orElseThrow());
            return Answer.forbidden(label(node) + " has to wait: its " + awaited + " is not in the subtour yet.");
        }
        boolean withEdge = guess.edge() != Guess.MISSING;
        if (withEdge && !step.valid(node, guess.edge())) {
            return Answer.forbidden("That edge is outside the valid segment of " + label(node) + ": it lies "
                    + words.wrongSide(node).text() + ".");
        }
        Rule rule = step.rule();
        Insertion guessed = withEdge ? step.price(node, guess.edge()) : step.best(node);
        Insertion chosen = step.chosen();
        if (rule.edgeScore(guessed) > rule.edgeScore(step.best(node))
                && (node == chosen.node() || rule == Rule.TWO_STAGE)) {
            return higher(rule.picksEdgeByRatio(), guessed, step.best(node));
        }
        if (rule.nodeScore(guessed) > rule.nodeScore(chosen) && node != chosen.node()) {
            return higher(rule.picksNodeByRatio(), guessed, chosen);
        }
        return guessed.equals(chosen) ? Answer.SAME : Answer.tie(place(chosen));
    }

    private Answer higher(boolean byRatio, Insertion guessed, Insertion better) {
        double high = byRatio ? guessed.ratio() : guessed.detour();
        double low = byRatio ? better.ratio() : better.detour();
        // Use as many decimals as it takes to see that the two differ.
        int fewest = byRatio ? 3 : high % 1 == 0 && low % 1 == 0 ? 0 : 2;
        int decimals = IntStream.range(fewest, 16)
                .filter(count -> !Numbers.fixed(high, count).equals(Numbers.fixed(low, count)))
                .findFirst()
                .orElse(16);
        return Answer.worse(
                place(guessed) + " has a " + (byRatio ? "ratio" : "detour") + " of " + Numbers.fixed(high, decimals)
                        + ", but " + place(better) + " has only " + Numbers.fixed(low, decimals) + ".");
    }

    private String place(Insertion insertion) {
        return label(insertion.node()) + " between " + label(insertion.from()) + " and " + label(insertion.to());
    }

    private String label(int node) {
        return timeline.trace().instance().label(node);
    }

    /** The step takes O(n) time to rebuild, so it is made only once the question is asked. */
    private Step step() {
        return timeline.step(position).orElseThrow();
    }
}
