package org.achci.figure.story;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.format.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.Rule;
import org.achci.solve.Step;
import org.achci.solve.Trace;

/** The sentence for each position on the timeline, with the real numbers. */
public final class Narrator {
    private static final int MOST_NAMED = 6;

    private final Timeline timeline;
    private final Trace trace;
    private final Instance instance;
    private final boolean backwards;

    public Narrator(Timeline timeline) {
        this.timeline = timeline;
        this.trace = timeline.trace();
        this.instance = trace.instance();
        this.backwards = trace.method().backwards();
    }

    /** The paper's eight steps in our words, as this method takes them. */
    public static List<String> eightSteps(Method method) {
        return List.of(
                "Hull of the depot and the " + method.hull(),
                "Run it counter-clockwise",
                method.rule() == Rule.TWO_STAGE
                        ? "Valid edge by detour, then node by ratio"
                        : "Find the lowest " + method.rule() + " on a valid edge",
                "Insert that node on that edge",
                "Repeat until every node is in",
                "Run the hull clockwise",
                "Build a second tour the same way",
                "Keep the cheaper tour");
    }

    /** A heading of a few words. */
    public String title(int position) {
        Moment moment = timeline.at(position);
        return switch (moment.kind()) {
            case PROBLEM -> "The problem";
            case HULL -> "The hull";
            case DIRECTION -> moment.direction() == Direction.CCW ? "A direction" : "The other direction";
            case INSERTION ->
                timeline.placesDepot(position)
                        ? "Insert the depot"
                        : "Insert "
                                + instance.label(timeline.insertion(position)
                                        .orElseThrow()
                                        .node());
            case CHOICE -> "The choice";
        };
    }

    public String sentence(int position) {
        Moment moment = timeline.at(position);
        return switch (moment.kind()) {
            case PROBLEM -> problem();
            case HULL -> hull();
            case DIRECTION -> direction(moment.direction());
            case INSERTION ->
                insertion(timeline.step(position).orElseThrow())
                        + (moment.left() == 0
                                ? " This " + noun() + " is complete, and costs "
                                        + Numbers.cost(timeline.run(position).cost()) + "."
                                : "");
            case CHOICE -> choice();
        };
    }

    private String problem() {
        int arcs = instance.precedence().arcCount();
        if (instance.size() == 1) {
            return "There is only the depot, so the tour costs nothing.";
        }
        return Numbers.count(instance.size(), "node") + " and "
                + (arcs == 0 ? "no constraints" : Numbers.count(arcs, "constraint")) + ". Find a short "
                + (instance.open()
                        ? "path from " + instance.label(instance.depot()) + " to " + instance.label(instance.end())
                        : "tour from the depot and back")
                + " that visits every node" + (arcs == 0 ? "." : ", each parent before its child.");
    }

    private String hull() {
        int corners = trace.hull().size();
        String round = instance.precedence().arcCount() == 0
                ? "Tighten a band round all the nodes."
                : "Set the " + (backwards ? "parents" : "children")
                        + " aside, and tighten a band round the depot and the nodes that have no "
                        + (backwards ? "child." : "parent.");
        return round + " It catches on " + Numbers.count(corners, "corner")
                + (corners <= MOST_NAMED ? ": " + names(instance, trace.hull().nodes()) : "") + ".";
    }

    private String direction(Direction direction) {
        String run = direction == Direction.CCW
                ? "Run the ring counter-clockwise."
                : "Start again from the hull, and run it clockwise.";
        if (backwards) {
            return run + " With the children's hull the " + noun() + " is built backwards, so it is driven "
                    + direction.other().words() + ", as the arrows show.";
        }
        return run
                + (instance.precedence().arcCount() == 0
                        ? ""
                        : direction == Direction.CCW
                                ? " The direction decides what comes before what, and so which edges will be open to a child."
                                : " What came early now comes late, so other edges will be open to the children.");
    }

