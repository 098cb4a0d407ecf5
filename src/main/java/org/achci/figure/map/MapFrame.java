package org.achci.figure.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.LegendEntries;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Pen;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/** The state that the layers of one map share: each node's screen position, and how much room there is for detail. */
public final class MapFrame {
    private static final double LARGEST_RADIUS = 7.5;
    private static final double SMALLEST_RADIUS = 1;
    private static final double OVERSCAN = 20;

    /** Below this node spacing, everything that the step is not about is faded. */
    private static final double CROWDED = 85;

    final Graphics2D g;
    final Picture picture;
    final Instance instance;
    final Viewport viewport;
    final Display display;
    final Theme theme;
    final Palette palette;
    final LegendEntries legend;
    final Pen pen;
    final List<Mark.Named> named;

    /** Whether this is the close-up rather than the map itself. */
    final boolean magnified;

    /** The nodes in view. */
    final int[] visible;

    /** The typical distance between the nodes in view, in pixels at scale 1. It sets the level of detail. */
    final double spacing;

    /** The radius of an ordinary node, in pixels. */
    final double radius;

    /** Whether the rest of the picture is faded, because it is crowded and the step is about one node. */
    final boolean receding;

    private final Point[] onScreen;

    public MapFrame(
            Graphics2D g,
            Picture picture,
            Viewport viewport,
            Theme theme,
            Display display,
            LegendEntries legend,
            boolean magnified) {
        this.g = g;
        this.picture = picture;
        this.instance = picture.instance();
        this.viewport = viewport;
        this.display = display;

        this.theme = theme;
        this.palette = theme.palette();
        this.legend = legend;
        this.named = picture.named();
        this.magnified = magnified;
        Box view = new Box(-OVERSCAN, -OVERSCAN, viewport.width() + OVERSCAN, viewport.height() + OVERSCAN);
        this.pen = new Pen(g, theme, view);
        Point[] points = new Point[instance.size()];
        Arrays.setAll(points, node -> viewport.place(picture.instance(), node));

        this.onScreen = points;
        this.visible = IntStream.range(0, points.length)
                .filter(node -> viewport.shows(points[node], -OVERSCAN))
                .toArray();
        Box taken = Box.around(Arrays.asList(points));
        double area = Math.min(viewport.width(), Math.max(200, taken.width()))
                * Math.min(viewport.height(), Math.max(200, taken.height()));
        this.spacing = Math.sqrt(area / Math.max(1, visible.length)) / theme.scale();
        this.radius = theme.scale() * Math.max(SMALLEST_RADIUS, Math.min(LARGEST_RADIUS, 0.9 + spacing * 0.065));
        this.receding = (spacing < CROWDED || magnified || Display.approximate(instance)) && picture.aboutOneStep();
    }

    /**
     * Draws the whole map, and a close-up if there is room and need for one.
     *
     * @param around a surface with the same origin as the map's, which reaches as far as the room for a close-up
     * @param compared whether another map stands beside this one
     */
    public void draw(Graphics2D around, Optional<Rectangle2D> room, boolean compared) {
        Optional<CloseUp> closeUp = room.flatMap(area -> CloseUp.of(this, area));
        drawLayers();
        closeUp.ifPresent(each -> each.draw(around));
        ArcLayer.drawRouted(this, new LabelLayer(this).draw(closeUp.isPresent(), compared));
    }

    /** Draws every layer except the labels, from the bottom up. */
    void drawLayers() {
        HeatMapLayer.draw(this);
        WhyLayer.of(this).ifPresent(WhyLayer::drawGround);
        SnapGridLayer.drawLines(this);
        ReachLayer.draw(this);
        ChangeLayer.drawUnderTheTour(this);
        WalkLayer.drawBand(this);
        ArcLayer.drawAll(this);
        DistanceLayer.drawLines(this);
        boolean nodesFirst = NodeLayer.liesUnderTheWalk(this);
        if (nodesFirst) {
            NodeLayer.drawOrdinary(this);
        }
        WalkLayer.draw(this);
        WhyLayer.of(this).ifPresent(WhyLayer::drawLargest);
        if (!nodesFirst) {
            NodeLayer.drawOrdinary(this);
        }
        ArcLayer.drawInPlay(this);
        TriangleLayer.draw(this);

        ChangeLayer.drawCostliest(this);
        NodeLayer.drawProminent(this);
        ChangeLayer.drawPins(this);
    }

    Point at(int node) {
        return onScreen[node];
    }

    List<Point> at(Tour walk) {
        return walk.nodes().mapToObj(this::at).toList();
    }

    List<Point> at(Mark.Stroke stroke) {
        return stroke.points().stream().map(viewport::toScreen).toList();
    }

    /** The screen positions of the walk between two places, both included. */
    List<Point> stretch(int from, int to) {
        return at(picture.walk().slice(from, to + 1));
    }

    boolean isNamed(int node) {
        return named.stream().anyMatch(each -> each.node() == node);
    }

    boolean inView(int node) {
        return viewport.shows(onScreen[node], 0);
    }

    double px(double units) {
        return units * theme.scale();
    }

    /** Returns a factor for line widths: 1 if the nodes are far apart, and down to {@code floor} as they get denser. */
    double weight(double floor) {
        return Math.max(floor, Math.min(1, spacing / CROWDED));
    }

    /** The radius of what must stand out however dense the picture is. */
    double prominent() {
        return Math.max(radius, px(spacing < 15 && !magnified ? 4.5 : 5.5));
    }

    /**
     * Returns the points of a curve between two nodes. It is curved so that a tour edge between the same nodes does
     * not hide it.
     */
    List<Point> bow(Point from, Point to) {
        return Pen.bow(from, to, prominent() + px(4), px(36));
    }
}
