package org.achci.figure.walkthrough;

import java.util.stream.IntStream;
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

    /** Shows what has been picked so far, and nothing that gives the answer away. */
    Picture asking(Guess guess, Instance drawn);

    /** Judges a guess. One without an edge is judged by its node alone, as if that had its best edge. */
    Answer judge(Guess guess);

    /** Shows a wrong guess with what explains it, such as the guessed node's own valid segment. */
    Picture mistake(Guess guess, Instance drawn);

    /** Returns a hint that completes the words "look for". */
    String hint();
}
