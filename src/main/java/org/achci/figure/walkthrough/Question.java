package org.achci.figure.walkthrough;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** One step of a run, hidden for a learner to predict. */
public interface Question {
    String prompt();

    /** The nodes to choose from. */
    IntStream nodes();

    /** The walk whose edges can be chosen. It is empty where a node is the whole answer. */
    Tour walk();

    /** Names the parent that limits where a node may go, if one does. A large map has no arrows to tell it. */
    default List<Mark.Named> bounds(int node) {
        return List.of();
    }

    /** Shows what has been picked so far, and nothing that gives the answer away. */
    Picture asking(Guess guess, Instance drawn);

    /** Judges a guess. One without an edge is judged by its node alone, as if that had its best edge. */
    Answer judge(Guess guess);

    /** Shows a wrong guess with what explains it, such as the guessed node's own valid segment. */
    Picture mistake(Guess guess, Instance drawn);

    /** Returns a hint that completes the words "look for". */
    String hint();

    /**
     * Says in a sentence that the method has begun another tour, at the first question about that one. Predict passes
     * over the steps that would show it. At every other position it is empty.
     */
    static String freshStartAt(Walkthrough run, int position) {
        Walkthrough.Section section = run.sectionAt(position);
        IntPredicate asks = at -> run.step(at).question().isPresent();
        boolean first = IntStream.range(section.from(), position).noneMatch(asks)
                && IntStream.range(0, section.from()).anyMatch(asks);
        return first ? "That tour is whole. The method now starts again, " + section.name() + "." : "";
    }

    /** The later positions at which Predict has a question, in order. */
    static IntStream positionsAfter(Walkthrough run, int position) {
        return IntStream.rangeClosed(position + 1, run.last())
                .filter(at -> run.step(at).question().isPresent());
    }
}
