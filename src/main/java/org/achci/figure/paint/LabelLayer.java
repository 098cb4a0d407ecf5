package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.achci.figure.scene.Ink;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.Presence;
import org.achci.format.Numbers;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/** Labels and notes, each on the freest side of its point. A label with no room is left out, unless it is in focus. */
final class LabelLayer {
    private static final double LEAST_SPACING = 44;
    private static final int SIDES = 12;
    private static final int LONGEST_LABEL = 24;
    private static final int MOST_ARCS_AVOIDED = 20;

    private final MapFrame map;
    private final boolean roomy;
    private final Point middle;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    LabelLayer(MapFrame map) {
        this.map = map;
        this.roomy = map.spacing >= LEAST_SPACING;
        this.middle = new Point(map.viewport.width() / 2, map.viewport.height() / 2);
    }

    void draw() {
        BitSet stars = map.stars;
        BitSet ringed = Tour.of(map.picture.marks(Mark.Selected.class).mapToInt(Mark.Selected::node))
                .asSet();
        BitSet wanted = Tour.of(map.picture.marks(Mark.Focus.class).mapToInt(Mark.Focus::node))
                .asSet();
        wanted.or(stars);
        // The sentence names the ends of the chosen edge, so they must be found.
        Set<Point> ends = map.picture
                .strokes(Ink.OLD_EDGE)
                .flatMap(stroke -> stroke.points().stream())
                .collect(Collectors.toSet());
        Arrays.stream(map.visible)
                .filter(node -> ends.contains(map.instance.position(node)))
                .forEach(wanted::set);
        IntToDoubleFunction radius = node -> stars.get(node)
                        || ringed.get(node)
                        || node == map.instance.end()
                        || (node == map.instance.depot() && map.instance.open())
                ? 2 * NodeLayer.prominent(map)
                : 1.25 * map.radius;

        int[] labelled = IntStream.concat(
                        wanted.stream().filter(map::inView), roomy ? Arrays.stream(map.visible) : IntStream.empty())
                .distinct()
                .toArray();
        Arrays.stream(labelled)
                .forEach(node -> taken.add(
                        Glyphs.circle(map.at(node), radius.applyAsDouble(node)).getBounds2D()));
        map.picture
                .marks(Mark.Cross.class)
                .forEach(cross -> taken.add(Glyphs.circle(map.viewport.toScreen(cross.at()), NodeLayer.prominent(map))
                        .getBounds2D()));
        if (roomy) {
            gatherLines();
        }
        List<Mark.Note> notes = map.picture.marks(Mark.Note.class).toList();
        Optional<Tour> order =
                map.picture.marks(Mark.Order.class).map(Mark.Order::tour).findFirst();
        for (int node : labelled) {
            // A note on a node names it, in place of its label.
            if (notes.stream().noneMatch(note -> !note.alarm() && note.at().equals(map.instance.position(node)))) {
                drawLabel(
                        node,
                        radius.applyAsDouble(node),
                        wanted.get(node),
                        order.map(tour -> tour.placeOf(node)).orElse(0));
            }
        }
        notes.forEach(this::drawNote);
    }

    private void gatherLines() {
        map.picture
                .marks(Mark.Stroke.class)
                .filter(stroke -> stroke.ink() != Ink.VALID_SEGMENT && stroke.ink() != Ink.SHADOW)
                .forEach(stroke -> gather(
                        stroke.points().stream().map(map.viewport::toScreen).toList()));
        if (map.instance.precedence().arcCount() <= MOST_ARCS_AVOIDED) {
            map.instance.precedence().arcs().forEach(arc -> gather(map.bow(map.at(arc.parent()), map.at(arc.child()))));
        }
    }

