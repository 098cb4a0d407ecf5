package org.achci.figure.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.achci.figure.paint.Glyphs;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Pen;
import org.achci.figure.paint.Tag;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Presence;
import org.achci.figure.story.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Matrix;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.solve.Insertion;

/**
 * Places and draws the text on a map, in order of priority: the nodes that the step names, which always show; the
 * costs of its triangle; and then the other nodes, where there is room. The placement does not depend on the
 * animation's phase, so labels do not jump.
 */
public final class LabelLayer {
    private static final int LONGEST_LABEL = 24;
    private static final int LONGEST_REMARK = 60;
    private static final int MOST_AVOIDED = 400;

    /**
     * The smallest node spacing at which ordinary nodes are labelled: normally, and when a step or a second tour is
     * shown.
     */
    private static final double LEAST_SPACING = 42;

    private static final double LEAST_SPACING_IF_BUSY = 62;

    /** The arrows for the eight directions, clockwise from the right. */
    private static final String ARROWS = "→↘↓↙←↖↑↗";

    private record Placed(Tag tag, Rectangle2D box, Point anchor, double gap) {}

    private final MapFrame map;
    private final Animation animation;
    private final LabelSpace space;
    private final Optional<TriangleLayer.Corners> lead;
    private final Point middle;
    private final Box inner;
    private final double shortestWithCost;
    private final List<Placed> placed = new ArrayList<>();

    /** Labels avoid the covered area, which is the close-up on a map and the caption in a close-up. */
    LabelLayer(MapFrame map, Optional<Rectangle2D> covered) {
        Viewport viewport = map.viewport;
        this.map = map;
        this.animation = map.picture.animation();
        this.space = new LabelSpace(viewport.width(), viewport.height(), map.theme.scale());
        this.lead = map.picture.lead().map(triangle -> TriangleLayer.Corners.of(map, triangle.insertion()));
        this.middle = new Point(viewport.width() / 2, viewport.height() / 2);
        this.inner = new Box(3, 3, viewport.width() - 3, viewport.height() - 3);
        covered.ifPresent(space::take);
        // Short sides leave their costs to the close-up.
        this.shortestWithCost = map.px(map.magnified ? 12 : (covered.isPresent() ? 3 : 1) * CloseUp.SHORTEST_SIDE);
    }

    /** The pill or the bold text of a named node. */
    public static Tag tag(Theme theme, Mark.Named named, String text) {
        Palette palette = theme.palette();
        return switch (named.part()) {
            case GOING_IN -> Tag.pill(text, theme.bold(13), palette.accent());
            case BOUND -> Tag.pill(text, theme.bold(12), palette.parent());
            case POINTED -> Tag.pill(text, theme.bold(12), palette.ink());
            case MOVED -> Tag.pill(text, theme.bold(12), palette.both());
            case MENTIONED -> Tag.plain(text, theme.bold(13), palette.ink());
        };
    }

    void draw() {
        markObstacles();
        map.named.forEach(this::placeNamed);
        map.picture.lead().ifPresent(triangle -> placeCosts(triangle.insertion()));
        if (!map.magnified) {
            map.picture.marks(Mark.Remark.class).forEach(this::placeRemark);
            map.picture.marks(Mark.Pin.class).forEach(this::placePin);
        }
        placeOthers();
        placed.forEach(this::drawLeader);
        placed.forEach(each -> each.tag()
                .draw(map.g, map.palette, each.box().getCenterX(), each.box().getCenterY()));
    }

