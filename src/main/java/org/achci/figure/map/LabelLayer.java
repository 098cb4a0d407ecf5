package org.achci.figure.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.map.LabelSpace.Anchor;
import org.achci.figure.map.LabelSpace.Label;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Pen;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.format.text.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Matrix;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.achci.problem.Role;
import org.achci.problem.Tour;
import org.achci.solve.Insertion;

/**
 * Places and draws the text on a map, in order of priority: the nodes that the step names, which always show; the
 * costs of its triangle; and then the other nodes, where there is room. A label that the animation has not
 * reached yet has its place reserved, so that the others do not jump.
 */
public final class LabelLayer {
    private static final int LONGEST_LABEL = 24;
    private static final int LONGEST_REMARK = 60;
    private static final int MOST_AVOIDED = 400;

    /** A cost beside a shorter side, in pixels, could not be told from that of the next. */
    private static final double SHORTEST_WITH_COST = 12;

    /** The smallest node spacing at which ordinary nodes are labelled: on a single map, and beside a second one. */
    private static final double LEAST_SPACING = 42;

    private static final double LEAST_SPACING_IF_COMPARED = 62;

    /** The arrows for the eight directions, clockwise from the right. */
    private static final String ARROWS = "→↘↓↙←↖↑↗";

    private static final int MOST_SPOTS_TRIED = 30;

    /** The firmness of a label that would mislead if it strayed from its line. */
    private static final double FIRM = 6;

    /** The points of a line that may take its label, as fractions of its length, from the middle outwards. */
    private static final List<Double> FRACTIONS = List.of(0.5, 0.35, 0.65, 0.2, 0.8);

    private final MapFrame map;

    private final LabelSpace space;
    private final Optional<TriangleLayer.Corners> lead;
    private final Point middle;
    private final Box inner;

    private final List<Label> placed = new ArrayList<>();

    LabelLayer(MapFrame map) {
        Viewport viewport = map.viewport;
        this.map = map;

        this.space = new LabelSpace(viewport.width(), viewport.height(), map.theme.scale());
        this.lead = map.picture.mainTriangle().map(triangle -> TriangleLayer.Corners.of(map, triangle.insertion()));
        this.middle = new Point(viewport.width() / 2, viewport.height() / 2);
        this.inner = new Box(3, 3, viewport.width() - 3, viewport.height() - 3);
    }

    /** The pill or the bold text of a named node. */
    public static Badge badge(Theme theme, Mark.Named named, String text) {
        Palette palette = theme.palette();
        return switch (named.part()) {
            case GOING_IN -> Badge.pill(text, theme.bold(13), palette.accent());
            case BOUND -> Badge.pill(text, theme.bold(12), palette.parent());
            case POINTED -> Badge.pill(text, theme.bold(12), palette.ink());
            case FORCED -> Badge.pill(text, theme.bold(14), palette.alarm());
            case MOVED -> Badge.pill(text, theme.bold(12), palette.both());
            case MENTIONED -> Badge.plain(text, theme.bold(13), palette.ink());
        };
    }

    /**
     * Draws all the labels of a map, and returns where they went.
     *
     * @param besideCloseUp whether a close-up has the costs of the short sides
     * @param compared whether another map stands beside this one
     */
    List<Rectangle2D> draw(boolean besideCloseUp, boolean compared) {
        placeEssential(besideCloseUp ? 3 * CloseUp.SHORTEST_SIDE : SHORTEST_WITH_COST);
        map.picture.marks(Mark.Remark.class).forEach(this::placeRemark);
        map.picture.marks(Mark.Pin.class).forEach(this::placePin);
        placeDepot();
        placeValidSegment();
        WhyLayer.of(map).ifPresent(this::placeHull);
        placeOthers(compared ? LEAST_SPACING_IF_COMPARED : LEAST_SPACING);
        SnapGridLayer.drawNumbers(map, space);
        drawPlaced();
        return placed.stream().map(Label::box).toList();
    }

    /** Draws only the named nodes and the costs, clear of the close-up's caption. */
    void drawInCloseUp(Rectangle2D caption) {
        space.take(caption);
        placeEssential(SHORTEST_WITH_COST);
        drawPlaced();
    }

    private void placeEssential(double shortestWithCost) {
        markObstacles();
        DistanceLayer.drawCosts(map, space);
        OptionalInt labelled =
                map.picture.mark(Mark.Costliest.class).map(this::placeCostliest).orElse(OptionalInt.empty());
        for (Mark.Named named : map.named) {
            if (!labelled.equals(OptionalInt.of(named.node()))) {
                placeNamed(named);
            }
        }
        map.picture.mainTriangle().ifPresent(triangle -> placeCosts(triangle.insertion(), map.px(shortestWithCost)));
    }

