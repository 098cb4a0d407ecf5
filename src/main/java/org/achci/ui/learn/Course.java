package org.achci.ui.learn;

import java.util.List;
import java.util.Optional;
import org.achci.method.MethodChoice;
import org.achci.method.Methods;
import org.achci.solve.Direction;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Rule;

/** The lessons, in order. Each needs only what earlier ones teach, and a test checks every claim in them. */
public final class Course {
    static final Lesson A_ROUND = new Lesson(
            "A round of deliveries",
            "lesson-round.tsp",
            Methods.ACHCI,
            true,
            "You drive a van from the garage, which is the depot. Bread must go to the café, eggs to the market, and books to the school. "
                    + "Each arrow is a constraint: its pickup, the parent, comes before its delivery, the child.",
            List.of(new Lesson.Task(
                    "Click the six stops in the order that you would drive them. Keep it short.",
                    attempt -> attempt.own().isPresent())),
            "Beside your tour is that of ACHCI, the method that this program teaches. The next lesson shows how it goes about it.");

    static final Lesson THE_METHOD = new Lesson(
            "The hull and the ratio",
            "lesson-no-constraints.tsp",
            Methods.ACHCI,
            false,
            "First without constraints. ACHCI starts from the hull, a rubber band round the nodes. Then it keeps inserting the node with the lowest ratio: "
                    + "the cost of its two new edges, over that of the edge they replace.",
            List.of(
                    new Lesson.Task(
                            "Press → until G goes in. With V, the strip below the map has its ratio on every edge, and the lowest bar wins.",
                            Attempt::placesNode),
                    new Lesson.Task(
                            "Press P to predict the next one. Click a hollow node that lies almost on an edge, and then that edge.",
                            attempt -> attempt.predictions() > 0)),
            "A node that lies almost on an edge has a ratio near 1. On these points that rule finds the shortest tour there is.");

    static final Lesson A_COSTLY_CONSTRAINT = new Lesson(
            "A constraint that costs",
            "lesson-costly-constraint.tsp",
            Methods.ACHCI,
            false,
            "A child may go only after its parent. That stretch of the subtour is its valid segment, and has a wide amber band. A cheaper edge before it is forbidden.",
            List.of(
                    new Lesson.Task(
                            "Press C to jump to a child, and find the crossed-out edge on the map and on the strip.",
                            Attempt::showsSomethingForbidden),
                    new Lesson.Task(
                            "Right-click C2, and remove the constraint P2 → C2.",
                            attempt -> attempt.contest().instance().precedence().arcCount() < 2)),
            "With one constraint fewer the tour is shorter: see its cost at the bottom right. Ctrl+Z brings the constraint back. With several parents, the band starts at the latest.");

    static final Lesson WHO_GOES_FIRST = new Lesson(
            "Who goes first?",
            "lesson-no-constraints.tsp",
            Methods.ACHCI,
            false,
            "The same points. G goes in first because it lies closest to an edge of the hull, for that edge's length. You can change that: any node can be dragged, at any step.",
            List.of(
                    new Lesson.Task(
                            "Press → four times to see G go in. Then drag B until B goes in first.",
                            attempt -> attempt.firstIn(Rule.RATIO).equals("B")),
                    new Lesson.Task(
                            "Put B back with Ctrl+Z. Now make B go in first without touching it: drag a corner of the hull.",
                            attempt -> attempt.atHome("B")
                                    && attempt.firstIn(Rule.RATIO).equals("B"))),
            "A ratio belongs to a node and an edge together, so moving either changes it. The Explore tab tells what any drag changed, and why.");

    static final Lesson RATIO_OR_DETOUR = new Lesson(
            "Ratio against detour",
            "lesson-reach.tsp",
            Methods.ACHCI,
            false,
            "Blow up an ellipse round every edge, and the first node to be touched goes in. By ratio all the ellipses have one shape, so long edges reach furthest. By detour, the added cost, each is longer than its edge by the same amount.",
            List.of(
                    new Lesson.Task(
                            "Press E to draw the reach, and → until a node goes in.",
                            attempt -> attempt.reach() && attempt.placesNode()),
                    new Lesson.Task(
                            "Set Method to ACHCI's variant by detour, and see the short edges' ellipses swell.",
                            attempt -> attempt.selects(Methods.achci(new Method(Rule.DETOUR, HullOf.PARENTS)))),
                    new Lesson.Task(
                            "Drag S towards the short edge beside it, until S goes in first by detour, while L still would by ratio.",
                            attempt -> attempt.firstIn(Rule.DETOUR).equals("S")
                                    && attempt.firstIn(Rule.RATIO).equals("L"))),
            "That is the whole difference between the rules: by ratio, a node may lie further from a long edge and still win.");

    static final Lesson DIRECTION_MATTERS = new Lesson(
            "Direction matters",
            "lesson-direction.tsp",
            Methods.ACHCI,
            false,
            "A red mark on the timeline is a step with a forbidden edge. Here all of them lie in the counter-clockwise run. Clockwise, each child comes just after its parent.",
            List.of(
                    new Lesson.Task(
                            "Press End to see both tours, and see how often each has to cross the map.",
                            attempt -> attempt.atEndOf(MethodChoice.PAPER)),
                    new Lesson.Task(
                            "Counter-clockwise is over a quarter longer. Drag nodes until it wins.",
                            attempt -> attempt.keeps(Direction.CCW))),
            "One hull can give very different tours, and a small move can swap them. That is why ACHCI tries both directions.");

