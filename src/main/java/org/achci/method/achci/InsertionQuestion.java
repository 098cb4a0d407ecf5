package org.achci.method.achci;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Score;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;
import org.achci.solve.Step;

/** Asks which node ACHCI inserts at a position, and on which edge. */
public record InsertionQuestion(Timeline timeline, int position) implements Question {
    @Override
    public String prompt() {
        return "Which node goes in next" + (walk().size() == 0 ? "?" : ", and on which edge?");
    }

    @Override
    public IntStream nodes() {
        return step().outside();
    }

    /** A subtour of one node has no edge to choose. */
    @Override
    public Tour walk() {
        Tour walk = step().walk();
        return walk.node(0) == walk.node(1) ? Tour.of() : walk;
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
        return timeline.trace().variant().rule().picksNodeByRatio()
                ? "the node that bends an edge least"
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
        Insertion best = step.best(node);
        if (Scores.ofEdge(rule, best).below(Scores.ofEdge(rule, guessed))
                && (node == chosen.node() || rule == Rule.TWO_STAGE)) {
            return higher(guessed, best, insertion -> Scores.ofEdge(rule, insertion));
        }
        if (Scores.ofNode(rule, chosen).below(Scores.ofNode(rule, guessed)) && node != chosen.node()) {
            return higher(guessed, chosen, insertion -> Scores.ofNode(rule, insertion));
        }
        return guessed.equals(chosen) ? Answer.SAME : Answer.tie(place(chosen));
    }

    private Answer higher(Insertion guessed, Insertion better, Function<Insertion, Score> score) {
        Score high = score.apply(guessed);
        Score low = score.apply(better);
        return Answer.worse(place(guessed) + " has a " + high.name() + " of " + high.textBeside(low) + ", but "
                + place(better) + " has only " + low.textBeside(high) + ".");
    }

    private String place(Insertion insertion) {
        String from = label(insertion.from());
        return label(insertion.node())
                + (insertion.from() == insertion.to()
                        ? " beside " + from
                        : " between " + from + " and " + label(insertion.to()));
    }

    private String label(int node) {
        return timeline.trace().instance().label(node);
    }

    /** The step takes O(n) time to rebuild, so it is made only once the question is asked. */
    private Step step() {
        return timeline.step(position).orElseThrow();
    }
}
