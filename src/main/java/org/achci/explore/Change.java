package org.achci.explore;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.achci.figure.picture.TourDifference;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.method.TourMethod;
import org.achci.problem.Coordinates;
import org.achci.solve.Progress;

/**
 * What became of a method and its yardstick between two instances.
 *
 * @param costliest the part of the method's cost that changed most, unless that cost is the same
 */
public record Change(
        Contest before, Contest after, TourDifference edges, Matching nodes, Optional<Costliest> costliest) {
    private static final int MOST_MOVED_NAMED = 3;

    /** The two contests must have been asked for the same choice of method. */
    public static Change of(Contest before, Contest after) {
        TourDifference edges = TourDifference.of(
                before.instance(),
                before.chosen().walk(),
                after.instance(),
                after.chosen().walk());
        Matching nodes = new Matching(before.instance(), after.instance(), edges.renumbered());
        return new Change(
                before,
                after,
                edges,
                nodes,
                Costliest.of(before.chosen().run(), after.chosen().run(), nodes));
    }

    /** Whether the nodes and the constraints are the same, and the two tours come from the same method. */
    public boolean comparable() {
        return nodes.sameConstraints()
                && before.chosen().method().equals(after.chosen().method());
    }

    /** Why the method's tour before any tidying changed, if the runs are {@link #comparable}. It may solve again. */
    public Optional<Cause> cause() {
        return comparable()
                ? Optional.of(Cause.of(untidied(before.chosen()), untidied(after.chosen()), nodes))
                : Optional.empty();
    }

    private static MethodRun untidied(MethodRun solved) {
        TourMethod choice = solved.method();
        return choice.tidied() ? choice.untidied().solveWithSteps(solved.run().instance(), Progress.NONE) : solved;
    }

    /** The earlier instance's nodes that now lie elsewhere. */
    public int[] moved() {
        return IntStream.range(0, before.instance().size()).filter(nodes::moved).toArray();
    }

    /** What was done to the instance, such as "G moved". */
    public String title() {
        if (!nodes.sameConstraints()) {
            return nodes.sameNodes() ? "Other constraints" : "Other nodes";
        }
        if (nodes.sameOrder()
                && before.instance().geometry().equals(after.instance().geometry())) {
            return "Nothing changed";
        }
        int[] moved = moved();
        if (moved.length == 0 || !(after.instance().geometry() instanceof Coordinates)) {
            return "Other costs, or the nodes in another order";
        }
        return (moved.length > MOST_MOVED_NAMED
                        ? Numbers.count(moved.length, "node")
                        : Sentence.names(before.instance(), IntStream.of(moved)).text())
                + " moved";
    }

    /** Who got worse or better, such as "ACHCI got 43 longer". */
    public String headline() {
        MethodRun now = after.chosen();
        if (now.overloaded() != before.chosen().overloaded()) {
            return now.name().subject() + (now.overloaded() ? " is now overloaded" : " is overloaded no more");
        }
        return now.name().subject() + (costliest.isEmpty() ? " is " : " got ") + difference(before.chosen(), now);
    }

    /** Returns 1 if the method's tour got worse, −1 if it got better, and else 0. An overloaded tour is worse than any other. */
    public int worsening() {
        int byLoad =
                Boolean.compare(after.chosen().overloaded(), before.chosen().overloaded());
        return byLoad != 0
                ? byLoad
                : (int) Math.signum(costliest.map(Costliest::total).orElse(0.0));
    }

    /** Three lines: the method's costs, the yardstick's, and the cost ratio, each before and now. */
    public String figures() {
        return String.join(
                "\n",
                after.chosen().name().subject() + ": " + inBrief(before.chosen(), after.chosen()),
                after.yardstick().name().subject() + ": " + inBrief(before.yardstick(), after.yardstick()),
                "Cost ratio: " + ratio(before) + " → " + ratio(after) + ".");
    }

    /** The step of the later run that shows the costliest part, if there is one. */
    public OptionalInt costliestStep() {
        return costliest.map(part -> part.position(after.chosen().run())).orElse(OptionalInt.empty());
    }

    /** The sentence on the costliest part, or none if the method's cost is the same. */
    public Sentence costliestInWords() {
        return costliest.map(Costliest::sentence).orElse(Sentence.NONE);
    }

    /** A slide's caption: the method's outcome and costliest part, and the yardstick's outcome. */
    public Sentence caption() {
        return Sentence.format(
                costliest.isPresent() ? "{} {} {}" : "{} {}{}",
                outcome(before.chosen(), after.chosen()),
                costliestInWords(),
                outcome(before.yardstick(), after.yardstick()));
    }

    private String outcome(MethodRun was, MethodRun now) {
        boolean same = nodes.now(was.result().tour()).equals(now.result().tour());
        return now.name().subject() + (same ? " keeps its tour: " : " takes another tour: ") + inBrief(was, now);
    }

    private static String inBrief(MethodRun was, MethodRun now) {
        DoubleFunction<String> cost = Rounding.apart(
                Numbers::grouped, was.result().cost(), now.result().cost());
        return cost.apply(was.result().cost()) + " → " + cost.apply(now.result().cost())
                + (now.overloaded() ? ", overloaded, " : ", ") + difference(was, now) + ".";
    }

    private static String difference(MethodRun was, MethodRun now) {
        double more = Rounding.difference(now.result().cost(), was.result().cost());
        return more == 0 ? "as long as before" : Numbers.grouped(Math.abs(more)) + (more > 0 ? " longer" : " shorter");
    }

    private static String ratio(Contest contest) {
        return contest.chosen().overloaded() || contest.yardstick().overloaded()
                ? "none"
                : Numbers.fixed(contest.costRatio(), 2);
    }
}