    static final Lesson CENTRAL_CHILDREN = new Lesson(
            "Central children",
            "lesson-central-children.tsp",
            Methods.ACHCI,
            false,
            "ACHCI's best case: the parents lie outside, so the hull is wide, with every child inside it. Its yardstick is nearest neighbour, or NN, which always goes to the closest node that is allowed.",
            List.of(
                    new Lesson.Task(
                            "Press 2 to compare the two. The edges in which they differ stand out.",
                            Attempt::comparing),
                    new Lesson.Task(
                            "Press 3, and drag nodes until NN wins. ",
                            attempt -> attempt.selects(Methods.ACHCI)
                                    && attempt.contest().costRatio() > 1),
                    new Lesson.Task(
                            "Now make NN lose by a fifth: bring the cost ratio down to 0.80.",
                            attempt -> attempt.selects(Methods.ACHCI)
                                    && attempt.contest().costRatio() <= 0.8)),
            "A move or two decides who wins, so one instance proves little. Shapes ▸ Sweep shows the trend over sixty.");

    static final Lesson CENTRAL_PARENTS = new Lesson(
            "Central parents",
            "lesson-central-parents.tsp",
            Methods.ACHCI,
            false,
            "The same points, with every constraint reversed. The hull is now small, a late child must be fetched from far off its valid segment, and NN wins. Our remedy is to start from the hull of the children, and insert the parents.",
            List.of(
                    new Lesson.Task(
                            "Press End, and then ← until you meet the longest detour. It is one of the last three.",
                            Attempt::showsLongestDetour),
                    new Lesson.Task(
                            "Press 3, point at a child, and press H twice for its map of the cost ratio. ACHCI would win with the child where it is blue.",
                            Attempt::mapped),
                    new Lesson.Task(
                            "Set Method to ACHCI's variant with the children's hull, and watch the colours.",
                            attempt -> attempt.selects(Methods.achci(new Method(Rule.RATIO, HullOf.CHILDREN))))),
            "Now ACHCI wins. On the paper's 60 instances, the children's hull lifts the wins over NN from 3 to 45, and to 60 with the detour rule.");

    static final Lesson PAIRS_TOGETHER = new Lesson(
            "Pairs together (ours)",
            "lesson-central-parents.tsp",
            Methods.ACHCI,
            false,
            "On these points ACHCI loses to NN, because it places a parent with no thought for its child. Pair insertion chooses the edges for both at once, and starts with the longest errand.",
            List.of(
                    new Lesson.Task(
                            "Set Method to Pair insertion, and press → three times. The dashed edges are the child's, chosen with the parent's.",
                            attempt -> attempt.reached(MethodChoice.of(Methods.PAIRS), 3)),
                    new Lesson.Task(
                            "Press U to tidy its tour up, and then End.",
                            attempt -> attempt.atEndOf(new MethodChoice(Methods.PAIRS, true)))),
            "Pair insertion beats both ACHCI and NN here. Tidying stops where no small move pays, or a constraint forbids those that would.");

    static final Lesson THREE_SEATS = new Lesson(
            "Three seats (ours)",
            "lesson-three-seats.tsp",
            Methods.ACHCI,
            false,
            "Passenger A gets in at A+ and out at A−, and so on. The car has three seats: that is its capacity. Under the strip stands the load aboard on each edge. ACHCI knows no capacity.",
            List.of(
                    new Lesson.Task(
                            "Press End, and see where ACHCI's tours are overloaded: in red, above the dashed capacity.",
                            attempt -> attempt.atEndOf(MethodChoice.PAPER)),
                    new Lesson.Task(
                            "Set Method to Pair insertion, and play to the end. The band shrinks to where a seat is free.",
                            attempt -> attempt.atEndOf(MethodChoice.of(Methods.PAIRS)))),
            "Pair insertion never takes more aboard than there are seats. Try other numbers in Edit ▸ Capacity: with one seat, each child comes right after its parent.");

    public static final List<Lesson> LESSONS = List.of(
            A_ROUND,
            THE_METHOD,
            WHO_GOES_FIRST,
            RATIO_OR_DETOUR,
            A_COSTLY_CONSTRAINT,
            DIRECTION_MATTERS,
            CENTRAL_CHILDREN,
            CENTRAL_PARENTS,
            PAIRS_TOGETHER,
            THREE_SEATS);

    private Course() {}

    /** Returns a lesson's number, counting from 1. */
    public static int number(Lesson lesson) {
        return LESSONS.indexOf(lesson) + 1;
    }

    /** Returns the lesson at an offset from this one, or empty if there is none. */
    static Optional<Lesson> from(Lesson lesson, int offset) {
        int index = LESSONS.indexOf(lesson) + offset;
        return index >= 0 && index < LESSONS.size() ? Optional.of(LESSONS.get(index)) : Optional.empty();
    }
}
