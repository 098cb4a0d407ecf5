package org.achci.figure.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.text.Sentence;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Role;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;

/** Something that a picture shows beside its nodes and its walk. The map and the strip each draw it in their own way. */
public sealed interface Mark {
    /** A line through points of the plane. */
    record Stroke(StrokeKind kind, List<Point> points) implements Mark {}

    /** Arcs that are broken, or that would form a cycle, as a walk along them. */
    record BrokenArcs(Tour walk) implements Mark {}

    /** The stretch of the walk between two places. */
    record ValidSegment(int from, int to) implements Mark {
        /** One for each run of valid edges. */
        public static List<ValidSegment> over(BitSet edges) {
            List<ValidSegment> segments = new ArrayList<>();
            for (int from = edges.nextSetBit(0); from >= 0; from = edges.nextSetBit(edges.nextClearBit(from))) {
                segments.add(new ValidSegment(from, edges.nextClearBit(from)));
            }
            return segments;
        }

        public boolean hasEdge(int edge) {
            return edge >= from && edge < to;
        }
    }

    /** A node on an edge of the walk: the triangle of the old edge and the two new ones. */
    record Triangle(Kind kind, Insertion insertion, int edge) implements Mark {
        Spot spot() {
            return new Spot(insertion.from(), insertion.node(), insertion.to(), edge);
        }

        /** Why the triangle is shown. */
        public enum Kind {
            CHOSEN,
            WHAT_IF,
            FORBIDDEN,
            /** What a learner is about to answer. */
            GUESS,
            WRONG_GUESS;

            /** Whether the step is about this one, which then has its costs drawn. A picture has one at most. */
            public boolean isMain() {
                return this == CHOSEN || this == WHAT_IF || this == WRONG_GUESS;
            }
        }
    }

    /**
     * Locates a step that has no triangle: three nodes for the close-up to show, and the edge of the walk that was
     * chosen.
     */
    record Spot(int from, int node, int to, int edge) implements Mark {}

    /** A node's score on each edge of the walk. It is NaN where the matrix has no cost. */
    record Scores(Sentence title, boolean ratios, IntToDoubleFunction onEdge) implements Mark {}

    /** A node that stands out, with these words beside it. */
    record Named(int node, Part part, String text) implements Mark {
        public static Named goingIn(Instance instance, int node) {
            return new Named(node, Part.GOING_IN, instance.label(node));
        }

        /** The parent or child that limits the valid segment. The role is the word for it. */
        public static Named bound(Instance instance, int node, String role) {
            return new Named(node, Part.BOUND, role + " " + instance.label(node));
        }

        public static Named mentioned(Instance instance, int node) {
            return new Named(node, Part.MENTIONED, instance.label(node));
        }

        /** What the node does in the step, the most important first. */
        public enum Part {
            GOING_IN,
            BOUND,
            POINTED,
            /** Its detour is among the largest that constraints forced. */
            FORCED,
            MOVED,
            MENTIONED
        }
    }

    /** Nodes that a table names. They are labelled even where the map is too full to label every node. */
    record Listed(List<Integer> nodes) implements Mark {}

    /** A few words on the edge of a triangle. */
    record Remark(Triangle triangle, String text) implements Mark {}

    /** A ring round a node. */
    record Selected(int node) implements Mark {}

    /**
     * Says that the walk is a whole tour, which is shaded from start to end. The edges that it shares with another
     * tour are thinner.
     */
    record Finished(BitSet shared) implements Mark {}

    /**
     * Says that a finished tour is drawn in one muted colour, with some of its edges standing out.
     *
     * @param tone whether those edges are new, or are about to be lost
     */
    record Changed(BitSet edges, Sentence.Tone tone) implements Mark {}

    /**
     * The part of a tour's cost that a change altered most.
     *
     * @param node whose part it is, unless it is the hull's
     * @param way the points of the hull, the detour or the leg, in whichever tour it costs more
     * @param constraint the one that forced it
     */
    record Costliest(OptionalInt node, List<Point> way, boolean worse, String text, Optional<Arc> constraint)
            implements Mark {}

    /**
     * Why a finished tour costs what it does: the hull that it grew from, and the detours that constraints forced.
     *
     * @param hullOf the role of the nodes whose hull it is
     * @param parts the largest first
     * @param rest the tour's cost less all that was forced. Constraints change it little, so it is the scale of the discs.
     */
    record Forced(Tour hull, Role hullOf, List<Portion> parts, double rest) implements Mark {
        /** This many of the largest forced detours are labelled, and have their edges highlighted. */
        private static final int MOST_NAMED = 3;

