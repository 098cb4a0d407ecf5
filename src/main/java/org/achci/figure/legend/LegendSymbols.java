package org.achci.figure.legend;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.achci.figure.map.ChangeLayer;
import org.achci.figure.map.HeatMapLayer;
import org.achci.figure.map.NodeLayer;
import org.achci.figure.map.TriangleLayer;
import org.achci.figure.map.WhyLayer;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Pen;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.strip.ScoreBars;
import org.achci.problem.Box;
import org.achci.problem.Point;
import org.achci.problem.Role;

/** Draws the small sample of a mark that stands in the legend, centred on a point. */
record LegendSymbols(Graphics2D g, Theme theme, Point at) {
    static final double SCALE_WIDTH = 72;
    static final double LINE_WIDTH = 18;
    private static final int SHADES = 12;

    static double width(LegendKey key) {
        return switch (key) {
            case NOT_YET_IN, WAITING, GOING_IN, FORCED -> 12;
            case FORBIDDEN_BAR -> 6;
            case ORDER -> 2 * LINE_WIDTH;
            default -> LINE_WIDTH;
        };
    }

    /** Nodes that are not yet in are shown in the given role. */
    void draw(LegendKey key, Role role) {
        Palette palette = theme.palette();
        switch (key) {
            case NOT_YET_IN -> node(role, NodeState.READY);
            case WAITING -> node(role, NodeState.WAITING);
            case GOING_IN -> fill(palette.accent(), Shapes.star(at, theme.px(7.5)));
            case ARC -> arrow(palette.muted(), 1);
            case BROKEN_ARC -> arrow(palette.alarm(), 2);
            case HULL -> line(palette.ink(), 2);
            case FORESEEN -> line(palette.faint(palette.accent()), 1.2);
            case TOUR -> arrow(palette.tint(palette.ink(), 0.72), 2);
            case KEPT -> line(ChangeLayer.kept(palette), 2);
            case GAINED, NEW_EDGES -> line(palette.accent(), 3.2);
            case TO_BE_LOST -> line(palette.oldEdge(), 3.2);
            case REVERSED -> arrow(palette.both(), 1.3);
            case TRACE -> move(palette.both());
            case REACH -> ellipse(palette.accent());
            case FORCED -> WhyLayer.drawDisc(g, theme, at, theme.px(6.5));
            case ORDER -> shades(palette::along, width(key), 4);
            case SHARED -> line(palette.middle(), 1.6);
            case FORBIDDEN_BAR -> shades(place -> ScoreBars.forbidden(palette), width(key), 12);
            case VALID_SEGMENT -> pen().band(ends(8), palette.band(), palette.score(), 8.5);
            case OVERLOADED -> pen().band(ends(8), palette.tint(palette.alarm(), 0.4), palette.alarm(), 8.5);
            case OLD_EDGE, LOST -> dashed(palette.oldEdge(), 2, 4);
            case WHAT_IF -> dashed(palette.accent(), 2.6, 7);
            case WRONG_GUESS -> dashed(TriangleLayer.colour(palette, Mark.Triangle.Kind.WRONG_GUESS), 2.6, 7);
            case FORBIDDEN -> {
                line(palette.alarm(), 1.8);
                g.draw(Shapes.cross(at, theme.px(4)));
            }
        }
    }

    void node(Role role, NodeState nodeState) {
        NodeLayer.drawSample(g, theme, role, nodeState, at);
    }

    void heatScale() {
        shades(place -> HeatMapLayer.colour(theme.palette(), place), SCALE_WIDTH, 11);
    }

    void patch(Color colour) {
        shades(place -> colour, LINE_WIDTH, 11);
    }

    /** Draws a bar in the colours that a function gives from 0 to 1. */
    private void shades(DoubleFunction<Color> colour, double width, double height) {
        double each = theme.px(width) / SHADES;
        for (int i = 0; i < SHADES; i++) {
            double left = at.x() + (i - SHADES / 2.0) * each;
            fill(
                    colour.apply(i / (SHADES - 1.0)),
                    new Rectangle2D.Double(left, at.y() - theme.px(height) / 2, each + 0.6, theme.px(height)));
        }
    }

    void line(Color colour, double thickness) {
        pen().solid(colour, thickness).through(ends(LINE_WIDTH - thickness));
    }

    private void dashed(Color colour, double thickness, double dash) {
        pen().dashed(colour, thickness, dash).through(ends(LINE_WIDTH));
    }

    private void arrow(Color colour, double thickness) {
        new LegendSymbols(g, theme, at.plus(-theme.px(2), 0)).line(colour, thickness);
        fill(colour, Shapes.arrowhead(at, at.plus(theme.px(LINE_WIDTH / 2 + 1), 0), theme.px(8.5)));
    }

    private void move(Color colour) {
        arrow(colour, 1.6);
        Shape start = Shapes.circle(at.plus(-theme.px(7), 0), theme.px(3.5));
        NodeLayer.drawShape(g, theme.palette(), start, colour, NodeState.READY, theme.px(5));
    }

    private void ellipse(Color colour) {
        Shape oval = new Ellipse2D.Double(at.x() - theme.px(9), at.y() - theme.px(4.5), theme.px(18), theme.px(9));
        fill(theme.palette().tint(colour, 0.12), oval);
        pen().solid(theme.palette().faded(colour, 0.7), 1).g().draw(oval);
    }

    private void fill(Color colour, Shape shape) {
        g.setColor(colour);
        g.fill(shape);
    }

    /** The ends of a level line of some length. */
    private List<Point> ends(double length) {
        return List.of(at.plus(-theme.px(length) / 2, 0), at.plus(theme.px(length) / 2, 0));
    }

    private Pen pen() {
        return new Pen(g, theme, Box.around(ends(SCALE_WIDTH)));
    }
}