    private void gather(List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            map.clipped(points.get(i - 1), points.get(i)).ifPresent(lines::add);
        }
    }

    private void drawLabel(int node, double radius, boolean wanted, int visit) {
        double size = map.spacing > 90 ? 14 : wanted || map.spacing > 60 ? 12 : 10.5;
        Font font = wanted ? map.theme.bold(size) : map.theme.regular(size);
        Font visitFont = map.theme.bold(size - 1);
        String label = map.instance.label(node);
        String text = label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label;
        String ordinal = visit > 0 ? Numbers.ordinal(visit) : "";
        double indent = Fonts.width(font, ordinal.isEmpty() ? text : text + " ");
        Rectangle2D box = freest(
                map.at(node),
                radius + 2 * map.theme.scale(),
                indent + Fonts.width(visitFont, ordinal),
                font.getSize2D());
        if (!wanted && taken.stream().anyMatch(box::intersects)) {
            return;
        }
        taken.add(box);
        double baseline = box.getMaxY() - 0.14 * font.getSize2D();
        boolean waiting = !wanted && map.picture.presence().apply(node) == Presence.WAITING;
        drawText(text, font, waiting ? map.palette.muted() : map.palette.ink(), box.getX(), baseline);
        if (!ordinal.isEmpty()) {
            drawText(ordinal, visitFont, map.palette.accent(), box.getX() + indent, baseline);
        }
    }

    /** On a rim of paper, so that it can be read where it crosses a line. */
    private void drawText(String text, Font font, Color colour, double x, double baseline) {
        map.g.setColor(map.palette.paper());
        map.g.setStroke(map.theme.solid(3));
        map.g.draw(Fonts.outline(font, text, x, baseline));
        Fonts.draw(map.g, text, font, colour, x, baseline);
    }

    private void drawNote(Mark.Note note) {
        Font font = map.theme.bold(12);
        double pad = 0.6 * font.getSize2D();
        Point at = map.viewport.toScreen(note.at());
        double gap = 2.2 * NodeLayer.prominent(map);
        Rectangle2D box = DoubleStream.of(gap, 2.5 * gap, 4 * gap)
                .mapToObj(away -> freest(at, away, Fonts.width(font, note.text()) + 2 * pad, 1.8 * font.getSize2D()))
                .min(Comparator.comparingLong(this::clash))
                .orElseThrow();
        taken.add(box);
        map.g.setColor(note.alarm() ? map.palette.alarm() : map.palette.ink());
        // A leader, since the nearest free place may be some way off.
        Point nearest =
                new Point(Math.max(box.getMinX() + pad, Math.min(box.getMaxX() - pad, at.x())), box.getCenterY());
        map.g.setStroke(map.theme.solid(1));
        map.line(at.towards(nearest, Math.min(1, 0.6 * gap / at.distanceTo(nearest))), nearest);
        map.g.fill(new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 1.5 * pad, 1.5 * pad));
        Fonts.draw(
                map.g,
                note.text(),
                font,
                map.palette.paper(),
                box.getX() + pad,
                box.getCenterY() + 0.36 * font.getSize2D());
    }

    /** Tries the sides from the outward one on, which is free of the hull and most lines. */
    private Rectangle2D freest(Point at, double gap, double width, double height) {
        double outward = Math.atan2(at.y() - middle.y(), at.x() - middle.x());
        Rectangle2D freest = new Rectangle2D.Double();
        long least = Long.MAX_VALUE;
        for (int side = 0; side < SIDES && least > 0; side++) {
            double angle = outward + (side % 2 == 0 ? side : -side - 1) * Math.PI / SIDES;
            double dx = Math.cos(angle);
            double dy = Math.sin(angle);
            double reach = Math.min((gap + width / 2) / Math.abs(dx), (gap + height / 2) / Math.abs(dy));
            Rectangle2D box = new Rectangle2D.Double(
                    at.x() + dx * reach - width / 2, at.y() + dy * reach - height / 2, width, height);
            long clash = clash(box);
            if (clash < least) {
                freest = box;
                least = clash;
            }
        }
        return freest;
    }

    /** Leaving the view is worst, then covering text or a node, then crossing a line. */
    private long clash(Rectangle2D box) {
        boolean inView = new Rectangle2D.Double(0, 0, map.viewport.width(), map.viewport.height()).contains(box);
        return (inView ? 0 : 1_000)
                + 20 * taken.stream().filter(box::intersects).count()
                + lines.stream().filter(box::intersectsLine).count();
    }
}
