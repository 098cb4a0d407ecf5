package org.achci.method.insertion;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * Asks for an insertion of a method that takes the ready node of the highest {@link Decision#nodeScore}, and puts it on
 * the edge where it adds least.
 *
 * @param asksNode the prompt for the node, without its question mark
 */
public record HighestScoreQuestion(InsertionDecision step, String asksNode, String hint) implements Question {
    @Override
    public String prompt() {
        return asksNode + (walk().size() == 0 ? "?" : ", and on which edge does it go?");
    }

    @Override
    public IntStream nodes() {
        return step.subtour().outside();
    }

    /** The first node has only one edge to go on. */
    @Override
    public Tour walk() {
        Tour walk = step.subtour().walk();
        return walk.size() > 2 ? walk : Tour.of();
    }

    @Override
    public Picture asking(Guess guess, Instance drawn) {
        return guess.drawnOn(Picture.ofSubtour(drawn, step.subtour().walk(), false), Mark.Triangle.Kind.GUESS);
    }

    @Override
    public Answer judge(Guess guess) {
        PartialTour subtour = step.subtour();
        int node = guess.node();
        int chosen = step.chosen().node();
        if (!subtour.ready(node)) {
            String awaited =
                    Sentence.names(step.instance(), subtour.waitsFor(node)).text();
            return Answer.forbidden(label(node) + " cannot go in yet: it waits for " + awaited + ".");
        }
        Score guessed = step.nodeScore(node).orElseThrow();
        Score highest = step.nodeScore(chosen).orElseThrow();
        if (guessed.below(highest)) {
            return Answer.worse("The " + guessed.name() + " of " + label(node) + " is " + guessed.textBeside(highest)
                    + ", but that of " + label(chosen) + " is " + highest.textBeside(guessed) + ".");
        }
        if (node != chosen) {
            return Answer.tie(label(chosen));
        }
        return guess.edge() == Guess.MISSING ? Answer.SAME : judgeEdge(subtour, guess.edge());
    }

    private Answer judgeEdge(PartialTour subtour, int edge) {
        int chosen = subtour.edgeFrom(step.chosen().from());
        List<Score> scores = step.edgeScores();
        Score guessed = scores.get(edge);
        Score least = scores.get(chosen);
        String place = "after " + label(step.chosen().from());
        if (Double.isInfinite(guessed.value())) {
            boolean early = subtour.validSegment(step.chosen().node()).noneMatch(valid -> valid == edge);
            return Answer.forbidden("That is the right node, but that edge "
                    + (early ? "lies before its parent." : "has no room for its load."));
        }
        if (least.below(guessed)) {
            return Answer.worse("That is the right node, but " + step.whatAdds() + " " + guessed.textBeside(least)
                    + " there, and only " + least.textBeside(guessed) + " " + place + ".");
        }
        return edge == chosen ? Answer.SAME : Answer.tie(place);
    }

    @Override
    public Picture mistake(Guess guess, Instance drawn) {
        Picture subtour = guess.node() == step.chosen().node()
                ? step.options(drawn)
                : Picture.ofSubtour(drawn, step.subtour().walk(), false);
        return guess.drawnOn(subtour, Mark.Triangle.Kind.WRONG_GUESS);
    }

    private String label(int node) {
        return step.instance().label(node);
    }
}
