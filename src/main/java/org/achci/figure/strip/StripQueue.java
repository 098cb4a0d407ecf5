package org.achci.figure.strip;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.achci.figure.map.NodeLayer;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.picture.Picture;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/**
 * Lists the nodes that are not yet in the walk, at the top right of the strip. If they do not fit, it shows only their
 * number.
 */
final class StripQueue {
    private static final double SHARE = 0.52;
    private static final double Y = 13;
    private static final double TYPE = 11.5;
    private static final int MOST_LISTED = 24;
    private static final int CAPTION = -1;

    /** A node with its label, or a caption. */
    private record Entry(int node, String text, double width) {}

    private final Picture picture;
    private final Theme theme;
    private final List<Entry> entries;

    /** The x coordinate of its left end. */
    final double left;

    StripQueue(Picture picture, Theme theme, double width, boolean shown) {
        this.picture = picture;
        this.theme = theme;
        this.entries = shown ? entries(SHARE * width) : List.of();
        this.left = width - 4 * theme.scale() - width(entries);
    }

    Optional<Point> find(int node) {
        double x = left;
        for (Entry entry : entries) {
            if (entry.node() == node) {
                return Optional.of(new Point(x + 6 * theme.scale(), Y * theme.scale()));
            }
            x += entry.width();
        }
        return Optional.empty();
    }

    OptionalInt nodeAt(Point point) {
        double x = left;
        for (Entry entry : entries) {
            if (entry.node() != CAPTION && point.x() >= x - 3 && point.x() < x + entry.width() - 3) {
                return OptionalInt.of(entry.node());
            }
            x += entry.width();
        }
        return OptionalInt.empty();
    }

    void draw(Graphics2D g) {
        Palette palette = theme.palette();
        double scale = theme.scale();
        int chosen = picture.mainTriangle()
                .filter(lead -> lead.kind() == Mark.Triangle.Kind.CHOSEN
                        && picture.animation().stretched() > 0)
                .map(lead -> lead.insertion().node())
                .orElse(CAPTION);
        double x = left;
        for (Entry entry : entries) {
            double baseline = (Y + 0.36 * TYPE) * scale;
            if (entry.node() == CAPTION) {
                Fonts.draw(g, entry.text(), theme.regular(TYPE), palette.muted(), x, baseline);
            } else if (entry.node() != chosen) {
                if (inPlay(entry.node())) {
                    g.setColor(palette.tint(palette.accent(), 0.22));
                    double width = entry.width() - 2 * scale;
                    double corner = 9 * scale;
                    g.fill(new RoundRectangle2D.Double(
                            x - 3 * scale, (Y - 9) * scale, width, 18 * scale, corner, corner));
                }
                NodeState nodeState = picture.nodeState().apply(entry.node());
                NodeLayer.drawSample(
                        g,
                        theme,
                        picture.instance().role(entry.node()),
                        nodeState,
                        new Point(x + 6 * scale, Y * scale));
                Color colour =
                        nodeState == NodeState.WAITING && !inPlay(entry.node()) ? palette.muted() : palette.ink();
                Fonts.draw(g, entry.text(), theme.regular(TYPE), colour, x + 15 * scale, baseline);
            }
            x += entry.width();
        }
    }

    private boolean inPlay(int node) {
        return picture.marks(Mark.Named.class)
                        .anyMatch(named -> named.node() == node && named.part() != Mark.Named.Part.MENTIONED)
                || picture.marks(Mark.Selected.class).anyMatch(selected -> selected.node() == node);
    }

    private List<Entry> entries(double room) {
        Instance instance = picture.instance();
        BitSet ready = new BitSet();
        BitSet waiting = new BitSet();
        BitSet inside = picture.walk().asSet();
        for (int node = inside.nextClearBit(0); node < instance.size(); node = inside.nextClearBit(node + 1)) {
            if (node != instance.end()) {
                (picture.nodeState().apply(node) == NodeState.WAITING ? waiting : ready).set(node);
            }
        }
        // The node being inserted keeps its slot, so that the others do not move when one of them is hovered over.
        int dropped = (int) ready.stream()
                .filter(node -> picture.nodeState().apply(node) == NodeState.INSERTED)
                .count();
        List<Entry> listed = new ArrayList<>();
        if (ready.cardinality() + waiting.cardinality() <= MOST_LISTED) {
            list(ready.cardinality() > dropped ? "not yet in:" : "", ready, listed);
            list("waiting:", waiting, listed);
            if (width(listed) <= room) {
                return listed;
            }
        }
        Stream<Entry> counts = count(ready.cardinality() - dropped, "not yet in");
        return Stream.concat(counts, count(waiting.cardinality(), "waiting")).toList();
    }

    private void list(String caption, BitSet nodes, List<Entry> listed) {
        if (!nodes.isEmpty()) {
            listed.add(entry(CAPTION, caption));
        }
        nodes.stream()
                .forEach(node -> listed.add(
                        entry(node, Badge.shortened(picture.instance().label(node), 12))));
    }

    private Stream<Entry> count(int count, String what) {
        return count == 0 ? Stream.empty() : Stream.of(entry(CAPTION, Numbers.grouped(count) + " " + what + " "));
    }

    private Entry entry(int node, String text) {
        return new Entry(node, text, Fonts.width(theme.regular(TYPE), text) + theme.px(node == CAPTION ? 9 : 26));
    }

    private static double width(List<Entry> entries) {
        return entries.stream().mapToDouble(Entry::width).sum();
    }
}
