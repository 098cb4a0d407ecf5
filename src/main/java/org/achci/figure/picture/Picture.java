package org.achci.figure.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.text.Sentence;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;

/**
 * What is to be seen of an instance at one moment, apart from colours, size and zoom.
 *
 * @param walk the order so far, with its last edge if it has one. During an insertion it is the subtour before it.
 */
public record Picture(
        Instance instance, Tour walk, IntFunction<NodeState> nodeState, List<Mark> marks, Animation animation) {
    public Picture {
        marks = List.copyOf(marks);
    }

    /** Just the nodes and their arcs. */
    public static Picture of(Instance instance) {
        return new Picture(instance, Tour.of(), node -> NodeState.INSERTED, List.of(), Animation.AT_REST);
    }

    /** A subtour, with the nodes outside it hollow, and dotted while they wait for a node outside. */
    public static Picture ofSubtour(Instance instance, Tour walk, boolean backwards) {
        BitSet inside = walk.asSet();
        Precedence precedence = backwards ? instance.precedence().reversed() : instance.precedence();
        IntFunction<NodeState> nodeState = node -> {
            if (inside.get(node)) {
                return NodeState.INSERTED;
            }
            for (int parent = 0; parent < precedence.parentCount(node); parent++) {
                if (!inside.get(precedence.parent(node, parent))) {
                    return NodeState.WAITING;
                }
            }
            return NodeState.READY;
        };
        return new Picture(instance, walk, nodeState, List.of(), Animation.AT_REST);
    }

    /** A finished tour. */
    public static Picture ofTour(Instance instance, Tour tour) {
        return ofSubtour(instance, instance.walk(tour), false).with(new Mark.Finished(new BitSet()));
    }

    /**
     * If both pictures are whole tours, marks the edges that they share, to be drawn thinner. Identical tours are left
     * as they are.
     */
    public Picture beside(Picture other) {
        if (mark(Mark.Finished.class).isEmpty()
                || other.mark(Mark.Finished.class).isEmpty()
                || other.instance.size() != instance.size()) {
            return this;
        }
        BitSet shared =
                TourDifference.of(other.instance, other.walk, instance, walk).gained();
        shared.flip(0, edges());
        Stream<Mark> changed =
                marks.stream().map(mark -> mark instanceof Mark.Finished ? new Mark.Finished(shared) : mark);
        return shared.cardinality() == edges() ? this : withOnly(changed);
    }

    public Picture with(List<? extends Mark> more) {
        return withOnly(Stream.concat(marks.stream(), more.stream()));
    }

    public Picture with(Mark... more) {
        return with(List.of(more));
    }

    private Picture withOnly(Stream<Mark> newMarks) {
        return new Picture(instance, walk, nodeState, newMarks.toList(), animation);
    }

    /**
     * Animates the insertion of a node. When the animation ends, that node and the end of an open path are drawn as
     * inserted.
     */
    public Picture inserting(int node, Animation moment) {
        boolean arrived = moment.phase() >= 1;
        IntFunction<NodeState> now = each ->
                arrived && (each == node || each == instance.end()) ? NodeState.INSERTED : nodeState.apply(each);
        return new Picture(instance, walk, now, marks, moment);
    }

    /** Draws as waiting the nodes outside the subtour that are held back by something other than a missing parent. */
    public Picture alsoWaiting(IntPredicate heldBack) {
        IntFunction<NodeState> now = node -> nodeState.apply(node) == NodeState.READY && heldBack.test(node)
                ? NodeState.WAITING
                : nodeState.apply(node);
        return new Picture(instance, walk, now, marks, animation);
    }

    /** Labels the nodes that a sentence names. */
    public Picture naming(Sentence sentence) {
        return with(sentence.named().stream()
                .map(node -> Mark.Named.mentioned(instance, node))
                .toList());
    }

    /** Edge e runs from place e of the walk to the next. */
    public int edges() {
        return Math.max(0, walk.size() - 1);
    }

    /** Whether the walk is a cycle or has reached the end of its path, rather than still growing at its tip. */
    public boolean closed() {
        return edges() > 0 && (walk.last() == instance.finish() || walk.last() == walk.node(0));
    }

    public <M extends Mark> Stream<M> marks(Class<M> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast);
    }

    public <M extends Mark> Optional<M> mark(Class<M> kind) {
        return marks(kind).findFirst();
    }

    public Stream<Mark.Stroke> strokes(StrokeKind kind) {
        return marks(Mark.Stroke.class).filter(stroke -> stroke.kind() == kind);
    }

    /** The triangle that the step is about. */
    public Optional<Mark.Triangle> mainTriangle() {
        return marks(Mark.Triangle.class)
                .filter(triangle -> triangle.kind().isMain())
                .findFirst();
    }

    /** The main triangle, if it inserts this node. */
    public Optional<Mark.Triangle> mainTriangleOf(int node) {
        return mainTriangle().filter(lead -> lead.insertion().node() == node);
    }

    /** The edge that the main triangle replaces, once the animation has picked it. */
    public Optional<Integer> replacedEdge() {
        return mainTriangle().filter(lead -> animation.picked()).map(Mark.Triangle::edge);
    }

    /**
     * Returns where the step happens: at the main triangle if there is one, and otherwise at the picture's {@link
     * Mark.Spot}.
     */
    public Optional<Mark.Spot> spot() {
        return mainTriangle().map(Mark.Triangle::spot).or(() -> mark(Mark.Spot.class));
    }

    /** Whether the picture is about one node's step, so that all else should recede. */
    public boolean aboutOneStep() {
        return mark(Mark.Scores.class).isPresent() || spot().isPresent();
    }

    /** Whether a valid segment rules any edge out. One that takes in the whole subtour says little. */
    public boolean restricts(Mark.ValidSegment segment) {
        return segment.from() > 0 || segment.to() < edges();
    }

    /** The edges that a valid segment rules out. */
    public BitSet notAllowed() {
        BitSet edges = new BitSet();
        mark(Mark.ValidSegment.class).ifPresent(any -> edges.set(0, edges()));
        marks(Mark.ValidSegment.class).forEach(valid -> edges.clear(valid.from(), valid.to()));
        return edges;
    }

    /** Each named node once, in its most important part, and the most important first. */
    public List<Mark.Named> named() {
        Set<Integer> seen = new HashSet<>();
        return marks(Mark.Named.class)
                .sorted(Comparator.comparing(Mark.Named::part))
                .filter(named -> seen.add(named.node()))
                .toList();
    }

    /**
     * Returns the load on each edge, or an empty array if there is no capacity or the walk does not start at the
     * depot. A closed subtour counts only the pairs that are wholly in it, since it is not yet known how far the other
     * loads are carried.
     */
    public double[] aboard() {
        if (!instance.cargo().limited() || walk.size() == 0 || walk.node(0) != instance.depot()) {
            return new double[0];
        }
        BitSet inside = walk.asSet();
        Precedence precedence = instance.precedence();
        IntFunction<IntStream> partners = node -> IntStream.concat(precedence.parents(node), precedence.children(node));
        IntPredicate counted = node -> !closed() || partners.apply(node).allMatch(inside::get);
        double[] aboard = walk.nodes()
                .mapToDouble(node -> counted.test(node) ? instance.loading(node) : 0)
                .toArray();
        Arrays.parallelPrefix(aboard, Double::sum);
        return aboard;
    }
}