    private String insertion(Step step) {
        Insertion chosen = step.chosen();
        String between = "Between " + instance.label(chosen.from()) + " and " + instance.label(chosen.to());
        if (step.placesDepot()) {
            return "The depot is no corner, so it goes in first. " + between + " its "
                    + (step.rule().picksEdgeByRatio()
                            ? "ratio is " + ratioSum(chosen)
                            : "detour is " + detourSum(chosen))
                    + ", the lowest of any edge. "
                    + (instance.open()
                            ? "The ring opens there, into a path that ends at " + instance.label(instance.end()) + "."
                            : "The subtour is now read from there.");
        }
        String price = switch (step.rule()) {
            case RATIO -> " its ratio is " + ratioSum(chosen);
            case DETOUR -> " its detour is " + detourSum(chosen);
            case TWO_STAGE ->
                " its detour is least, " + Numbers.cost(chosen.detour()) + ", and its ratio there is "
                        + ratioSum(chosen);
        };
        return validSegment(step) + " " + between + price + ", the lowest of any node."
                + step.forbidden(chosen)
                        .map(cheaper ->
                                " Between " + instance.label(cheaper.from()) + " and " + instance.label(cheaper.to())
                                        + " it would add " + Numbers.cost(chosen.detour() - cheaper.detour())
                                        + " less, but that is " + wrongSide(step, chosen.node()) + ".")
                        .orElse("");
    }

    private String validSegment(Step step) {
        int node = step.chosen().node();
        long count = step.prerequisites(node).count();
        if (count == 0) {
            return instance.precedence().arcCount() == 0
                    ? instance.label(node) + " goes in next."
                    : instance.label(node) + " has no " + (backwards ? "child" : "parent") + ", so every edge is open.";
        }
        return instance.label(node) + (backwards ? " must precede " : " must follow ")
                + names(instance, step.prerequisites(node)) + ", so only the "
                + (count == 1
                        ? "lit edges"
                        : "edges " + (backwards ? "before " : "after ")
                                + instance.label(step.bound(node).orElseThrow()))
                + " are open.";
    }

    private String choice() {
        String costs = "Counter-clockwise costs " + Numbers.cost(trace.ccw().cost()) + " and clockwise "
                + Numbers.cost(trace.cw().cost());
        return costs
                + (trace.ccw().cost() == trace.cw().cost()
                        ? ". On a tie, ACHCI keeps the first."
                        : ", so ACHCI keeps the " + trace.chosen().direction().words() + " " + noun() + ".");
    }

    private String noun() {
        return instance.open() ? "path" : "tour";
    }

    /** Why a node is not ready: "waits for 12". */
    public static String waiting(Step step, int node) {
        return "waits for "
                + (step.waitsFor(node).findAny().isPresent()
                        ? names(step.instance(), step.waitsFor(node))
                        : "the depot");
    }

    /** Why an edge is outside a node's valid segment: "before its parent 12". */
    static String wrongSide(Step step, int node) {
        return (step.backwards() ? "after its child " : "before its parent ")
                + step.instance().label(step.bound(node).orElseThrow());
    }

    /** "3, 5 and 8", or the first few "and 4 more". */
    public static String names(Instance instance, IntStream nodes) {
        List<String> labels = nodes.mapToObj(instance::label).toList();
        if (labels.size() > MOST_NAMED) {
            return String.join(", ", labels.subList(0, MOST_NAMED - 2)) + " and " + (labels.size() - MOST_NAMED + 2)
                    + " more";
        }
        int last = labels.size() - 1;
        return last <= 0
                ? String.join("", labels)
                : String.join(", ", labels.subList(0, last)) + " and " + labels.get(last);
    }

    private static String ratioSum(Insertion insertion) {
        return "(" + Numbers.cost(insertion.in()) + " + " + Numbers.cost(insertion.out()) + ") / "
                + Numbers.cost(insertion.edge()) + (insertion.edge() == 0 ? ", which counts as " : " = ")
                + Numbers.ratio(insertion.ratio());
    }

    private static String detourSum(Insertion insertion) {
        return Numbers.cost(insertion.in()) + " + " + Numbers.cost(insertion.out()) + " − "
                + Numbers.cost(insertion.edge()) + " = " + Numbers.cost(insertion.detour());
    }
}
