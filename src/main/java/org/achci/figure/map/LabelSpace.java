package org.achci.figure.map;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Shapes;
import org.achci.problem.Point;

/**
 * Tracks the free space on a map. It finds each badge a place that overlaps no other badge, and as few nodes and lines as
 * possible.
 */
final class LabelSpace {
    private static final int SIDES = 16;
    private static final double NEAR = 150;
    private static final double WIDEST_MARGIN = 9;

    /**
     * The penalties for covering a node, crossing a line or an important line, a leader line that crosses a badge, and
     * lying opposite the preferred side.
     */
    private static final double NODE = 22;

    private static final double LINE = 7;
    private static final double KEY_LINE = 45;
    private static final double LEADER = 60;
    private static final double TURN = 10;

    /**
     * Where a badge belongs: beside a point, and at least a gap away from it.
     *
     * @param towards the preferred direction from the point, in radians
     */
    record Anchor(Point at, double gap, double towards) {}

    /** A badge that has its place. */
    record Label(Badge badge, Rectangle2D box, Anchor anchor) {}

    /** A line that text should keep off, and how much that matters. */
    private record Obstacle(Line2D line, double cost) {}

    private final Rectangle2D view;
    private final double scale;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Rectangle2D> nodes = new ArrayList<>();
    private final List<Obstacle> lines = new ArrayList<>();

    LabelSpace(double width, double height, double scale) {
        this.view = new Rectangle2D.Double(2, 2, width - 4, height - 4);
        this.scale = scale;
    }

    /** Reserves a box that no badge may cover. */
    void take(Rectangle2D box) {
        taken.add(box);
    }

    /** Reserves a box if it is in view and covers no badge, node or line, and returns whether it did. */
    boolean takeIfClear(Rectangle2D box) {
        boolean clear = isFree(box) && clash(box, lines, nodes) == 0;
        if (clear) {
            take(box);
        }
        return clear;
    }

    /** Marks a node's box, which only a badge with priority may cover. */
    void spare(Rectangle2D node) {
        nodes.add(node);
    }

    void avoid(List<Point> points, boolean key) {
        for (int i = 1; i < points.size(); i++) {
            lines.add(new Obstacle(Shapes.line(points.get(i - 1), points.get(i)), key ? KEY_LINE : LINE));
        }
    }

    /** Reserves and returns a place directly beside an anchor, or returns empty if none is free. */
    Optional<Label> beside(Anchor anchor, Badge badge) {
        return find(anchor, badge, 0, 1);
    }

    /**
     * Reserves and returns the nearest free place to an anchor, for a badge that must be shown. It may cover nodes.
     *
     * @param firmness multiplies the penalties for leaving the anchor's direction and for covering lines and nodes
     */
    Optional<Label> near(Anchor anchor, Badge badge, double firmness) {
        return find(anchor, badge, Math.max(view.getWidth(), view.getHeight()), firmness);
    }

    /** Returns the anchor that has most room for a badge on its preferred side. A narrower gap counts for a little. */
    Optional<Anchor> clearest(Stream<Anchor> anchors, Badge badge) {
        return anchors.min(Comparator.comparingDouble(anchor -> {
            Rectangle2D box = boxAt(anchor, badge);
            // A badge should stand as clear of other lines as of its own, which may be a wide band.
            double margin = Math.min(anchor.gap(), WIDEST_MARGIN * scale) - scale;
            return anchor.gap() / (4 * scale) + clash(grown(box, margin), lines, nodes) + (isFree(box) ? 0 : LEADER);
        }));
    }

    static Rectangle2D boxAt(Anchor anchor, Badge badge) {
        return placed(anchor.at(), anchor.gap(), anchor.towards(), badge);
    }

    /** Reserves and returns the place on an anchor's preferred side, or returns empty if that is not free. */
    Optional<Label> exactly(Anchor anchor, Badge badge) {
        Optional<Rectangle2D> box = Optional.of(boxAt(anchor, badge)).filter(this::isFree);
        box.ifPresent(this::take);
        return box.map(free -> new Label(badge, free, anchor));
    }

    private boolean isFree(Rectangle2D box) {
        return view.contains(box) && taken.stream().noneMatch(box::intersects);
    }

    private Optional<Label> find(Anchor anchor, Badge badge, double furthest, double firmness) {
        Point at = anchor.at();
        double reach = anchor.gap() + badge.width() + (furthest > 0 ? NEAR * scale : badge.height());
        Rectangle2D around = new Rectangle2D.Double(at.x() - reach, at.y() - reach, 2 * reach, 2 * reach);
        List<Obstacle> nearLines = lines.stream()
                .filter(each -> around.intersectsLine(each.line()))
                .toList();
        List<Rectangle2D> nearNodes = nodes.stream().filter(around::intersects).toList();
        Rectangle2D best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double away = 0; away <= furthest && away / scale < least; away += 13 * scale) {
            for (int side = 0; side < SIDES; side++) {
                double swing = (side % 2 == 0 ? side : -side - 1) * Math.PI / SIDES;
                double cost = away / scale + firmness * TURN * Math.abs(swing) / Math.PI;
                if (cost >= least) {
                    continue;
                }
                Rectangle2D box = placed(at, anchor.gap() + away, anchor.towards() + swing, badge);
                if (!isFree(box) || (furthest == 0 && nearNodes.stream().anyMatch(box::intersects))) {
                    continue;
                }
                cost += firmness * clash(box, nearLines, nearNodes) + (away > 0 ? LEADER * badgesCrossed(at, box) : 0);
                if (cost < least) {
                    best = box;
                    least = cost;
                }
            }
        }
        Optional<Rectangle2D> found = Optional.ofNullable(best);
        found.ifPresent(box -> take(grown(box, scale)));
        return found.map(box -> new Label(badge, box, anchor));
    }

    private static Rectangle2D placed(Point at, double gap, double angle, Badge badge) {
        double dx = Math.cos(angle);
        double dy = Math.sin(angle);
        double reach = Math.min((gap + badge.width() / 2) / Math.abs(dx), (gap + badge.height() / 2) / Math.abs(dy));
        return badge.around(at.x() + dx * reach, at.y() + dy * reach);
    }

    private static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    private static double clash(Rectangle2D box, List<Obstacle> lines, List<Rectangle2D> nodes) {
        double cost = 0;
        for (Obstacle each : lines) {
            cost += box.intersectsLine(each.line()) ? each.cost() : 0;
        }
        for (Rectangle2D node : nodes) {
            cost += node.intersects(box) ? NODE : 0;
        }
        return cost;
    }

    private long badgesCrossed(Point at, Rectangle2D box) {
        return taken.stream()
                .filter(other -> !other.contains(at.x(), at.y())
                        && other.intersectsLine(at.x(), at.y(), box.getCenterX(), box.getCenterY()))
                .count();
    }
}
