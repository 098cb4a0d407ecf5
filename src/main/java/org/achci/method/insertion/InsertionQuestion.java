package org.achci.method.insertion;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Step;

/**
 * Asks which node a method inserts, and on which edge.
 *
 * @param asksNode the prompt for the node, without its question mark
 * @param asksEdge the rest of the prompt, for a subtour that has edges to choose from
 */
public record InsertionQuestion(InsertionDecision decision, String asksNode, String asksEdge, String hint)
        implements Question {
    @Override
    public String prompt() {
        return asksNode + (walk().size() == 0 ? "?" : ", and " + asksEdge + "?");
    }

    @Override
    public IntStream nodes() {
        return decision.step().outside();
    }

    /** A subtour of one node has no edge to choose. */
    @Override
    public Tour walk() {
        Tour walk = decision.step().walk();
        return walk.size() > 2 ? walk : Tour.of();
    }

    @Override
    public List<Mark.Named> bounds(int node) {
        return InsertionDecision.bound(decision.step(), node, decision.instance()).stream()
                .toList();
    }

    @Override
    public Picture asking(Guess guess, Instance drawn) {
        Picture bare = InsertionDecision.before(decision.step(), drawn);
        Picture subtour = bare.with(Mark.Distances.of(bare));
        return guess.drawnOn(
                guess.node() == Guess.MISSING ? subtour : subtour.with(bounds(guess.node())), Mark.Triangle.Kind.GUESS);
    }

    @Override
    public Picture mistake(Guess guess, Instance drawn) {
        return guess.drawnOn(decision.options(decision.step(), guess.node(), drawn), Mark.Triangle.Kind.WRONG_GUESS);
    }

    @Override
    public Answer judge(Guess guess) {
        Step step = decision.step();
        if (step.ready(guess.node())) {
            return decision.judge(step, guess);
        }
        String awaited = decision.label(step.waitsFor(guess.node()).findFirst().orElseThrow());
        return Answer.forbidden(decision.label(guess.node()) + " has to wait: its " + step.prerequisiteRole() + " "
                + awaited + " is not in the subtour yet.");
    }
}
