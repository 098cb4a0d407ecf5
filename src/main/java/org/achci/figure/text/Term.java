package org.achci.figure.text;

import java.util.List;
import java.util.stream.Stream;
import org.achci.problem.Instance;

/** The words that a learner needs. Each is explained where it is first met, and all of them in Help. */
public enum Term {
    ACHCI("ACHCI", "Adapted Convex Hull Cheapest Insertion, the method that this program teaches."),
    PARENT("Parent and child", "A pickup and its delivery. A constraint says that the parent comes first."),
    HULL("Hull", "The shape of a rubber band stretched round some nodes."),
    SUBTOUR("Subtour", "The tour so far, through just some of the nodes."),
    RATIO("Ratio", "The cost of the two new edges, over that of the edge they replace. Lower is better."),
    DETOUR("Detour", "The cost of the two new edges, less that of the edge they replace."),
    VALID_SEGMENT(
            "Valid segment",
            "The stretch of the subtour where a node breaks no constraint. It is the wide amber band."),
    NN("NN", "Nearest neighbour, the yardstick: always go to the closest node that is allowed."),
    CAPACITY("Capacity", "The most that may be aboard. A load gets on at a parent, and off at its child.");

    private final String word;
    private final String meaning;

    Term(String word, String meaning) {
        this.word = word;
        this.meaning = meaning;
    }

    /** The terms that may be needed with an instance. */
    public static List<Term> of(Instance instance) {
        return Stream.of(values())
                .filter(term -> term != CAPACITY || instance.cargo().limited())
                .toList();
    }

    public Sentence explained() {
        return Sentence.of(word + ".", Sentence.Tone.BOLD).then(" " + meaning);
    }

    public String word() {
        return word;
    }

    public String meaning() {
        return meaning;
    }
}
