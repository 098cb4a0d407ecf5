package org.achci.ui.learn;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Rule;

/** Small instances that each make one point. A test holds every claim that their texts make. */
public enum Lesson {
    NO_CONSTRAINTS(
            "No constraints",
            "lesson-no-constraints.tsp",
            Method.PAPER,
            "Without constraints, ACHCI is the classic convex hull heuristic. The corners of the hull are already in the order of the best tour, and both directions give the same tour. Here it is optimal, and NN's is not.",
            "Press P, and predict each insertion. Look for a node that lies almost on an edge."),
    A_COSTLY_CONSTRAINT(
            "A constraint that costs",
            "lesson-costly-constraint.tsp",
            Method.PAPER,
            "One constraint alone is free, as a tour can be run the other way. These two pull opposite ways, so in each direction a child is denied its cheapest edge.",
            "Press C to jump to a child, and find the struck-out edge. Then select P2, add C2 with Shift, and press L to remove their arc: the tour gets shorter."),
    TWO_PARENTS(
            "Two parents",
            "lesson-two-parents.tsp",
            Method.PAPER,
            "C1 has two parents, and waits until both are in the subtour. Its valid segment starts at the later of the two. Which one that is depends on the direction.",
            "Press C to see C1 go in, and C again for the other direction. Watch where the amber band starts."),
    DIRECTION_MATTERS(
            "Direction matters",
            "lesson-direction.tsp",
            Method.PAPER,
            "Clockwise, each child lies just after its parent, and no constraint gets in the way. Counter-clockwise, the same hull gives a tour more than a quarter longer. That is why ACHCI tries both.",
            "Look at the red marks on the timeline: all lie in the first run. Press End, and check each constraint against the visiting order."),
    CENTRAL_CHILDREN(
            "Central children",
            "lesson-central-children.tsp",
            Method.PAPER,
            "The paper's best case: the parents lie outside, so the hull is wide, and every child is inside it. ACHCI beats NN by over 15%.",
            "Press 2 to compare, then T to click out a tour of your own. Can you beat both?"),
    CENTRAL_PARENTS(
            "Central parents",
            "lesson-central-parents.tsp",
            Method.PAPER,
            "Lesson 5's points, with every arc reversed. The hull is now small, and a late child must go far out to its valid segment and back. The longest detour is one of the last three insertions, and NN wins.",
            "Press End, and step back to find the long detours. Then point at a child and press H, to see where ACHCI would win with it."),
    CHILDRENS_HULL(
            "The children's hull (ours)",
            "lesson-central-parents.tsp",
            new Method(Rule.RATIO, HullOf.CHILDREN),
            "Our remedy for central parents: start from the hull of the children, and build the tour backwards, against the arrows. A parent's valid segment then lies before its children. "
                    + "On the paper's 60 instances, this lifts the wins over NN from 3 to 45, and to 60 with the detour rule.",
            "Press C to see a parent go in. Then set Method to Paper and back: with the children's hull, ACHCI beats NN here.");

    private final String title;
    private final String file;
    private final Rule rule;
    private final HullOf hull;
    private final String text;
    private final String task;

    Lesson(String title, String file, Method method, String text, String task) {
        this.title = title;
        this.file = file;
        this.rule = method.rule();
        this.hull = method.hull();
        this.text = text;
        this.task = task;
    }

    /** From 1. */
    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    public String title() {
        return title;
    }

    public String file() {
        return file;
    }

    public Method method() {
        return new Method(rule, hull);
    }

    String text() {
        return text;
    }

    String task() {
        return task;
    }

    Optional<Lesson> next() {
        return Stream.of(values()).skip(number()).findFirst();
    }
}
