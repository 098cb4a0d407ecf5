package org.achci.figure.strip;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.figure.map.TriangleLayer;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.LegendEntries;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Shapes;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.format.text.Numbers;
import org.achci.problem.Point;

/**
 * Draws a bar over each edge of the strip for the node's score there. Heights are in proportion to the scores. The
 * highest may be hundreds of times the lowest, so bars beyond a ceiling are cut off, and end in a point.
 */
public final class ScoreBars {
    private static final double LOWEST_BAR = 0.04;

    /** The ceiling is at least this many times the lowest valid score. */
    private static final double HEADROOM = 3;

    private static final double WIDEST_BAR = 24;

    /** Edges narrower than this share a bar, which stands for the lowest of them. */
    private static final double NARROWEST_BAR = 3;

    private final Graphics2D g;
    private final StripLayout layout;
    private final Theme theme;
    private final Palette palette;
    private final boolean ratios;
    private final double[] scores;
    private final List<Mark.ValidSegment> valid;
    private final Map<Integer, Mark.Triangle.Kind> marked = new LinkedHashMap<>();
    private final List<Rectangle2D> written = new ArrayList<>();
    private final double lowest;
    private final double lowestValid;
    private final double ceiling;

    ScoreBars(Graphics2D g, StripLayout layout, Mark.Scores given) {
        Picture picture = layout.picture;
        this.g = g;
        this.layout = layout;
        this.theme = layout.theme;
        this.palette = theme.palette();
        this.ratios = given.ratios();
        this.scores =
                IntStream.range(0, picture.edges()).mapToDouble(given.onEdge()).toArray();
        this.valid = picture.marks(Mark.ValidSegment.class).toList();
        if (picture.animation().picked()) {
            // Skip the triangle of any other node, such as a guess, since these scores are not that node's.
            picture.marks(Mark.Triangle.class)
                    .filter(triangle ->
                            picture.mainTriangleOf(triangle.insertion().node()).isPresent())
                    .forEach(triangle -> marked.putIfAbsent(triangle.edge(), triangle.kind()));
            picture.marks(Mark.Spot.class).forEach(spot -> marked.put(spot.edge(), Mark.Triangle.Kind.CHOSEN));
        }
        double[] sorted =
                Arrays.stream(scores).filter(Double::isFinite).sorted().toArray();
        this.lowest = sorted.length == 0 ? 0 : sorted[0];
        this.lowestValid = IntStream.range(0, scores.length)
                .filter(this::isValid)
                .mapToDouble(edge -> scores[edge])
                .filter(Double::isFinite)
                .min()
                .orElse(lowest);
        double highest = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
        // At least a quarter of the bars are drawn whole, however low the best score is.
        double wanted = sorted.length == 0 ? 0 : Math.max(HEADROOM * lowestValid, sorted[sorted.length / 4]);
        this.ceiling = wanted > 0 ? Math.min(highest, wanted) : highest;
    }

    public static Color forbidden(Palette palette) {
        return palette.faint(palette.alarm());
    }

    void draw(LegendEntries legend) {
        if (lowest < lowestValid) {
            legend.add(LegendKey.FORBIDDEN_BAR);
        }
        for (int from = 0, to = 1; to <= scores.length; to++) {
            if (to == scores.length
                    || layout.x(to) - layout.x(from) >= NARROWEST_BAR * theme.scale()
                    || layout.widthOf(to) >= NARROWEST_BAR * theme.scale()
                    || isValid(to) != isValid(from)) {
                drawBar(from, to);
                from = to;
            }
        }
        if (layout.picture.animation().appeared() < 1) {
            return;
        }
        marked.forEach((edge, kind) -> write(edge, theme.bold(11.5), TriangleLayer.colour(palette, kind)));
        Font font = theme.regular(10.5);
        for (int edge = 0; edge < scores.length; edge++) {
            if (layout.widthOf(edge) >= 29 * theme.scale() && !marked.containsKey(edge)) {
                write(edge, font, palette.muted());
            }
        }
    }

    private void drawBar(int from, int to) {
        double least = Arrays.stream(scores, from, to)
                .filter(score -> !Double.isNaN(score))
                .min()
                .orElse(Double.NaN);
        if (Double.isNaN(least)) {
            return;
        }
        double room = layout.x(to) - layout.x(from);
        double width = Math.min(WIDEST_BAR * theme.scale(), 0.66 * room);
        double height = height(least) * layout.picture.animation().appeared();
        Mark.Triangle.Kind kind = marked.get(from);
        g.setColor(kind != null ? TriangleLayer.colour(palette, kind) : shade(from, least));
        double left = layout.x(from) + (room - width) / 2;
        double top = layout.barFoot - height;
        double shoulder = least > ceiling ? top + Math.min(height, theme.px(6)) : top;
        Point foot = new Point(left, layout.barFoot);
        Point corner = new Point(left, shoulder);
        Shape bar = Shapes.polygon(
                List.of(foot, corner, new Point(left + width / 2, top), corner.plus(width, 0), foot.plus(width, 0)));
        g.fill(least > ceiling ? bar : bar.getBounds2D());
    }

    /** A bar that would have won but for a constraint is tinted as forbidden, like the one that the sentence names. */
    private Color shade(int edge, double score) {
        if (!valid.isEmpty() && isValid(edge)) {
            return palette.faded(palette.score(), 0.9);
        }
        return score < lowestValid ? forbidden(palette) : palette.faint(palette.muted());
    }

    private double height(double score) {
        double share = score > ceiling ? 1 : ceiling > 0 ? score / ceiling : 0;
        return (layout.barFoot - layout.barTop) * Math.max(LOWEST_BAR, share);
    }

    /** Writes a score over its bar, unless another is in the way. */
    private void write(int edge, Font font, Color colour) {
        double score = scores[edge];
        if (Double.isNaN(score)) {
            return;
        }
        String text = !ratios
                ? Numbers.grouped(score)
                : score < 10 || marked.containsKey(edge)
                        ? Numbers.ratio(score)
                        : Numbers.fixed(score, score < 100 ? 1 : 0);
        Badge badge = Badge.plain(text, font, colour);
        boolean narrow = badge.width() > layout.widthOf(edge);
        Rectangle2D box = badge.around(
                layout.middleOf(edge), (narrow ? layout.barTop : layout.barFoot - height(score)) - 7 * theme.scale());
        if (written.stream().noneMatch(box::intersects) && (!narrow || font.isBold())) {
            written.add(box);
            Fonts.drawCentred(g, text, font, colour, box.getCenterX(), box.getCenterY());
        }
    }

    private boolean isValid(int edge) {
        return valid.isEmpty() || valid.stream().anyMatch(segment -> segment.hasEdge(edge));
    }
}
