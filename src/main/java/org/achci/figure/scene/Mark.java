package org.achci.figure.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.achci.experiment.WinMap;
import org.achci.figure.story.Sentence;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;

/** Something that a picture shows beside its nodes and its walk. The map and the strip each draw it in their own way. */
public sealed interface Mark {
    /** A line through points of the plane. */
    record Stroke(Ink ink, List<Point> points) implements Mark {}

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
            public boolean leads() {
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
            MENTIONED
        }
    }

    /** Nodes that a table names. They are labelled even where the map is too full to label every node. */
    record Listed(List<Integer> nodes) implements Mark {}

    /** A few words on the edge of a triangle. */
    record Remark(Triangle triangle, String text) implements Mark {}

    /** The edge under the pointer. */
    record PointedEdge(int from, int to) implements Mark {}

    /** A ring round a node. */
    record Selected(int node) implements Mark {}

    /**
     * Says that the walk is a whole tour, which is shaded from start to end. The edges that it shares with another
     * tour are faded.
     */
    record Finished(BitSet shared) implements Mark {}

    /** How far the strip has slid into view, from 0 to 1, when the hull is first given a direction. */
    record Unrolling(double amount) implements Mark {}

    /** A heat map under everything, of one method's cost over another's. */
    record Heat(WinMap map, String method, String yardstick) implements Mark {}
}
