package org.achci.figure.map;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.picture.Mark;
import org.achci.problem.Point;
import org.achci.solve.Insertion;

/** An insertion on the map: the edge that it replaces and the two that it adds, or would add. */
public final class TriangleLayer {
    private TriangleLayer() {}

    /**
     * The corners of a triangle on the screen.
     *
     * @param arrival where the first new edge ends: at the node, or at the path's end where the depot opens a ring
     */
    record Corners(Point from, Point arrival, Point node, Point to) {
        static Corners of(MapFrame map, Insertion insertion) {
            return of(map, insertion.from(), insertion.node(), insertion.to());
        }

        static Corners of(MapFrame map, int from, int node, int to) {
            int arrival = node == map.instance.depot() ? map.instance.finish() : node;
            return new Corners(map.at(from), map.at(arrival), map.at(node), map.at(to));
        }

        List<Point> all() {
            return List.of(from, node, to);
        }

        Point centroid() {
            return Point.centroid(all());
        }

        /** The two new edges and the old one, each as its ends. */
        List<List<Point>> sides() {
            return List.of(List.of(from, arrival), List.of(node, to), List.of(from, to));
        }
    }

    static void draw(MapFrame map) {
        if (map.picture.animation().picked()) {
            map.picture
                    .marks(Mark.Triangle.class)
                    .sorted(Comparator.comparing(triangle -> triangle.kind().isMain()))
                    .forEach(triangle -> draw(map, triangle));
        }
    }

    public static Color colour(Palette palette, Mark.Triangle.Kind kind) {
        return switch (kind) {
            case CHOSEN, WHAT_IF, GUESS -> palette.accent();
            case FORBIDDEN -> palette.alarm();
            case WRONG_GUESS -> palette.both();
        };
    }

    private static void draw(MapFrame map, Mark.Triangle triangle) {
        Corners corners = Corners.of(map, triangle.insertion());
        Color colour = colour(map.palette, triangle.kind());
        switch (triangle.kind()) {
            case CHOSEN -> {
                drawOldEdge(map, corners);
                map.pen.solid(colour, 3.4 * map.weight(0.85));
                drawNewEdges(map, corners, map.picture.animation().stretched(), true);
                map.legend.add(LegendKey.NEW_EDGES);
            }
            case WHAT_IF, GUESS, WRONG_GUESS -> {
                drawOldEdge(map, corners);
                map.pen.dashed(colour, 2.6, 7);
                drawNewEdges(map, corners, 1, false);
                boolean wrong = triangle.kind() == Mark.Triangle.Kind.WRONG_GUESS;
                map.legend.add(wrong ? LegendKey.WRONG_GUESS : LegendKey.WHAT_IF);
            }
            case FORBIDDEN -> {
                // The edge stays in the subtour, so it is not crossed out.
                map.pen.solid(colour, 1.4).line(corners.from(), corners.to());
                map.pen.dashed(colour, 2, 4);
                drawNewEdges(map, corners, 1, false);
            }
        }
    }

    private static void drawOldEdge(MapFrame map, Corners corners) {
        map.pen.dashed(map.palette.oldEdge(), 2, 4.5).line(corners.from(), corners.to());
        map.legend.add(LegendKey.OLD_EDGE);
    }

    /**
     * Draws the two new edges. Their shared corner moves from the middle of the old edge to the node as {@code stretched}
     * goes from 0 to 1.
     */
    private static void drawNewEdges(MapFrame map, Corners corners, double stretched, boolean withHeads) {
        Point middle = corners.from().towards(corners.to(), 0.5);
        for (List<Point> edge : List.of(
                List.of(corners.from(), middle.towards(corners.arrival(), stretched)),
                List.of(middle.towards(corners.node(), stretched), corners.to()))) {
            map.pen.line(edge.get(0), edge.get(1));
            if (withHeads) {
                map.pen.head(edge.get(0), edge.get(1), map.px(13), 1.6 * map.prominent());
            }
        }
    }
}
