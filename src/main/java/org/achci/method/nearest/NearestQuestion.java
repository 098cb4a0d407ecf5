package org.achci.method.nearest;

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

/** Asks which node NN goes to at a position. */
record NearestQuestion(NearestWalkthrough run, int position) implements Question {
    @Override
    public String prompt() {
        return "Which node does NN go to next?";
    }

    @Override
    public IntStream nodes() {
        return run.unvisited(position);
    }

    @Override
    public Tour walk() {
        return Tour.of();
    }

    @Override
    public Picture asking(Guess guess, Instance drawn) {
        return guess.drawnOn(run.before(position, drawn), Mark.Triangle.Kind.GUESS);
    }

    @Override
    public Answer judge(Guess guess) {
        int node = guess.node();
        int chosen = run.result().tour().node(position);
        Optional<Sentence> obstacle = run.obstacle(run.visited(position), node);
        if (obstacle.isPresent()) {
            return Answer.forbidden(label(node) + " " + obstacle.get().text() + ".");
        }
        if (run.cost(position, node) > run.cost(position, chosen)) {
            return Answer.worse(label(node) + " costs " + Numbers.grouped(run.cost(position, node)) + ", but "
                    + label(chosen) + " only " + Numbers.grouped(run.cost(position, chosen)) + ".");
        }
        return node == chosen ? Answer.SAME : Answer.tie(label(chosen));
    }

    @Override
    public Picture mistake(Guess guess, Instance drawn) {
        return asking(guess, drawn)
                .naming(run.obstacle(run.visited(position), guess.node()).orElse(Sentence.NONE));
    }

    @Override
    public String hint() {
        return "the closest node that waits for no other";
    }

    private String label(int node) {
        return run.instance().label(node);
    }
}
