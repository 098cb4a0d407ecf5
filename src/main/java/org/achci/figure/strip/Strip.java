package org.achci.figure.strip;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.figure.map.ArcLayer;
import org.achci.figure.map.ChangeLayer;
import org.achci.figure.map.NodeLayer;
import org.achci.figure.map.TriangleLayer;
import org.achci.figure.map.WalkLayer;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.LegendEntries;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Pen;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.WrappedText;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.problem.Arc;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Role;
import org.achci.problem.Tour;

/**
 * Paints the order strip: the walk as a straight line with its nodes, the valid segment, and the constraints as curved
 * arrows (bows).
 */
public final class Strip {
    /** Unless the user asks for all constraints, they are drawn only if there are at most this many. More would be a smear. */
    private static final int FEW = 24;

    private static final int FEW_IF_TALL = 150;

    /** With less room than this a node is left out, and the line is a plain bar. */
    static final double LEAST_ROOM = 6;

    private final Graphics2D g;
    private final StripLayout layout;
    private final Display.Arcs arcs;

    private final LegendEntries legend;
    private final Picture picture;
    private final Instance instance;
    private final Theme theme;
    private final Palette palette;
    private final Pen pen;

    public Strip(Graphics2D g, StripLayout layout, Display.Arcs arcs, LegendEntries legend) {
        this.g = g;
        this.layout = layout;
        this.arcs = arcs;
        this.legend = legend;
        this.picture = layout.picture;
        this.instance = picture.instance();
        this.theme = layout.theme;
        this.palette = theme.palette();
        this.pen = new Pen(g, theme, new Box(0, 0, layout.width, layout.height));
    }

    public void draw() {
        if (layout.withScores) {
            g.setColor(palette.grid());
            g.fill(new Rectangle2D.Double(px(14), 0, layout.width - px(28), 1));
            drawTitle();
        }
        if (picture.walk().size() == 0) {
            return;
        }
        drawBand();
        picture.mark(Mark.Scores.class)
                .filter(scores -> layout.withScores)
                .ifPresent(scores -> new ScoreBars(g, layout, scores).draw(legend));
        drawBows();
        drawLine();
        if (picture.animation().picked()) {
            picture.marks(Mark.Triangle.class).forEach(this::drawTriangle);
        }
        drawNodes();
        new StripLabels(g, layout).draw();
    }

    private void drawTitle() {
        Sentence title =
                picture.mark(Mark.Scores.class).map(Mark.Scores::title).orElse(Sentence.of("The order of the visits"));
        double room = layout.width - px(28);
        double size = 12.5 * Math.min(1, room / Fonts.width(theme.bold(12.5), title.text()));
        WrappedText.of(title, theme, size, Double.POSITIVE_INFINITY).draw(g, px(14), px(17.5), 0);
    }

    private void drawBand() {
        picture.marks(Mark.ValidSegment.class).forEach(valid -> {
            legend.add(LegendKey.VALID_SEGMENT);
            double from = layout.x(valid.from());
            double length = layout.x(valid.to()) - from;
            List<Point> ends = List.of(onLine(from), onLine(from + length));
            if (!picture.restricts(valid)) {
                pen.solid(WalkLayer.paleBand(palette), 11).through(ends);
                return;
            }
            if (layout.withScores) {
                g.setColor(WalkLayer.paleBand(palette));
                g.fill(new Rectangle2D.Double(
                        from, layout.barTop - px(13), length, layout.line - layout.barTop + px(13)));
            }
            pen.band(ends, palette.band(), palette.score(), 15);
        });
    }

    private void drawLine() {
        Optional<Mark.Finished> finished = picture.mark(Mark.Finished.class);
        int edges = picture.edges();
        Optional<Mark.Changed> changed = picture.mark(Mark.Changed.class);
        if (changed.isPresent()) {
            g.setColor(ChangeLayer.calm(palette, changed.get()));
            fillLine(layout.x(0), layout.x(edges), 1.8);
            g.setColor(palette.of(changed.get().tone()));
            changed.get().edges().stream()
                    .forEach(edge -> fillLine(
                            layout.x(edge),
                            layout.x(edge + 1) + 0.5,
                            layout.widthOf(edge) < px(2 * LEAST_ROOM) ? 11 : 5));
            return;
        }
        if (finished.isEmpty()) {
            int gap = picture.replacedEdge().orElse(edges);
            g.setColor(palette.ink());
            fillLine(layout.x(0), layout.x(gap), 1.8);
            fillLine(layout.x(Math.min(edges, gap + 1)), layout.x(edges), 1.8);
            return;
        }
        // Edges narrower than a pixel are drawn together, and fade by the fraction of them that the other tour shares.
        BitSet shared = finished.get().shared();
        for (int from = 0, to = 1; to <= edges; to++) {
            if (layout.x(to) - layout.x(from) >= 1 || to == edges) {
                double same = (double) shared.get(from, to).cardinality() / (to - from);
                g.setColor(palette.along((from + to) / 2.0 / edges));
                double thickness = layout.widthOf(from) < px(LEAST_ROOM) ? 9 : 4;
                fillLine(layout.x(from), layout.x(to) + 0.5, thickness * (1 - same * (1 - WalkLayer.SHARED_WIDTH)));
                from = to;
            }
        }
    }