    private void markObstacles() {
        map.named.forEach(named -> space.take(around(named.node(), NodeLayer.reach(map, named))));
        space.take(around(map.instance.depot(), 1.1 * map.prominent()));
        space.take(around(map.instance.finish(), 1.1 * map.prominent()));
        if (map.visible.length <= MOST_AVOIDED) {
            Arrays.stream(map.visible).forEach(node -> space.spare(around(node, 1.1 * map.radius)));
        }
        if (map.picture.edges() <= MOST_AVOIDED) {
            space.avoid(map.at(map.picture.walk()), false);
        }
        map.picture
                .marks(Mark.Stroke.class)
                .filter(stroke -> stroke.points().size() <= MOST_AVOIDED)
                .limit(MOST_AVOIDED)
                .forEach(stroke -> space.avoid(map.at(stroke), false));
        map.picture
                .marks(Mark.Pin.class)
                .forEach(pin -> space.take(Glyphs.circle(ChangeLayer.place(map, pin), map.px(ChangeLayer.PIN))
                        .getBounds2D()));
        map.picture.marks(Mark.Triangle.class).forEach(triangle -> {
            TriangleLayer.Corners corners = TriangleLayer.Corners.of(map, triangle.insertion());
            corners.sides()
                    .forEach(side -> space.avoid(side, triangle.kind().leads() || !side.contains(corners.node())));
        });
        Precedence precedence = map.instance.precedence();
        (precedence.arcCount() <= ArcLayer.FEW / 2 ? precedence.arcs() : ArcLayer.inPlay(map.picture).stream())
                .forEach(arc -> space.avoid(map.bow(map.at(arc.parent()), map.at(arc.child())), false));
    }

    private Rectangle2D around(int node, double radius) {
        return Glyphs.circle(map.at(node), radius).getBounds2D();
    }

    private void placeNamed(Mark.Named named) {
        Point at = map.at(named.node());
        String text =
                Tag.shortened(named.text(), named.part() == Mark.Named.Part.POINTED ? LONGEST_REMARK : LONGEST_LABEL);
        Point from = lead.map(TriangleLayer.Corners::centroid).orElse(middle);
        if (map.inView(named.node())) {
            double gap = NodeLayer.reach(map, named) + map.px(1.5);
            placeWithPriority(tag(map.theme, named, text), at, gap, angle(from, at), 1, true);
        } else if (!map.magnified
                || lead.filter(corners -> corners.all().contains(at)).isPresent()) {
            // The node is out of view, so label it at the border, where the line to it leaves the view.
            Point start = lead.stream()
                    .flatMap(corners -> Stream.of(corners.node(), corners.from()))
                    .filter(inner::contains)
                    .findFirst()
                    .orElse(middle);
            Pen.clipped(start, at, inner).ifPresent(line -> {
                char arrow = ARROWS.charAt(Math.floorMod(Math.round(angle(start, at) / (Math.PI / 4)), 8));
                Point border = new Point(line.getX2(), line.getY2());
                placeWithPriority(
                        tag(map.theme, named, text + " " + arrow), border, map.px(3), angle(at, start), 1, true);
            });
        }
    }

    private void placeCosts(Insertion insertion) {
        TriangleLayer.Corners corners = lead.orElseThrow();
        double[] costs = {insertion.in(), insertion.out(), insertion.edge()};
        // The new edges' costs go on the node's side and the old edge's cost on the other, so that they do not collide
        // when the triangle is flat.
        double along = angle(corners.from(), corners.to());
        double side = Math.sin(angle(corners.from(), corners.node()) - along) < 0 ? -1 : 1;
        for (int i = 0; i < costs.length; i++) {
            boolean old = i == 2;
            List<Point> ends = corners.sides().get(i);
            Color colour = map.palette.of(old ? Sentence.Tone.OLD_EDGE : Sentence.Tone.NEW_EDGE);
            Tag tag = Tag.capsule(Numbers.grouped(costs[i]), map.theme.bold(12), colour);
            double outward = angle(ends.get(0), ends.get(1)) + (old ? -side : side) * Math.PI / 2;
            boolean due = costs[i] != Matrix.FORBIDDEN && (old ? animation.picked() : animation.pulled() > 0.8);
            Pen.clipped(ends.get(0), ends.get(1), inner)
                    .filter(line -> line.getP1().distance(line.getP2()) >= shortestWithCost)
                    .ifPresent(line ->
                            placeWithPriority(tag, clearestPoint(line, outward, tag), map.px(3), outward, 6, due));
        }
    }

    /**
     * Returns the point on an edge with the most room for its cost. A cost that overlapped another edge would be read
     * as that edge's.
     */
    private Point clearestPoint(Line2D line, double outward, Tag tag) {
        return DoubleStream.of(0.5, 0.35, 0.65, 0.2, 0.8)
                .mapToObj(fraction -> along(line, fraction))
                .min(Comparator.comparingDouble(at -> space.clashBeside(at, map.px(3), outward, tag)))
                .orElseThrow();
    }

