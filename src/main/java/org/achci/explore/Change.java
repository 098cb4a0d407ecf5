package org.achci.explore;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.TourDifference;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Progress;

/**
 * What became of a method and its yardstick between two instances.
 *
 * @param costliest the part of the method's cost that changed most, unless that cost is the same
 * @param cause of the method's own tour, before any tidying. There is none if the nodes or the constraints
 *     differ, or if the two tours that are tidied come from different methods.
 * @param yardstickCause the same for the yardstick's tour
 */
public record Change(
        Contest before,
        Contest after,
        TourDifference edges,
        Optional<Costliest> costliest,
        Optional<Cause> cause,
        Optional<Cause> yardstickCause) {
    private static final int MOST_EDGES_NAMED = 4;
    private static final int MOST_MOVED_NAMED = 3;

    /** The two contests must have been asked for the same choice of method. */
    public static Change of(Contest before, Contest after) {
        TourDifference edges = TourDifference.of(
                before.instance(),
                before.chosen().walk(),
                after.instance(),
                after.chosen().walk());
        Matching nodes = new Matching(before.instance(), after.instance(), edges.renumbered());
        Optional<Costliest> costliest =
                Costliest.of(before.chosen().run(), after.chosen().run(), nodes);
        if (!nodes.sameConstraints()) {
            return new Change(before, after, edges, costliest, Optional.empty(), Optional.empty());
        }
        Optional<Cause> cause = before.chosen().method().equals(after.chosen().method())
                ? Optional.of(Cause.of(untidied(before.chosen()), untidied(after.chosen()), nodes))
                : Optional.empty();
        return new Change(
                before,
                after,
                edges,
                costliest,
                cause,
                Optional.of(Cause.of(before.yardstick(), after.yardstick(), nodes)));
    }

    private static MethodRun untidied(MethodRun solved) {
        TourMethod choice = solved.method();
        return choice.tidied()
                ? choice.withTidying(false).solveWithSteps(solved.run().instance(), Progress.NONE)
                : solved;
    }

    /** The causes of the tours that changed: the method's, and then the yardstick's, unless that is the same run. */
    public List<Cause> flips() {
        boolean sameRun = after.chosen()
                .method()
                .untidied()
                .equals(after.yardstick().method().untidied());
        return Stream.concat(cause.stream(), yardstickCause.stream().filter(each -> !sameRun))
                .filter(each -> each.kind() != Cause.Kind.SAME)
                .toList();
    }

    /** The earlier instance's nodes that now lie elsewhere. */
    public int[] moved() {
        return IntStream.range(0, before.instance().size())
                .filter(node -> edges.renumbered().node(node) != TourDifference.GONE
                        && !before.instance()
                                .position(node)
                                .equals(after.instance()
                                        .position(edges.renumbered().node(node))))
                .toArray();
    }

    /** What was done to the instance, such as "G moved". */
    public String title() {
        Matching nodes = new Matching(before.instance(), after.instance(), edges.renumbered());
        if (yardstickCause.isEmpty()) {
            return nodes.sameNodes() ? "Other constraints" : "Other nodes";
        }
        if (nodes.sameCosts()) {
            return nodes.sameOrder() ? "Nothing changed" : "The nodes in another order";
        }
        int[] moved = moved();
        if (moved.length == 0) {
            return "Other costs";
        }
        return (moved.length > MOST_MOVED_NAMED
                        ? Numbers.count(moved.length, "node")
                        : Sentence.names(before.instance(), IntStream.of(moved)).text())
                + " moved";
    }

    /** What became of each of the two tours. */
    public Sentence summary() {
        return Sentence.of(
                outcome(before.chosen(), after.chosen()) + " " + outcome(before.yardstick(), after.yardstick()));
    }

    /** The method's change of cost alone, such as "597 → 640, 43 longer." */
    public String inBrief() {
        return course(before.chosen(), after.chosen()) + (after.chosen().overloaded() ? ", overloaded, " : ", ")
                + difference(before.chosen(), after.chosen()) + ".";
    }

    /** Two costs, such as "597 → 640". */
    public static String course(MethodRun was, MethodRun now) {
        DoubleFunction<String> cost = Rounding.apart(
                Numbers::grouped, was.result().cost(), now.result().cost());
        return cost.apply(was.result().cost()) + " → " + cost.apply(now.result().cost());
    }

    /** Who got worse or better, such as "ACHCI got 43 longer". */
    public String headline() {
        MethodRun now = after.chosen();
        if (now.overloaded() != before.chosen().overloaded()) {
            return now.name().subject() + (now.overloaded() ? " is now overloaded" : " is overloaded no more");
        }
        return now.name().subject() + (costliest.isEmpty() ? " is " : " got ") + difference(before.chosen(), now);
    }

    /** The step of the later run that shows the costliest part, if there is one. */
    public OptionalInt costliestStep() {
        return costliest.map(part -> part.position(after.chosen().run())).orElse(OptionalInt.empty());
    }

    /** Words such as "43 longer", or "as long as before". */
    public static String difference(MethodRun was, MethodRun now) {
        double more = Rounding.difference(now.result().cost(), was.result().cost());
        return more == 0 ? "as long as before" : Numbers.grouped(Math.abs(more)) + (more > 0 ? " longer" : " shorter");
    }

    /** Whether the two visit nodes of the same labels in the same order. */
    public boolean sameOrder(MethodRun was, MethodRun now) {
        return Tour.of(was.result().tour().nodes().map(edges.renumbered()::node))
                .equals(now.result().tour());
    }

    private String outcome(MethodRun was, MethodRun now) {
        String load = now.overloaded() ? ", and is overloaded" : was.overloaded() ? ", and is overloaded no more" : "";
        return now.name().subject() + (sameOrder(was, now) ? " keeps its tour, " : " takes another tour, ")
                + difference(was, now) + " (" + course(was, now) + ")" + load + ".";
    }

    /** The edges that the method's tour lost and gained, or how many they are. It is empty if there are none. */
    public Sentence lostAndGained() {
        Sentence lost = Sentence.of(list(before.instance(), edges.was(), edges.lost()), Sentence.Tone.OLD_EDGE);
        Sentence gained = Sentence.of(list(after.instance(), edges.now(), edges.gained()), Sentence.Tone.NEW_EDGE);
        if (edges.lost().isEmpty()) {
            return edges.gained().isEmpty() ? Sentence.NONE : Sentence.format("The tour gains {}.", gained);
        }
        return edges.gained().isEmpty()
                ? Sentence.format("The tour loses {}.", lost)
                : Sentence.format("The tour loses {} and gains {}.", lost, gained);
    }

    private static String list(Instance instance, Tour walk, BitSet which) {
        return which.cardinality() > MOST_EDGES_NAMED
                ? Numbers.count(which.cardinality(), "edge")
                : which.stream()
                        .mapToObj(edge -> instance.label(walk.node(edge)) + "–" + instance.label(walk.node(edge + 1)))
                        .collect(joining(", "));
    }

    private boolean beforeTidying(Cause flip) {
        return after.chosen().method().tidied() && cause.equals(Optional.of(flip));
    }

    /** Says why no cause is given for a tour that changed, or is empty. */
    public String caveat() {
        if (yardstickCause.isEmpty()) {
            return "With other nodes or constraints the two runs cannot be compared step by step.";
        }
        if (cause.isEmpty()) {
            return "Before, tidying started from the tour of "
                    + before.chosen().method().baseName().noun() + ", and now it starts from that of "
                    + after.chosen().method().baseName().noun() + ".";
        }
        boolean byTidying = cause.get().kind() == Cause.Kind.SAME && !sameOrder(before.chosen(), after.chosen());
        return byTidying ? "Tidying starts from the same order as before, but now makes other moves." : "";
    }

    /** The sentence on the costliest part, or none if the method's cost is the same. */
    public Sentence costliestInWords() {
        return costliest.map(Costliest::sentence).orElse(Sentence.NONE);
    }

    /** A slide's caption: the method's outcome and costliest part, and the yardstick's outcome. */
    public Sentence caption() {
        return Stream.of(
                        Sentence.of(outcome(before.chosen(), after.chosen())),
                        costliestInWords(),
                        Sentence.of(outcome(before.yardstick(), after.yardstick())))
                .filter(sentence -> !sentence.text().isEmpty())
                .reduce((first, next) -> first.then(" ").then(next))
                .orElseThrow();
    }

    /** All of it in a few lines, for a terminal. */
    public List<Sentence> lines() {
        Stream<Sentence> causes = flips().stream().map(this::headed);
        Sentence part = costliest
                .map(each -> Sentence.format(
                        "Changed most in {}: {}", after.chosen().name().noun(), each.sentence()))
                .orElse(Sentence.NONE);
        return Stream.concat(Stream.of(summary(), part, lostAndGained(), Sentence.of(caveat())), causes)
                .filter(sentence -> !sentence.text().isEmpty())
                .toList();
    }

    private Sentence headed(Cause flip) {
        return Sentence.format(
                "{}, step {}: {}",
                flip.now().name().subject() + (beforeTidying(flip) ? " before tidying" : ""),
                flip.nowPosition(),
                flip.sentence());
    }
}
