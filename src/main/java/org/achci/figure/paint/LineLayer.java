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

    static void draw(Sheet sheet, Ink ink) {
        sheet.picture.strokes(ink).forEach(stroke -> {
            List<Point> points =
                    stroke.points().stream().map(sheet.viewport::toScreen).toList();
            BasicStroke pen = pen(sheet, ink);
            sheet.g.setColor(colour(sheet.palette, ink));
            sheet.g.setStroke(pen);
            if (ink == Ink.NEW_ARC || ink == Ink.BROKEN_ARC) {
                for (int i = 1; i < points.size(); i++) {
                    sheet.arrow(points.get(i - 1), points.get(i), 14 * sheet.look.scale());
                }
                return;
            }
            drawThrough(sheet, points, pen);
            if (ink == Ink.SUBTOUR || ink == Ink.NEW_EDGES) {
                drawDirection(sheet, points);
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

    private static BasicStroke pen(Sheet sheet, Ink ink) {
        Look look = sheet.look;
        return switch (ink) {
            case VALID_SEGMENT -> look.solid(15 * sheet.weight(sheet.spacing < 6 ? 0.3 : 0.5));
            case SHADOW -> look.solid(4 * sheet.weight(0.3));
            case OLD_EDGE -> look.dashed(1.6, 4);
            case HULL -> look.solid(2.4 * sheet.weight(0.7));
            case SUBTOUR -> look.solid(2.4 * sheet.weight(sheet.spacing < 6 ? 0.25 : 0.42));
            case NEW_EDGES -> look.solid(3.4 * sheet.weight(0.75));
            case PREVIEW -> look.dashed(2.6, 7);
            case FORBIDDEN -> look.dashed(1.8, 4);
            case NEW_ARC, BROKEN_ARC -> look.solid(2.2);
        };
    }

    private static void drawThrough(Sheet sheet, List<Point> points, BasicStroke pen) {
        if (points.size() <= MOST_JOINED) {
            sheet.path(points);
            return;
        }
        sheet.g.setStroke(new BasicStroke(
                pen.getLineWidth(),
                pen.getLineWidth() > 6 ? BasicStroke.CAP_ROUND : BasicStroke.CAP_SQUARE,
                BasicStroke.JOIN_ROUND));
        for (int i = 1; i < points.size(); i++) {
            sheet.line(points.get(i - 1), points.get(i));
        }
    }

    /** An arrowhead on each edge that is long enough, and fewer where they would crowd. */
    private static void drawDirection(Sheet sheet, List<Point> points) {
        double size = 13 * sheet.look.scale() * sheet.weight(0.55);
        double apart = sheet.spacing > 40 ? 0 : sheet.spacing > 12 ? 120 : 1_000;
        double travelled = apart;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            double length = from.distanceTo(points.get(i));
            travelled += length;
            if (length > 2 * size + 2 * sheet.radius && travelled >= apart) {
                // Off centre, so that the two ways along one edge can be told apart, and a cross has the middle.
                sheet.g.fill(Glyphs.arrowhead(
                        from, from.towards(points.get(i), Math.max(0.68, 0.5 + size / 2 / length)), size));
                travelled = 0;
            }
        }
    }
}
