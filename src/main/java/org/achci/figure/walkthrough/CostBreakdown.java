package org.achci.figure.walkthrough;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Role;
import org.achci.problem.Tour;

/**
 * A tour's cost taken apart: its hull's length and each insertion's detour, with the part of that which a constraint
 * forced. Without the constraints the run would be another, so the forced sum is not what the tour would save.
 *
 * @param corners the corners of the hull, counter-clockwise
 * @param hull the length of the first subtour
 * @param backwards whether the tour was built from its end, so that a child limits a valid segment
 * @param insertions in the order of their steps, with the depot's if it is no corner
 */
public record CostBreakdown(
        Instance instance, Tour corners, double hull, double cost, boolean backwards, List<Detour> insertions) {
    /** Where no k-d tree applies, the replay takes quadratic time. This limit keeps it to seconds. */
    public static final int MOST_NODES = 20_000;

    private static final int LONGEST_LABEL = 12;

    /**
     * One insertion.
     *
     * @param position its step in the walkthrough
     * @param bound the parent at which its valid segment starts, or the child at which it ends if the tour was built
     *     backwards. It is the depot for a node that has none.
     */
    public record Detour(int position, int node, int bound, double length, double forced) {}

    public CostBreakdown {
        insertions = List.copyOf(insertions);
    }

    /** The sum of the detours, which makes the cost together with the hull. */
    public double detours() {
        return insertions.stream().mapToDouble(Detour::length).sum();
    }

    /** The sum of the forced parts. */
    public double forced() {
        return insertions.stream().mapToDouble(Detour::forced).sum();
    }

    /** The insertions that have a forced part, largest first, and else in the order of their steps. */
    public List<Detour> largestFirst() {
        return insertions.stream()
                .filter(each -> each.forced() > 0)
                .sorted(Comparator.comparingDouble(Detour::forced).reversed())
                .toList();
    }

    /** The insertion of a node, if a part of it was forced. */
    public Optional<Detour> forcedAt(int node) {
        return insertions.stream()
                .filter(each -> each.node() == node && each.forced() > 0)
                .findFirst();
    }

    /** The sum and the worst: "Constraints forced 352 of 951. The most was at node 31, which must follow node 6." */
    public Sentence sentence() {
        return largestFirst().stream()
                .findFirst()
                .map(worst -> Sentence.format(
                        "Constraints forced {} of {}. The most was at {}, which {}.",
                        forced(),
                        cost,
                        Sentence.nameAmongCosts(instance, worst.node()),
                        constraint(worst)))
                .orElseGet(() -> Sentence.format("Constraints forced none of {}.", cost));
    }

    /** Adds to {@link #sentence} where the waiting nodes lie, which is what sets the two central layouts apart. */
    public Sentence explanation() {
        int[] waiting = IntStream.range(0, instance.size())
                .filter(node -> (backwards
                                ? instance.precedence().childCount(node)
                                : instance.precedence().parentCount(node))
                        > 0)
                .toArray();
        if (forced() == 0 || waiting.length < 2 || corners.size() < 3 || Display.approximate(instance)) {
            return sentence();
        }
        int outside = (int) IntStream.of(waiting).filter(this::outsideHull).count();
        String count = outside == 0 || outside == waiting.length ? "All" : Numbers.grouped(outside) + " of";
        return sentence()
                .then(" " + count + " " + Numbers.grouped(waiting.length) + (backwards ? " parents" : " children")
                        + (outside == 1 ? " lies " : " lie ") + (outside == 0 ? "inside" : "outside") + " the hull.");
    }

    /** The corners run counter-clockwise, so a node outside lies to the right of some side. */
    private boolean outsideHull(int node) {
        Point at = instance.position(node);
        return IntStream.range(0, corners.size()).anyMatch(side -> {
            Point from = instance.position(corners.node(side));
            Point to = instance.position(corners.node((side + 1) % corners.size()));
            return (to.x() - from.x()) * (at.y() - from.y()) < (to.y() - from.y()) * (at.x() - from.x());
        });
    }

    /**
     * Returns a panel whose tour is in one calm colour, under its forced detours if it has any. A tour that is still
     * growing has nothing to explain yet, and stays as it is.
     */
    public static Panel shownIn(Panel panel, Optional<CostBreakdown> why) {
        if (panel.picture().mark(Mark.Finished.class).isEmpty()) {
            return panel;
        }
        Picture calm = panel.picture().with(new Mark.Changed(new BitSet(), Sentence.Tone.PLAIN));
        return panel.showing(why.map(each -> each.shownOn(calm)).orElse(calm));
    }

    /** Adds the hull and the forced detours. The largest few are named, and so is the node that bound the worst. */
    private Picture shownOn(Picture tour) {
        Instance drawn = tour.instance();
        Role first = drawn.precedence().arcCount() == 0 ? Role.FREE : backwards ? Role.CHILD : Role.PARENT;
        List<Mark.Forced.Portion> parts = largestFirst().stream()
                .map(each -> new Mark.Forced.Portion(each.node(), each.bound(), each.forced()))
                .toList();
        Mark.Forced forced = new Mark.Forced(corners, first, parts, cost - forced());
        List<Mark> marks = new ArrayList<>(List.of(forced));
        for (Mark.Forced.Portion part : forced.largest()) {
            String text = (backwards ? "parent " : "child ") + label(drawn, part.node()) + ": +"
                    + Numbers.grouped(part.amount());
            marks.add(new Mark.Named(part.node(), Mark.Named.Part.FORCED, text));
        }
        parts.stream().findFirst().ifPresent(worst -> {
            String text = label(drawn, worst.bound())
                    + (backwards ? ", child of " : ", parent of ")
                    + label(drawn, worst.node());
            // A bound that is itself among the largest keeps its amount.
            if (forced.largest().stream().noneMatch(part -> part.node() == worst.bound())) {
                marks.add(new Mark.Named(worst.bound(), Mark.Named.Part.BOUND, text));
            }
        });
        return tour.with(marks);
    }

    private static String label(Instance drawn, int node) {
        return Sentence.isolated(Badge.shortened(drawn.label(node), LONGEST_LABEL));
    }

    /** Returns words such as "must follow 6". */
    public Sentence constraint(Detour detour) {
        return Sentence.format(
                backwards ? "must precede {}" : "must follow {}", Sentence.nameAmongCosts(instance, detour.bound()));
    }
}