    private void fillLine(double from, double to, double thickness) {
        g.fill(new Rectangle2D.Double(from, layout.line - px(thickness) / 2, to - from, px(thickness)));
    }

    private void drawTriangle(Mark.Triangle triangle) {
        Point from = onLine(layout.x(triangle.edge()));
        Point to = onLine(layout.x(triangle.edge() + 1));
        Color colour = TriangleLayer.colour(palette, triangle.kind());
        switch (triangle.kind()) {
            case CHOSEN -> pen.solid(colour, 3.4).line(from, to);
            case WHAT_IF -> pen.dashed(colour, 2.6, 5).line(from, to);
            case FORBIDDEN, GUESS, WRONG_GUESS ->
                pen.dashed(colour, 2.4, 4)
                        .through(List.of(from, from.towards(to, 0.5).plus(0, -px(14)), to));
        }
    }

    private void drawNodes() {
        Tour walk = picture.walk();
        for (int place = 0; place < walk.size(); place++) {
            int node = walk.node(place);
            boolean end = node == instance.depot() || node == instance.end();
            double room = layout.roomAt(place);
            if (end || room >= px(LEAST_ROOM)) {
                double radius = end ? px(5.5) : Math.min(px(5.5), 0.3 * room);
                Role role = instance.role(node);
                drawNode(node, Shapes.of(role, onLine(layout.x(place)), radius), palette.of(role), radius);
            }
        }
        for (Mark.Named named : picture.named()) {
            layout.onLine(named.node()).ifPresent(x -> {
                boolean dropping = picture.mainTriangleOf(named.node()).isPresent();
                double stretched = dropping ? picture.animation().stretched() : 1;
                if (stretched > 0) {
                    Point start = new Point(x, px(13));
                    Shape shape = NodeLayer.shape(instance, named, start.towards(onLine(x), stretched), px(5.5));
                    drawNode(named.node(), shape, NodeLayer.colour(palette, instance, named), px(5.5));
                }
            });
        }
        pen.solid(palette.accent(), 2);
        picture.marks(Mark.Selected.class)
                .forEach(selected ->
                        layout.onLine(selected.node()).ifPresent(x -> g.draw(Shapes.circle(onLine(x), px(10)))));
    }

    private void drawNode(int node, Shape shape, Color colour, double radius) {
        if (radius >= px(4.5)) {
            pen.solid(palette.paper(), 2.5).g().draw(shape);
        }
        NodeState nodeState = picture.nodeState().apply(node);
        NodeLayer.drawShape(g, palette, shape, colour, nodeState, radius);
        legend.add(instance.role(node), nodeState);
    }

    private void drawBows() {
        // A step has only the bows of its own node, unless the strip is tall enough to stand in for the map.
        boolean step = picture.aboutOneStep();
        if (arcs.drawsAll(instance, layout.labelRows > 1 ? FEW_IF_TALL : step ? 0 : FEW)) {
            int count = instance.precedence().arcCount();
            pen.solid(palette.faint(palette.muted()), count <= FEW && !step ? 1 : count <= 12 ? 0.8 : 0.6);
            instance.precedence().arcs().forEach(arc -> drawBow(arc, 5.5));
        }
        if (arcs != Display.Arcs.NONE) {
            for (Arc arc : ArcLayer.inPlay(picture)) {
                boolean binds = ArcLayer.binds(picture, arc);
                pen.solid(binds ? palette.parent() : palette.muted(), binds ? 2 : 1.4);
                drawBow(arc, 8);
            }
        }
        pen.solid(palette.alarm(), 2);
        ArcLayer.broken(picture).forEach(arc -> drawBow(arc, 8));
    }

    /**
     * Draws a constraint as an arrow. A longer bow is deeper, so that bows
     * nest. A bow of the node being inserted appears once that node has arrived.
     */
    private void drawBow(Arc arc, double head) {
        OptionalDouble parent = layout.onLine(arc.parent());
        OptionalDouble child = layout.onLine(arc.child());
        if (parent.isEmpty() || child.isEmpty() || layout.onItsWay(arc.parent()) || layout.onItsWay(arc.child())) {
            return;
        }
        double from = parent.getAsDouble();
        double to = child.getAsDouble();
        double y = layout.bowEnds;
        double least = Math.min(0.8, px(12) / Math.abs(layout.bowDepth));
        double depth = layout.bowDepth * (least + (1 - least) * Math.sqrt(Math.abs(to - from) / layout.width)) * 4 / 3;
        double lean = Math.copySign(Math.min(Math.abs(to - from) / 4, 1.2 * Math.abs(depth)), to - from);
        g.draw(new CubicCurve2D.Double(from, y, from + lean, y + depth, to - lean, y + depth, to, y));
        g.fill(Shapes.arrowhead(new Point(to - 1.2 * lean, y + depth), new Point(to, y), px(head)));
        if (!ArcLayer.binds(picture, arc)) {
            legend.add(LegendKey.ARC);
        }
    }

    private Point onLine(double x) {
        return new Point(x, layout.line);
    }

    private double px(double units) {
        return units * theme.scale();
    }
}
