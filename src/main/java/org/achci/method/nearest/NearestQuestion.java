package org.achci.method.nearest;

import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** Asks which node NN goes to next. */
record NearestQuestion(NearestDecision step) implements Question {
    @Override
    public String prompt() {
        return "Which node does NN go to next?";
    }

    @Override
    public IntStream nodes() {
        return step.unvisited().sorted();
    }

    @Override
    public Tour walk() {
        return Tour.of();
    }

    @Override
    public Picture asking(Guess guess, Instance drawn) {
        return guess.drawnOn(step.before(drawn), Mark.Triangle.Kind.GUESS);
    }

    @Override
    public Answer judge(Guess guess) {
        int node = guess.node();
        int chosen = step.node();
        Optional<Sentence> obstacle = step.obstacle(step.visited(), node);
        if (obstacle.isPresent()) {
            return Answer.forbidden(label(node) + " " + obstacle.get().text() + ".");
        }
        return Answer.ifHigher(
                        step.cost(node),
                        step.cost(chosen),
                        Numbers::grouped,
                        (high, low) -> label(node) + " costs " + high + ", but " + label(chosen) + " only " + low + ".")
                .orElse(node == chosen ? Answer.SAME : Answer.tie(label(chosen)));
    }

    @Override
    public Picture mistake(Guess guess, Instance drawn) {
        return asking(guess, drawn)
                .naming(step.obstacle(step.visited(), guess.node()).orElse(Sentence.NONE));
    }

    @Override
    public String hint() {
        return "the closest node that waits for no other";
    }

    private String label(int node) {
        return step.instance().label(node);
    }
}