        /** The forced part of a node's detour, and the node at which its valid segment was cut off. */
        public record Portion(int node, int bound, double amount) {}

        public List<Portion> largest() {
            return parts.subList(0, Math.min(MOST_NAMED, parts.size()));
        }

        /** Returns words such as "hull of the parents". */
        public String hullName() {
            return hullOf == Role.FREE
                    ? "hull"
                    : hullOf == Role.PARENT ? "hull of the parents" : "hull of the children";
        }
    }

    /** Constraints that a sweep has reversed. */
    record Reversed(List<Arc> arcs) implements Mark {}

    /** The best or the worst spot of a heat map, with a few words beside it. */
    record Pin(boolean best, Point at, String text) implements Mark {}

    /** Where a node would score better than the chosen one. The ellipses are worked out only if they are drawn. */
    record Reach(Supplier<List<Oval>> ovals) implements Mark {
        private static final Set<Metric> EUCLIDEAN = Set.of(Metric.EUC_2D, Metric.CEIL_2D, Metric.EXACT_2D, Metric.ATT);

        /** An ellipse: the points through which the way from one node to another costs {@code via}. */
        public record Oval(int from, int to, double via, boolean chosen) {
            /** That way's length in the plane, where ATT's costs are shorter by the root of ten. */
            public double wayRound(Instance instance) {
                return instance.geometry() instanceof Coordinates points && points.metric() == Metric.ATT
                        ? via * Math.sqrt(10)
                        : via;
            }
        }

        /** Whether the costs are distances in the plane. With any others, the places form no ellipse. */
        public static boolean appliesTo(Instance instance) {
            return instance.geometry() instanceof Coordinates points && EUCLIDEAN.contains(points.metric());
        }

        /** The mark, or none where it does not apply. */
        public static List<Mark> of(Instance instance, Supplier<List<Oval>> ovals) {
            return appliesTo(instance) ? List.of(new Reach(ovals)) : List.of();
        }
    }

    /**
     * A map under everything, of what would happen with one node at each spot.
     *
     * @param tour the fingerprint of the present tour, whose region is shaded
     * @param nodeCount the size of the instance
     */
    record Heat(OutcomeGrid map, Layer layer, long tour, int nodeCount, String node, String method, String yardstick)
            implements Mark {
        /** Beyond this size the regions are so many that their borders are only a texture. */
        private static final int MOST_NODES_WITH_ALL_BORDERS = 20;

        /** Whether the other regions have their borders drawn too. */
        public boolean allBorders() {
            return nodeCount <= MOST_NODES_WITH_ALL_BORDERS;
        }

        /** What the map shows. */
        public enum Layer {
            REGIONS("Regions"),
            RATIO("Cost ratio");

            private final String title;

            Layer(String title) {
                this.title = title;
            }

            public String title() {
                return title;
            }
        }
    }

    /** The costs that a question is worked out from: each edge's, and from each ready node to each node of the subtour. */
    record Distances(List<Link> links) implements Mark {
        /** With more nodes the lines could not be told apart. */
        private static final int MOST_NODES = 8;

        public record Link(int from, int to, boolean edge) {}

        /** The mark, or none if the instance is too large, or has two costs for each line. */
        public static List<Mark> of(Picture subtour) {
            Instance instance = subtour.instance();
            if (instance.size() > MOST_NODES || !instance.geometry().symmetric()) {
                return List.of();
            }
            Tour walk = subtour.walk();
            Stream<Link> edges = IntStream.range(1, walk.size())
                    .mapToObj(place -> new Link(walk.node(place - 1), walk.node(place), true));
            Stream<Link> ways = IntStream.range(0, instance.size())
                    .filter(node -> subtour.nodeState().apply(node) == NodeState.READY)
                    .boxed()
                    .flatMap(node -> walk.asSet().stream().mapToObj(inside -> new Link(node, inside, false)));
            return List.of(new Distances(Stream.concat(edges, ways).toList()));
        }
    }

    /** Asks that the constraints go round other nodes and all labels. It is for a small picture on paper. */
    record RoutedArcs() implements Mark {}
}