    private void placeRemark(Mark.Remark remark) {
        TriangleLayer.Corners corners =
                TriangleLayer.Corners.of(map, remark.triangle().insertion());
        Mark.Triangle.Kind kind = remark.triangle().kind();
        Tag tag = Tag.pill(remark.text(), map.theme.bold(11.5), TriangleLayer.colour(map.palette, kind));
        Point end = kind == Mark.Triangle.Kind.FORBIDDEN ? corners.to() : corners.node();
        Pen.clipped(corners.from(), end, inner).ifPresent(line -> {
            // Keep the remark away from the named nodes, or it would seem to be about one of them.
            Point at = DoubleStream.of(0.5, 0.35, 0.65)
                    .mapToObj(fraction -> along(line, fraction))
                    .max(Comparator.comparingDouble(this::distanceToNamed))
                    .orElseThrow();
            placeWithPriority(tag, at, map.px(7), angle(corners.node(), at), 1, animation.picked());
        });
    }

    private void placePin(Mark.Pin pin) {
        Point at = ChangeLayer.place(map, pin);
        if (map.viewport.shows(at, 0)) {
            Tag tag = Tag.pill(pin.text(), map.theme.bold(11.5), ChangeLayer.colour(map.palette, pin));
            placeWithPriority(tag, at, map.px(ChangeLayer.PIN + 4), -Math.PI / 4, 1, true);
        }
    }

    private double distanceToNamed(Point point) {
        return map.named.stream()
                .mapToDouble(named -> map.at(named.node()).distanceTo(point))
                .min()
                .orElse(0);
    }

    private void placeOthers() {
        boolean busy = map.receding || map.compared;
        if (map.magnified) {
            return;
        }
        boolean roomy = map.spacing >= (busy ? LEAST_SPACING_IF_BUSY : LEAST_SPACING);
        List<Integer> listed =
                map.picture.mark(Mark.Listed.class).map(Mark.Listed::nodes).orElse(List.of());
        Font font = map.theme.regular(map.spacing > 85 ? 13.5 : map.spacing > 60 ? 12 : 10.5);
        Set<Integer> nodes = new LinkedHashSet<>(listed);
        if (roomy) {
            Arrays.stream(map.visible).forEach(nodes::add);
        }
        for (int node : nodes) {
            if (map.inView(node) && !map.isNamed(node)) {
                boolean faint = (map.receding && !listed.contains(node))
                        || map.picture.presence().apply(node) == Presence.WAITING;
                String label = Tag.shortened(map.instance.label(node), LONGEST_LABEL);
                Tag tag = Tag.plain(label, font, faint ? map.palette.muted() : map.palette.ink());
                boolean end = node == map.instance.depot() || node == map.instance.end();
                double gap = 1.15 * (end ? map.prominent() : map.radius) + map.px(2);
                Point at = map.at(node);
                double outward = angle(middle, at);
                space.beside(at, gap, outward, tag)
                        .or(() -> listed.contains(node) ? space.near(at, gap, outward, 1, tag) : Optional.empty())
                        .ifPresent(box -> placed.add(new Placed(tag, box, at, gap)));
            }
        }
    }

    /**
     * Places a tag that has priority. If the animation has not reached it yet ({@code due} is false), its place is
     * only reserved.
     */
    private void placeWithPriority(Tag tag, Point at, double gap, double towards, double firmness, boolean due) {
        space.near(at, gap, towards, firmness, tag)
                .filter(box -> due)
                .ifPresent(box -> placed.add(new Placed(tag, box, at, gap)));
    }

    private void drawLeader(Placed each) {
        Point anchor = each.anchor();
        Point nearest = Glyphs.nearest(each.box(), anchor);
        double distance = anchor.distanceTo(nearest);
        if (distance > 1.45 * each.gap() + map.px(1)) {
            map.pen.solid(each.tag().colour(), 1).line(anchor.towards(nearest, 0.6 * each.gap() / distance), nearest);
        }
    }

    private static Point along(Line2D line, double fraction) {
        return new Point(line.getX1(), line.getY1()).towards(new Point(line.getX2(), line.getY2()), fraction);
    }

    private static double angle(Point from, Point to) {
        return Math.atan2(to.y() - from.y(), to.x() - from.x());
    }
}
