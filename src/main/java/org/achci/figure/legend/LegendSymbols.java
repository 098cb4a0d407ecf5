package org.achci.figure.legend;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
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

/** The small sample of each mark that stands in the legend. */
final class LegendSymbols {
    static final double SCALE_WIDTH = 72;
    static final double LINE_WIDTH = 18;
    private static final int SHADES = 12;

    /** A sample that draws itself centred on a point. */
    @FunctionalInterface
    interface Symbol {
        void draw(Graphics2D g, Theme theme, Point at);
    }

    private LegendSymbols() {}

    static double width(LegendKey key) {
        return switch (key) {
            case NOT_YET_IN, WAITING, GOING_IN, FORCED -> 12;
            case FORBIDDEN_BAR -> 6;
            case ORDER -> 2 * LINE_WIDTH;
            default -> LINE_WIDTH;
        };
    }

    /** Nodes that are not yet in are shown in the given role. */
    static Symbol of(LegendKey key, Role role) {
        return switch (key) {
            case NOT_YET_IN -> node(role, NodeState.READY);
            case WAITING -> node(role, NodeState.WAITING);
            case GOING_IN ->
                (g, theme, at) -> {
                    g.setColor(theme.palette().accent());
                    g.fill(Shapes.star(at, 7.5 * theme.scale()));
                };
            case ARC -> arrow(Palette::muted, 1);
            case BROKEN_ARC -> arrow(Palette::alarm, 2);
            case HULL -> line(Palette::ink, 2, 0);
            case FORESEEN -> line(palette -> palette.faint(palette.accent()), 1.2, 0);
            case TOUR -> arrow(palette -> palette.tint(palette.ink(), 0.72), 2);
            case KEPT -> line(ChangeLayer::kept, 2, 0);
            case GAINED -> line(Palette::accent, 3.2, 0);
            case TO_BE_LOST -> line(Palette::oldEdge, 3.2, 0);

            case REVERSED -> arrow(Palette::both, 1.3);
            case TRACE -> LegendSymbols::drawMove;
            case REACH -> LegendSymbols::drawEllipse;
            case FORCED -> (g, theme, at) -> WhyLayer.drawDisc(g, theme, at, theme.px(6.5));

            case ORDER -> shades(Palette::along, width(key), 4);
            case SHARED -> line(Palette::middle, 1.6, 0);
            case FORBIDDEN_BAR -> shades((palette, place) -> ScoreBars.forbidden(palette), width(key), 12);
            case VALID_SEGMENT -> band(Palette::band, Palette::score);
            case OVERLOADED -> band(palette -> palette.tint(palette.alarm(), 0.4), Palette::alarm);
            case OLD_EDGE, LOST -> line(Palette::oldEdge, 2, 4);
            case NEW_EDGES -> line(Palette::accent, 3.2, 0);
            case WHAT_IF -> line(Palette::accent, 2.6, 7);
            case WRONG_GUESS -> line(palette -> TriangleLayer.colour(palette, Mark.Triangle.Kind.WRONG_GUESS), 2.6, 7);
            case FORBIDDEN ->
                (g, theme, at) -> {
                    line(Palette::alarm, 1.8, 0).draw(g, theme, at);
                    g.draw(Shapes.cross(at, 4 * theme.scale()));
                };
        };
    }

    static Symbol node(Role role, NodeState nodeState) {
        return (g, theme, at) -> NodeLayer.drawSample(g, theme, role, nodeState, at);
    }

    static Symbol heatScale() {
        return shades(HeatMapLayer::colour, SCALE_WIDTH, 11);
    }

    static Symbol patch(Function<Palette, Color> colour) {
        return shades((palette, place) -> colour.apply(palette), LINE_WIDTH, 11);
    }

    private static Symbol shades(BiFunction<Palette, Double, Color> colour, double width, double height) {
        return (g, theme, at) -> {
            double each = width * theme.scale() / SHADES;
            for (int i = 0; i < SHADES; i++) {
                g.setColor(colour.apply(theme.palette(), i / (SHADES - 1.0)));
                double left = at.x() + (i - SHADES / 2.0) * each;
                g.fill(new Rectangle2D.Double(left, at.y() - theme.px(height) / 2, each + 0.6, theme.px(height)));
            }
        };
    }

    static Symbol line(Function<Palette, Color> colour, double thickness, double dash) {
        return (g, theme, at) -> {
            double half = (LINE_WIDTH - (dash > 0 ? 0 : thickness)) / 2 * theme.scale();
            g.setColor(colour.apply(theme.palette()));
            g.setStroke(dash > 0 ? theme.dashed(thickness, dash) : theme.solid(thickness));
            g.draw(new Line2D.Double(at.x() - half, at.y(), at.x() + half, at.y()));
        };
    }

    private static Symbol band(Function<Palette, Color> inside, Function<Palette, Color> rim) {
        return (g, theme, at) -> {
            List<Point> ends = List.of(at.plus(-theme.px(4), 0), at.plus(theme.px(4), 0));
            new Pen(g, theme, Box.around(ends))
                    .band(ends, inside.apply(theme.palette()), rim.apply(theme.palette()), 8.5);
        };
    }

    private static Symbol arrow(Function<Palette, Color> colour, double thickness) {
        return (g, theme, at) -> {
            line(colour, thickness, 0).draw(g, theme, at.plus(-2 * theme.scale(), 0));
            g.fill(Shapes.arrowhead(at, at.plus((LINE_WIDTH / 2 + 1) * theme.scale(), 0), 8.5 * theme.scale()));
        };
    }

    private static void drawMove(Graphics2D g, Theme theme, Point at) {
        arrow(Palette::both, 1.6).draw(g, theme, at);
        Shape start = Shapes.circle(at.plus(-theme.px(7), 0), theme.px(3.5));
        NodeLayer.drawShape(g, theme.palette(), start, theme.palette().both(), NodeState.READY, theme.px(5));
    }

    private static void drawEllipse(Graphics2D g, Theme theme, Point at) {
        Palette palette = theme.palette();
        Shape oval = new Ellipse2D.Double(at.x() - theme.px(9), at.y() - theme.px(4.5), theme.px(18), theme.px(9));
        g.setColor(palette.tint(palette.accent(), 0.12));
        g.fill(oval);
        g.setColor(palette.faded(palette.accent(), 0.7));
        g.setStroke(theme.solid(1));
        g.draw(oval);
    }
}
