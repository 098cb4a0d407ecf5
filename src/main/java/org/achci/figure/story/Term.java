package org.achci.figure.story;

import java.util.ArrayList;
import java.util.List;
import org.achci.solve.Direction;

/** The words that a learner needs. Each is explained where it is first met, and all of them in Help. */
public enum Term {
    ACHCI("ACHCI", "Adapted Convex Hull Cheapest Insertion, the method shown here."),
    PARENT("Parent and child", "A pickup and its delivery. A constraint says that the parent comes first."),
    HULL("Hull", "The shape of a rubber band stretched round some nodes."),
    SUBTOUR("Subtour", "The tour so far, through just some of the nodes."),
    RATIO("Ratio", "The cost of the two new edges, over that of the edge they replace. Lower is better."),
    DETOUR("Detour", "The cost of the two new edges, less that of the edge they replace."),
    VALID_SEGMENT("Valid segment", "The stretch of the subtour where a node breaks no constraint. It is amber."),
    NN("NN", "Nearest neighbour, the yardstick: always go to the closest node that is allowed.");

    private final String word;
    private final String meaning;

    Term(String word, String meaning) {
        this.word = word;
        this.meaning = meaning;
    }

    public Sentence explained() {
        return Sentence.of(word + ".", Sentence.Tone.NAME).then(" " + meaning);
    }

    public String word() {
        return word;
    }

    public String meaning() {
        return meaning;
    }

    /** The words that are new at a position of a run. */
    public static List<Term> firstMetAt(Timeline timeline, int position) {
        boolean constrained = timeline.trace().instance().precedence().arcCount() > 0;
        int firstInsertion = timeline.start(Direction.CCW) + 1;
        List<Term> terms = new ArrayList<>();
        switch (timeline.at(position).kind()) {
            case PROBLEM -> terms.addAll(constrained ? List.of(PARENT, ACHCI) : List.of(ACHCI));
            case HULL -> terms.add(HULL);
            case DIRECTION -> terms.addAll(position < firstInsertion ? List.of(SUBTOUR) : List.of());
            case INSERTION -> {
                if (position == firstInsertion) {
                    terms.add(timeline.trace().method().rule().picksEdgeByRatio() ? RATIO : DETOUR);
                }
                if (constrained && position == timeline.nextChild(0)) {
                    terms.add(VALID_SEGMENT);
                }
            }
            case CHOICE -> {}
        }
        return terms;
    }
}
