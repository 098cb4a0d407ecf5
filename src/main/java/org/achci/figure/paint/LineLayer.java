package org.achci.figure.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.achci.figure.scene.Ink;
import org.achci.problem.Point;

/** The lines of a picture: the valid segment, the subtour with its direction, and what an insertion changes. */
final class LineLayer {
    /** Up to here a line is one path with round joins. Beyond, separate edges draw several times faster. */
    private static final int MOST_JOINED = 150;

    private LineLayer() {}

    static void draw(MapFrame map, Ink ink) {
        map.picture.strokes(ink).forEach(stroke -> {
            List<Point> points =
                    stroke.points().stream().map(map.viewport::toScreen).toList();
            BasicStroke pen = pen(map, ink);
            map.g.setColor(colour(map.palette, ink));
            map.g.setStroke(pen);
            if (ink == Ink.NEW_ARC || ink == Ink.BROKEN_ARC) {
                for (int i = 1; i < points.size(); i++) {
                    map.arrow(points.get(i - 1), points.get(i), 14 * map.theme.scale());
                }
                return;
            }
            drawThrough(map, points, pen);
            if (ink == Ink.SUBTOUR || ink == Ink.NEW_EDGES) {
                drawDirection(map, points);
            }
        });
    }

    static Color colour(Palette palette, Ink ink) {
        return switch (ink) {
            case VALID_SEGMENT -> palette.band();
            case SHADOW -> palette.tint(palette.accent(), 0.35);
            case OLD_EDGE -> palette.muted();
            case HULL, SUBTOUR -> palette.ink();
            case NEW_EDGES, PREVIEW, NEW_ARC -> palette.accent();
            case FORBIDDEN, BROKEN_ARC -> palette.alarm();
        };
    }

    private static BasicStroke pen(MapFrame map, Ink ink) {
        Theme theme = map.theme;
        return switch (ink) {
            case VALID_SEGMENT -> theme.solid(15 * map.weight(map.spacing < 6 ? 0.3 : 0.5));
            case SHADOW -> theme.solid(4 * map.weight(0.3));
            case OLD_EDGE -> theme.dashed(1.6, 4);
            case HULL -> theme.solid(2.4 * map.weight(0.7));
            case SUBTOUR -> theme.solid(2.4 * map.weight(map.spacing < 6 ? 0.25 : 0.42));
            case NEW_EDGES -> theme.solid(3.4 * map.weight(0.75));
            case PREVIEW -> theme.dashed(2.6, 7);
            case FORBIDDEN -> theme.dashed(1.8, 4);
            case NEW_ARC, BROKEN_ARC -> theme.solid(2.2);
        };
    }

    private static void drawThrough(MapFrame map, List<Point> points, BasicStroke pen) {
        if (points.size() <= MOST_JOINED) {
            map.path(points);
            return;
        }
        map.g.setStroke(new BasicStroke(
                pen.getLineWidth(),
                pen.getLineWidth() > 6 ? BasicStroke.CAP_ROUND : BasicStroke.CAP_SQUARE,
                BasicStroke.JOIN_ROUND));
        for (int i = 1; i < points.size(); i++) {
            map.line(points.get(i - 1), points.get(i));
        }
    }

    /** An arrowhead on each edge that is long enough, and fewer where they would crowd. */
    private static void drawDirection(MapFrame map, List<Point> points) {
        double size = 13 * map.theme.scale() * map.weight(0.55);
        double apart = map.spacing > 40 ? 0 : map.spacing > 12 ? 120 : 1_000;
        double travelled = apart;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            double length = from.distanceTo(points.get(i));
            travelled += length;
            if (length > 2 * size + 2 * map.radius && travelled >= apart) {
                // Off centre, so that the two ways along one edge can be told apart, and a cross has the middle.
                map.g.fill(Glyphs.arrowhead(
                        from, from.towards(points.get(i), Math.max(0.68, 0.5 + size / 2 / length)), size));
                travelled = 0;
            }
        }
    }
}
