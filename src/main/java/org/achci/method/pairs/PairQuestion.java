package org.achci.method.pairs;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Errand;
import org.achci.solve.Insertion;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;

/** Asks which errand pair insertion takes at one of its insertions, and on which edge that errand starts. */
record PairQuestion(Instance instance, PairInsertion run, int index) implements Question {
    @Override
    public String prompt() {
        return "Which node starts the longest errand" + (walk().size() == 0 ? "?" : ", and on which edge does it go?");
    }

    @Override
    public IntStream nodes() {
        return run.insertions().stream().skip(index).mapToInt(Insertion::node).sorted();
    }

    /** The first errand has only one edge to go on. */
    @Override
    public Tour walk() {
        return index == 0 ? Tour.of() : run.step(index).walk();
    }

    @Override
    public Picture asking(Guess guess, Instance drawn) {
        return guess.drawnOn(Picture.ofSubtour(drawn, run.step(index).walk(), false), Mark.Triangle.Kind.GUESS);
    }

    @Override
    public Answer judge(Guess guess) {
        PairStep step = run.step(index);
        Errand longest = step.errand();
        String name = instance.label(guess.node());
        Optional<Errand> guessed = step.errands().stream()
                .filter(errand -> errand.node() == guess.node())
                .findFirst();
        if (guessed.isEmpty()) {
            BitSet inside = step.walk().asSet();
            IntStream missing = instance.precedence().parents(guess.node()).filter(parent -> !inside.get(parent));
            String awaited = Sentence.names(instance, missing).text();
            return Answer.forbidden(name + " starts no errand yet: it waits for " + awaited + ".");
        }
        if (guessed.get().length() < longest.length()) {
            return Answer.worse("The errand of " + name + " is "
                    + Numbers.grouped(guessed.get().length()) + " long, but that of " + instance.label(longest.node())
                    + " is " + Numbers.grouped(longest.length()) + ".");
        }
        if (guess.node() != longest.node()) {
            return Answer.tie(instance.label(longest.node()));
        }
        return guess.edge() == Guess.MISSING ? Answer.SAME : judgeEdge(step, guess.edge());
    }

    private Answer judgeEdge(PairStep step, int edge) {
        double[] added = step.added();
        int chosen = step.walk().placeOf(step.chosen().from());
        String place = "after " + instance.label(step.chosen().from());
        if (Double.isInfinite(added[edge])) {
            boolean early =
                    step.bound().stream().anyMatch(parent -> edge < step.walk().placeOf(parent));
            return Answer.forbidden("That is the longest errand, but that edge "
                    + (early ? "lies before its parent." : "has no room for its load."));
        }
        if (added[edge] > added[chosen]) {
            return Answer.worse("That is the longest errand, but it adds " + Numbers.grouped(added[edge])
                    + " there, and only " + Numbers.grouped(added[chosen]) + " " + place + ".");
        }
        return edge == chosen ? Answer.SAME : Answer.tie(place);
    }

    @Override
    public Picture mistake(Guess guess, Instance drawn) {
        PairStep step = run.step(index);
        Picture subtour = guess.node() == step.errand().node()
                ? PairWalkthrough.options(step, drawn)
                : Picture.ofSubtour(drawn, step.walk(), false);
        return guess.drawnOn(subtour, Mark.Triangle.Kind.WRONG_GUESS);
    }

    @Override
    public String hint() {
        return "the pair that lies furthest from the depot";
    }
}
