package org.achci.figure.strip;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.achci.figure.map.LabelLayer;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.format.text.Numbers;
import org.achci.problem.Tour;

/**
 * Draws the labels under the strip's line: the named nodes always, the others where they fit, and a count for each
 * stretch that is too compressed to show its nodes.
 */
final class StripLabels {
    private static final int LONGEST_LABEL = 14;

    private record WantedLabel(Badge badge, double x) {}

    private final Graphics2D g;
    private final StripLayout layout;
    private final Picture picture;
    private final Theme theme;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final Set<Integer> labelled = new HashSet<>();

    StripLabels(Graphics2D g, StripLayout layout) {
        this.g = g;
        this.layout = layout;
        this.picture = layout.picture;
        this.theme = layout.theme;
    }

    void draw() {
        drawNamed();
        Tour walk = picture.walk();
        int last = walk.size() - 1;
        drawPlain(0);
        drawPlain(last);
        int closedFrom = -1;
        for (int place = 1; place <= last; place++) {
            double room = layout.roomAt(place);
            // A labelled node ends a stretch, since a count reads as the number of nodes between the labels beside it.
            if (place < last && room < Strip.LEAST_ROOM * theme.scale() && !labelled.contains(walk.node(place))) {
                closedFrom = closedFrom < 0 ? place : closedFrom;
                continue;
            }
            if (closedFrom >= 0) {
                drawCount(closedFrom, place);
            }
            closedFrom = -1;
            if (place < last && room * layout.labelRows >= 15 * theme.scale()) {
                drawPlain(place);
            }
        }
    }

    /**
     * Draws the labels of the named nodes. Overlapping ones are pushed apart, and left out only if the line is too
     * short for them all.
     */
    private void drawNamed() {
        double between = 2 * theme.scale();
        double room = layout.width - between;
        List<WantedLabel> wanted = new ArrayList<>();
        for (Mark.Named named : picture.named()) {
            OptionalDouble x = xOf(named.node());
            Badge badge = LabelLayer.badge(theme, named, label(named.node()) + ordinal(named));
            if (x.isPresent() && badge.width() + between <= room) {
                wanted.add(new WantedLabel(badge, x.getAsDouble()));
                room -= badge.width() + between;
                if (named.node() != picture.walk().node(0)) {
                    labelled.add(named.node());
                }
            }
        }
        wanted.sort(Comparator.comparingDouble(WantedLabel::x));
        double[] left = new double[wanted.size()];
        for (int i = 0; i < left.length; i++) {
            double free =
                    i == 0 ? between : left[i - 1] + wanted.get(i - 1).badge().width() + between;
            left[i] = Math.max(free, wanted.get(i).x() - wanted.get(i).badge().width() / 2);
        }
        for (int i = left.length - 1; i >= 0; i--) {
            Badge badge = wanted.get(i).badge();
            left[i] = Math.min(left[i], (i == left.length - 1 ? layout.width : left[i + 1]) - between - badge.width());
            draw(badge, left[i] + badge.width() / 2, 0);
        }
    }

    /**
     * Returns where a node's label goes. The depot is at both ends, and is labelled at the end next to the insertion.
     * The node being inserted has no label until it arrives.
     */
    private OptionalDouble xOf(int node) {
        Optional<Mark.Triangle> lead = picture.mainTriangle();
        if (lead.isPresent() && lead.get().insertion().to() == node) {
            return OptionalDouble.of(layout.x(lead.get().edge() + 1));
        }
        return layout.onItsWay(node) ? OptionalDouble.empty() : layout.onLine(node);
    }

    private String ordinal(Mark.Named named) {
        int place = picture.walk().placeOf(named.node());
        return named.part() == Mark.Named.Part.POINTED && place > 0 ? " · " + Numbers.ordinal(place) : "";
    }

    private void drawPlain(int place) {
        int node = picture.walk().node(place);
        if (!labelled.contains(node)) {
            Badge badge = muted(label(node), layout.roomAt(place) > theme.px(30) ? 12 : 10.5);
            double x = Math.max(badge.width() / 2, Math.min(layout.width - badge.width() / 2, layout.x(place)));
            drawIfFree(badge, x, layout.labelRows);
        }
    }

    private void drawCount(int from, int to) {
        Badge badge = muted(Numbers.count(to - from, "node"), 10.5);
        if (badge.width() + 24 * theme.scale() < layout.x(to) - layout.x(from - 1)) {
            drawIfFree(badge, (layout.x(from - 1) + layout.x(to)) / 2, 1);
        }
    }

    private void drawIfFree(Badge badge, double x, int rows) {
        for (int row = 0; row < rows; row++) {
            Rectangle2D box = badge.around(x, layout.labelRow(row));
            box.setRect(box.getX() - theme.scale(), box.getY(), box.getWidth() + 2 * theme.scale(), box.getHeight());
            if (taken.stream().noneMatch(box::intersects)) {
                draw(badge, x, row);
                return;
            }
        }
    }

    private void draw(Badge badge, double x, int row) {
        taken.add(badge.around(x, layout.labelRow(row)));
        badge.draw(g, theme.palette(), x, layout.labelRow(row));
    }

    private String label(int node) {
        return Badge.shortened(picture.instance().label(node), LONGEST_LABEL);
    }

    private Badge muted(String text, double size) {
        return Badge.plain(text, theme.regular(size), theme.palette().muted());
    }
}
