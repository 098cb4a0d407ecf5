package org.achci.lesson.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.HitMap;
import org.achci.figure.compose.SlideTable;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Prose;
import org.achci.figure.paint.Structure;
import org.achci.figure.paint.Theme;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.problem.Box;
import org.jfree.chart.JFreeChart;

/**
 * What a scene has on show at one position, without the lesson's words.
 *
 * @param heading what the picture is of, such as a step's title
 * @param figure the maps, which an experiment lacks
 * @param charts each makes its chart in a theme, since a chart cannot be drawn by two threads
 * @param caption the program's own words about the picture
 */
record ScenePicture(
        String heading,
        Optional<Figure> figure,
        Optional<Candidates> table,
        List<Function<Theme, JFreeChart>> charts,
        Sentence caption,
        Palette palette)
        implements Drawing {
    /** The size that the picture is made for. A node's map covers what is in view at this size. */
    static final int WIDTH = 856;

    static final int HEIGHT = 696;

    /** The scale of the maps' text and lines. */
    static final double SCALE = 1.2;

    private static final double INDENT = 18;
    private static final double HEADING_HEIGHT = 44;
    private static final double CHARTS_HEIGHT = 236;
    private static final double CHART_WIDTH = 420;
    private static final double GAP = 8;
    private static final double CAPTION_SIZE = 17;
    private static final double TALLEST_CAPTION = 100;

    /** A short caption takes this room too, so that the map does not move from one step to the next. */
    private static final double SHORTEST_CAPTION = 72;

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Theme theme = new Theme(palette, SCALE);
        Block.fitting(
                        size -> Prose.of(
                                        Sentence.of(heading, Sentence.Tone.BOLD),
                                        new Theme(palette, 1),
                                        size,
                                        width - 2 * INDENT)
                                .block()
                                .tagged(Structure.Kind.HEADING),
                        19,
                        HEADING_HEIGHT - 2 * GAP)
                .drawAt(g, INDENT, GAP);
        Rectangle2D body = body(width, height);
        Rectangle2D maps = maps(body);
        figure.ifPresent(each -> each.drawIn(g, maps.getX(), maps.getY(), maps.getWidth(), maps.getHeight()));
        table.ifPresent(rows -> new SlideTable(rows, theme)
                .drawIn(g, maps.getMaxX() + GAP, maps.getY(), SlideTable.WIDTH, maps.getHeight()));
        double left = chartsBeside() ? maps.getMaxX() + GAP : 0;
        double top = figure.isEmpty() || chartsBeside() ? body.getY() : maps.getMaxY() + GAP;
        drawCharts(g, left, top, width - left, body.getMaxY() - top);
        captionIn(width).drawAt(g, INDENT, body.getMaxY() + GAP);
    }

    /** The part of the plane that the last map has in view, at the size that the picture is made for. */
    Box inView() {
        Rectangle2D maps = maps(body(WIDTH, HEIGHT));
        Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        List<HitMap.Part> parts = figure.orElseThrow()
                .paint(nowhere, maps.getWidth(), maps.getHeight())
                .parts();
        nowhere.dispose();
        return parts.get(parts.size() - 1).viewport().visible();
    }

    private Block captionIn(double width) {
        return Block.fitting(
                size -> Prose.of(caption, new Theme(palette, 1), size, width - 2 * INDENT)
                        .block()
                        .tagged(Structure.Kind.PARAGRAPH),
                CAPTION_SIZE,
                TALLEST_CAPTION);
    }

    private Rectangle2D body(double width, double height) {
        double top = heading.isEmpty() ? GAP : HEADING_HEIGHT;
        double foot = caption.text().isEmpty()
                ? 0
                : GAP + Math.max(SHORTEST_CAPTION, captionIn(width).height());
        return new Rectangle2D.Double(0, top, width, Math.rint(height - top - foot));
    }

    /** Charts stand beside a single map, and below two. */
    private boolean chartsBeside() {
        return !charts.isEmpty()
                && figure.filter(each -> each.panels().size() == 1).isPresent();
    }

    private Rectangle2D maps(Rectangle2D body) {
        double beside = table.isPresent() ? SlideTable.WIDTH + GAP : chartsBeside() ? CHART_WIDTH + GAP : 0;
        double below = charts.isEmpty() || chartsBeside() ? 0 : CHARTS_HEIGHT + GAP;
        return new Rectangle2D.Double(0, body.getY(), body.getWidth() - beside, body.getHeight() - below);
    }

    private void drawCharts(Graphics2D g, double left, double top, double width, double height) {
        int columns = Math.min(2, charts.size());
        int rows = (charts.size() + 1) / 2;
        for (int at = 0; at < charts.size(); at++) {
            int row = at / columns;
            new ChartDrawing(charts.get(at).apply(new Theme(palette, SCALE)))
                    .drawIn(
                            g,
                            left + at % columns * width / columns,
                            top + row * height / rows,
                            width / columns,
                            height / rows);
        }
    }
}
