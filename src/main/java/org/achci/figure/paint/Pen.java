package org.achci.figure.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.Box;
import org.achci.problem.Point;
import org.jfree.chart.util.LineUtils;

/** Draws lines, clipping them to the view first. Dashing the whole of a line at a high zoom would take seconds. */
public record Pen(Graphics2D g, Theme theme, Box view) {
    private static final int PIECES_OF_BOW = 16;

    /**
     * A polyline of up to this many points is one path with round joins. A longer one draws several times faster as
     * separate edges.
     */
    private static final int MOST_JOINED = 24;

    public Pen with(Color colour, BasicStroke stroke) {
        g.setColor(colour);
        g.setStroke(stroke);
        return this;
    }

    public Pen solid(Color colour, double width) {
        return with(colour, theme.solid(width));
    }

    public Pen dashed(Color colour, double width, double dash) {
        return with(colour, theme.dashed(width, dash));
    }

    /** The part of a line that is in a box, if any. */
    public static Optional<Line2D> clipped(Point from, Point to, Box box) {
        Line2D line = Shapes.line(from, to);
        boolean shown = (box.contains(from) && box.contains(to))
                || LineUtils.clipLine(line, new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height()));
        return shown ? Optional.of(line) : Optional.empty();
    }

    /**
     * Returns the points of a curve that stops {@code gap} pixels short of both ends, or a straight line if the ends
     * are too close.
     */
    public static List<Point> bow(Point from, Point to, double gap, double mostBend) {
        double length = from.distanceTo(to);
        if (length <= 3 * gap) {
            return List.of(from, to);
        }
        double bend = Math.min(0.16, mostBend / length);
        Point control = from.towards(to, 0.5).plus(bend * (to.y() - from.y()), bend * (from.x() - to.x()));
        double first = gap / length;
        return IntStream.rangeClosed(0, PIECES_OF_BOW)
                .mapToDouble(i -> first + (1 - 2 * first) * i / PIECES_OF_BOW)
                .mapToObj(t -> from.towards(control, t).towards(control.towards(to, t), t))
                .toList();
    }

    public void line(Point from, Point to) {
        clipped(from, to, view).ifPresent(g::draw);
    }

    public void through(List<Point> points) {
        if (points.size() > MOST_JOINED && g.getStroke() instanceof BasicStroke stroke) {
            // Round caps are slow to draw, and are noticeable only on a wide line.
            int cap = stroke.getLineWidth() > 6 ? BasicStroke.CAP_ROUND : BasicStroke.CAP_SQUARE;
            g.setStroke(new BasicStroke(stroke.getLineWidth(), cap, BasicStroke.JOIN_ROUND));
            for (int i = 1; i < points.size(); i++) {
                line(points.get(i - 1), points.get(i));
            }
            g.setStroke(stroke);
            return;
        }
        Path2D path = new Path2D.Double();
        for (int i = 1; i < points.size(); i++) {
            clipped(points.get(i - 1), points.get(i), view)
                    .ifPresent(edge -> path.append(edge, edge.getP1().equals(path.getCurrentPoint())));
        }
        g.draw(path);
    }

    /** Fills without antialiasing, which takes most of the time of a large shape. An outline must hide the rough edge. */
    public void fillRoughly(Color colour, List<Shape> shapes) {
        Graphics2D rough = (Graphics2D) g.create();
        rough.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        rough.setColor(colour);
        shapes.forEach(rough::fill);
        rough.dispose();
    }

    /** Draws a wide, pale line. It has a rim, since its own colour has too little contrast to be seen by everyone. */
    public void band(List<Point> points, Color inside, Color rim, double width) {
        solid(theme.palette().faint(rim), width + Math.min(1.6, 0.25 * width)).through(points);
        solid(inside, width - 0.4).through(points);
    }

    /** Draws a bow with a head of the given size. */
    public void arrow(List<Point> bow, double head) {
        Point tip = bow.get(bow.size() - 1);
        Point before = bow.get(Math.max(0, bow.size() - 3));
        Point neck = tip.towards(before, head / Math.max(head, tip.distanceTo(before)));
        Stream<Point> shaft = bow.stream().filter(point -> point.distanceTo(tip) > head);
        through(Stream.concat(shaft, Stream.of(tip.towards(neck, 0.6))).toList());
        if (bow.size() > 2) {
            g.fill(Shapes.arrowhead(neck, tip, head));
        }
    }

    /**
     * Draws an arrowhead on an edge if there is room, and returns whether it did. It is off centre, so that heads in
     * opposite directions do not overlap.
     */
    public boolean head(Point from, Point to, double size, double radius) {
        double length = from.distanceTo(to);
        boolean fits = length > 2 * size + 2 * radius;
        if (fits) {
            g.fill(Shapes.arrowhead(from, from.towards(to, Math.max(0.68, 0.5 + size / 2 / length)), size));
        }
        return fits;
    }

    /** Strikes a line out with small crosses along all of it. */
    public void strike(Point from, Point to, double apart, double size) {
        clipped(from, to, view).ifPresent(line -> {
            int count = (int) Math.max(1, line.getP1().distance(line.getP2()) / apart - 0.5);
            AffineTransform turn = new AffineTransform();
            for (int i = 1; i <= count; i++) {
                Point at = Shapes.along(line, i / (count + 1.0));
                turn.setToRotation(to.x() - from.x(), to.y() - from.y(), at.x(), at.y());
                g.draw(turn.createTransformedShape(Shapes.cross(at, size)));
            }
        });
    }
}