    private void drawPlaced() {
        placed.forEach(this::drawLeader);
        placed.forEach(each -> each.badge()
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
                .forEach(pin -> space.take(Shapes.circle(ChangeLayer.place(map, pin), map.px(ChangeLayer.PIN))
                        .getBounds2D()));
        map.picture.marks(Mark.Triangle.class).forEach(triangle -> {
            TriangleLayer.Corners corners = TriangleLayer.Corners.of(map, triangle.insertion());
            corners.sides()
                    .forEach(side -> space.avoid(side, triangle.kind().isMain() || !side.contains(corners.node())));
        });
        WhyLayer.of(map).ifPresent(why -> why.markObstacles(space));
        Precedence precedence = map.instance.precedence();
        (precedence.arcCount() <= ArcLayer.FEW / 2 && !map.picture.aboutOneStep()
                        ? precedence.arcs()
                        : ArcLayer.inPlay(map.picture).stream())
                .forEach(arc -> space.avoid(map.bow(map.at(arc.parent()), map.at(arc.child())), false));
    }

    private Rectangle2D around(int node, double radius) {
        return Shapes.circle(map.at(node), radius).getBounds2D();
    }

    private void placeNamed(Mark.Named named) {
        Point at = map.at(named.node());
        String label = Badge.shortened(named.text(), isRemark(named) ? LONGEST_REMARK : LONGEST_LABEL);
        String text = !map.magnified && map.picture.aboutOneStep() ? explained(named, label) : label;
        Point from = lead.map(TriangleLayer.Corners::centroid).orElse(middle);
        if (map.inView(named.node())) {
            double disc = WhyLayer.of(map).map(why -> why.radius(named.node())).orElse(0.0);
            double gap = Math.max(NodeLayer.reach(map, named), 0.7 * disc) + map.px(1.5);
            placeWithPriority(badge(map.theme, named, text), new Anchor(at, gap, angle(from, at)));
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
                Anchor border = new Anchor(Shapes.along(line, 1), map.px(3), angle(at, start));
                placeWithPriority(badge(map.theme, named, text + " " + arrow), border);
            });
        }
    }

    /** Whether the text says more than the node's name, and so may be longer. */
    private boolean isRemark(Mark.Named named) {
        return named.part() == Mark.Named.Part.POINTED
                || map.picture.mark(Mark.Forced.class).isPresent();
    }

    /** Says in place what the star and the depot are, so that the legend need not. */
    private String explained(Mark.Named named, String label) {
        if (named.part() == Mark.Named.Part.GOING_IN
                && map.picture.marks(Mark.Triangle.class).anyMatch(each -> each.kind() == Mark.Triangle.Kind.CHOSEN)) {
            return label + " goes in";
        }
        return named.node() == map.instance.depot() && named.part() == Mark.Named.Part.MENTIONED ? depotText() : label;
    }

    private String depotText() {
        String role = map.instance.open() ? "start" : "depot";
        return (map.instance.label(map.instance.depot()).equalsIgnoreCase(role) ? "" : role + " ")
                + Badge.shortened(map.instance.label(map.instance.depot()), LONGEST_LABEL);
    }

    /** Every valid segment ends at the depot, so a step always labels it. */
    private void placeDepot() {
        int depot = map.instance.depot();
        if (map.picture.aboutOneStep() && map.inView(depot)) {
            map.legend.labelledInPlace(Role.DEPOT);
            if (!map.isNamed(depot)) {

                Badge badge = Badge.plain(depotText(), map.theme.regular(12), map.palette.depot());
                placeWithPriority(badge, outwards(map.at(depot), 1.15 * map.prominent() + map.px(2)));
            }
        }
    }

    /** Names the band with its node, and the rest of the subtour, if the band rules any edge out. */
    private void placeValidSegment() {
        BitSet notAllowed = map.picture.notAllowed();
        Optional<Integer> node = map.picture.spot().map(Mark.Spot::node);
        if (!notAllowed.isEmpty()) {
            String whose = node.map(each -> " for " + Badge.shortened(map.instance.label(each), LONGEST_LABEL))
                    .orElse("");
            Tour walk = map.picture.walk();
            List<Line2D> lines = IntStream.range(0, map.picture.edges() > MOST_AVOIDED ? 0 : map.picture.edges())
                    .mapToObj(edge -> Shapes.line(map.at(walk.node(edge)), map.at(walk.node(edge + 1))))
                    .toList();
            placeBeside(
                    lines,
                    edge -> !notAllowed.get(edge),
                    Badge.plain(LegendKey.VALID_SEGMENT.text() + whose, map.theme.bold(13), map.palette.bandText()),
                    map.px(WalkLayer.bandWidth(map) / 2 + 2));
            placeBeside(
                    lines,
                    notAllowed::get,
                    Badge.plain("not allowed" + whose, map.theme.regular(13), map.palette.muted()),
                    map.px(8));
        }
    }

    /** Puts a badge beside whichever of some edges has most room. It is left out if it would seem to be about another edge. */
    private void placeBeside(List<Line2D> lines, IntPredicate wanted, Badge badge, double gap) {
        int[] edges = IntStream.range(0, map.picture.edges()).filter(wanted).toArray();
        Stream<Anchor> anchors = IntStream.iterate(
                        0, at -> at < edges.length, at -> at + 1 + edges.length / MOST_SPOTS_TRIED)
                .mapToObj(at -> map.stretch(edges[at], edges[at] + 1))
                .flatMap(ends -> beside(ends, 0.5, gap, badge))
                .filter(anchor -> speaksOf(lines, wanted, LabelSpace.boxAt(anchor, badge)));
        space.clearest(anchors, badge)
                .flatMap(anchor -> space.exactly(anchor, badge))
                .ifPresent(placed::add);
    }

    /** Whether a box lies on no edge, and the edges nearest to its middle and to its two ends are among the wanted ones. */
    private static boolean speaksOf(List<Line2D> edges, IntPredicate wanted, Rectangle2D box) {
        return edges.stream().noneMatch(box::intersectsLine)
                && Stream.of(box.getMinX(), box.getCenterX(), box.getMaxX())
                        .flatMap(x -> IntStream.range(0, edges.size())
                                .boxed()
                                .min(Comparator.comparingDouble(
                                        edge -> edges.get(edge).ptSegDistSq(x, box.getCenterY())))
                                .stream())
                        .allMatch(wanted::test);
    }

    /** Names the hull outside whichever of its sides has most room. */
    private void placeHull(WhyLayer why) {
        Badge badge = Badge.plain(why.forced().hullName(), map.theme.bold(14), map.palette.depot());
        List<Point> outline = why.outline();
        Point centre = Point.centroid(outline);
        Stream<Anchor> outside = IntStream.range(1, outline.size())
                .boxed()
                .flatMap(corner -> beside(outline.subList(corner - 1, corner + 1), 0.5, map.px(2), badge))
                .filter(side -> outline.size() <= 3 || Math.cos(side.towards() - angle(centre, side.at())) >= 0);
        space.clearest(outside, badge)
                .flatMap(anchor -> space.near(anchor, badge, FIRM))
                .ifPresent(placed::add);
    }

    /** Returns an anchor on either side of a point of a line, if that is in view. The whole badge clears the line by the gap. */
    private Stream<Anchor> beside(List<Point> ends, double fraction, double gap, Badge badge) {
        Point at = ends.get(0).towards(ends.get(1), fraction);
        double along = angle(ends.get(0), ends.get(1));
        double rise = Math.abs(Math.sin(along));
        double run = Math.abs(Math.cos(along));
        // A badge stands level with a steep line, and above or below a flat one, whichever brings it nearer.
        double level = (gap + run * badge.height() / 2) / rise;
        double above = (gap + rise * badge.width() / 2) / run;
        return (level < above ? Stream.of(0.0, Math.PI) : Stream.of(Math.PI / 2, -Math.PI / 2))
                .filter(towards -> inner.contains(at))
                .map(towards -> new Anchor(at, Math.min(level, above), towards));
    }

    private void placeCosts(Insertion insertion, double shortestWithCost) {
        Animation animation = map.picture.animation();
        TriangleLayer.Corners corners = lead.orElseThrow();
        double[] costs = {insertion.in(), insertion.out(), insertion.edge()};
        // The new edges' costs go on the node's side and the old edge's cost on the other, so that they do not collide
        // when the triangle is flat.
        double along = angle(corners.from(), corners.to());
        double side = Math.sin(angle(corners.from(), corners.node()) - along) < 0 ? -1 : 1;
        for (int i = 0; i < costs.length; i++) {
            boolean old = i == 2;
            List<Point> ends = corners.sides().get(i);
            Color colour = old ? map.palette.oldEdge() : map.palette.accent();
            Badge badge = Badge.capsule(Numbers.grouped(costs[i]), map.theme.bold(12), colour);
            double outward = angle(ends.get(0), ends.get(1)) + (old ? -side : side) * Math.PI / 2;
            boolean due = costs[i] != Matrix.FORBIDDEN && (old ? animation.picked() : animation.stretched() > 0.8);
            Pen.clipped(ends.get(0), ends.get(1), inner)
                    .filter(line -> line.getP1().distance(line.getP2()) >= shortestWithCost)
                    // A cost that overlapped another edge would be read as that edge's.
                    .flatMap(line -> space.clearest(
                            FRACTIONS.stream()
                                    .map(fraction -> new Anchor(Shapes.along(line, fraction), map.px(3), outward)),
                            badge))
                    .flatMap(anchor -> space.near(anchor, badge, FIRM))
                    .filter(label -> due)
                    .ifPresent(placed::add);
        }
    }

    private void placeRemark(Mark.Remark remark) {
        TriangleLayer.Corners corners =
                TriangleLayer.Corners.of(map, remark.triangle().insertion());
        Mark.Triangle.Kind kind = remark.triangle().kind();
        Badge badge = Badge.pill(remark.text(), map.theme.bold(12.5), TriangleLayer.colour(map.palette, kind));
        Point end = kind == Mark.Triangle.Kind.FORBIDDEN ? corners.to() : corners.node();
        Pen.clipped(corners.from(), end, inner)
                .map(line -> List.of(Shapes.along(line, 0), Shapes.along(line, 1)))
                .flatMap(ends -> space.clearest(
                        FRACTIONS.stream().flatMap(fraction -> beside(ends, fraction, map.px(3), badge)), badge))
                .flatMap(anchor -> space.near(new Anchor(anchor.at(), map.px(7), anchor.towards()), badge, FIRM))
                .filter(label -> map.picture.animation().picked())
                .ifPresent(placed::add);
    }

    /** Labels the part of the cost that changed most. Returns its node, if it has one, which then needs no other label. */
    private OptionalInt placeCostliest(Mark.Costliest part) {
        Point at = ChangeLayer.place(map, part);
        if (!map.viewport.shows(at, 0)) {
            return OptionalInt.empty();
        }
        double gap = part.node().isPresent() ? ChangeLayer.ring(map) + map.px(3) : map.px(8);
        part.node().ifPresent(node -> space.take(around(node, ChangeLayer.ring(map))));
        Badge badge = Badge.pill(part.text(), map.theme.bold(17), ChangeLayer.colour(map.palette, part));
        placeWithPriority(badge, outwards(at, gap));
        return part.node();
    }

    private void placePin(Mark.Pin pin) {
        Point at = ChangeLayer.place(map, pin);
        if (map.viewport.shows(at, 0)) {
            Badge badge = Badge.pill(pin.text(), map.theme.bold(11.5), map.palette.ink());
            placeWithPriority(badge, new Anchor(at, map.px(ChangeLayer.PIN + 4), -Math.PI / 4));
        }
    }

    private void placeOthers(double leastSpacing) {
        List<Integer> listed =
                map.picture.mark(Mark.Listed.class).map(Mark.Listed::nodes).orElse(List.of());
        Font font = map.theme.regular(map.spacing > 85 ? 13.5 : map.spacing > 60 ? 12 : 10.5);
        Set<Integer> nodes = new LinkedHashSet<>(listed);
        if (!map.receding && map.spacing >= leastSpacing) {
            Arrays.stream(map.visible).forEach(nodes::add);
        }
        for (int node : nodes) {
            if (map.inView(node)
                    && !map.isNamed(node)
                    && !(map.picture.aboutOneStep() && node == map.instance.depot())) {
                boolean faint = map.picture.nodeState().apply(node) == NodeState.WAITING;
                String label = Badge.shortened(map.instance.label(node), LONGEST_LABEL);
                Badge badge = Badge.plain(label, font, faint ? map.palette.muted() : map.palette.ink());
                boolean end = node == map.instance.depot() || node == map.instance.end();
                Anchor anchor = outwards(map.at(node), 1.15 * (end ? map.prominent() : map.radius) + map.px(2));
                space.beside(anchor, badge)
                        .or(() -> listed.contains(node) ? space.near(anchor, badge, 1) : Optional.empty())
                        .ifPresent(placed::add);
            }
        }
    }

    private void placeWithPriority(Badge badge, Anchor anchor) {
        space.near(anchor, badge, 1).ifPresent(placed::add);
    }

    /** Returns an anchor that faces away from the middle of the map. */
    private Anchor outwards(Point at, double gap) {
        return new Anchor(at, gap, angle(middle, at));
    }

    private void drawLeader(Label label) {
        Point at = label.anchor().at();
        double gap = label.anchor().gap();
        Point nearest = Shapes.nearest(label.box(), at);
        double distance = at.distanceTo(nearest);
        if (distance > 1.45 * gap + map.px(1)) {
            map.pen.solid(label.badge().colour(), 1).line(at.towards(nearest, 0.6 * gap / distance), nearest);
        }
    }

    private static double angle(Point from, Point to) {
        return Math.atan2(to.y() - from.y(), to.x() - from.x());
    }
}
