package org.achci.figure.compose;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.WrappedText;
import org.achci.figure.text.Sentence;
import org.achci.problem.Box;

/**
 * Draws a slide: the heading above, the maps with their table or charts, and the caption below.
 *
 * @param sidebar a lesson's words, which take a column on the left
 */
public record SlideLayout(Slide slide, Palette palette, Optional<Drawable> sidebar) implements Drawable {
    public static final double SIDEBAR_WIDTH = 412;

    private static final double SCALE = 1.2;
    private static final double MARGIN = 18;
    private static final double TEXT_INDENT = 18;
    private static final double GAP = 8;
    private static final double HEADING_HEIGHT = 56;
    private static final double CHART_WIDTH = 420;
    private static final double CHARTS_HEIGHT = 236;
    private static final double CAPTION_SIZE = 14.5;
    private static final double CAPTION_LINE = 25;

    public SlideLayout(Slide slide, Palette palette) {
        this(slide, palette, Optional.empty());
    }

    @Override
    public String title() {
        return Sentence.joined(" · ", slide.heading(), slide.subheading());
    }

    @Override
    public void draw(Graphics2D g, double width, double height) {
        g.setColor(palette.paper());
        g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
        sidebar.ifPresent(words -> {
            g.setColor(palette.tint(palette.grid(), 0.4));
            g.fill(new Rectangle2D.Double(0, 0, SIDEBAR_WIDTH, height + 1));
            words.draw(g, SIDEBAR_WIDTH, height);
        });

        Rectangle2D body = body(width, height);
        drawHeading(g, body.getX() + TEXT_INDENT, body.getMaxX() - TEXT_INDENT);
        if (!slide.caption().text().isEmpty()) {
            double baseline = body.getMaxY() + 4 + 0.8 * CAPTION_LINE;
            DocumentStructure.part(
                    g,
                    DocumentStructure.Kind.PARAGRAPH,
                    () -> caption(width).draw(g, body.getX() + TEXT_INDENT, baseline, CAPTION_LINE));
        }
        if (slide.panels().isEmpty()) {
            drawCharts(g, body, 2);
            return;
        }

        Rectangle2D maps = maps(body);
        figure().drawIn(g, maps.getX(), maps.getY(), maps.getWidth(), maps.getHeight());
        double beside = maps.getMaxX() + GAP;
        slide.table()
                .ifPresent(rows -> new SlideTable(rows, theme())
                        .drawIn(g, beside, body.getY() + 12, SlideTable.WIDTH, body.getHeight() - 12));
        if (chartsBelow()) {
            drawCharts(g, new Rectangle2D.Double(body.getX(), maps.getMaxY() + GAP, body.getWidth(), CHARTS_HEIGHT), 2);
        } else {
            drawCharts(g, new Rectangle2D.Double(beside, body.getY(), CHART_WIDTH, body.getHeight()), 1);
        }
    }

    /** Returns the part of the plane that the last map has in view, at the usual size of a slide. */
    public Box inView() {
        Rectangle2D maps = maps(body(Slide.WIDTH, Slide.HEIGHT));
        Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        List<HitMap.Part> parts =
                figure().paint(nowhere, maps.getWidth(), maps.getHeight()).parts();
        nowhere.dispose();
        return parts.get(parts.size() - 1).viewport().visible();
    }

    /** The heading and the subheading share a line, and shrink together if it is too short for them. */
    private void drawHeading(Graphics2D g, double left, double right) {
        Theme theme = theme();
        double wanted =
                Fonts.width(theme.bold(21), slide.heading()) + Fonts.width(theme.regular(13), slide.subheading());
        double scale = Math.min(1, (right - left - 2 * TEXT_INDENT) / wanted);
        DocumentStructure.Kind kind =
                sidebar.isPresent() ? DocumentStructure.Kind.HEADING : DocumentStructure.Kind.TITLE;
        if (!slide.heading().isEmpty()) {
            DocumentStructure.part(
                    g, kind, () -> Fonts.draw(g, slide.heading(), theme.bold(21 * scale), palette.ink(), left, 46));
        }
        if (!slide.subheading().isEmpty()) {
            Font font = theme.regular(13 * scale);
            double start = right - Fonts.width(font, slide.subheading());
            DocumentStructure.part(
                    g,
                    DocumentStructure.Kind.PARAGRAPH,
                    () -> Fonts.draw(g, slide.subheading(), font, palette.muted(), start, 46));
        }
    }

    /** The lines break a little before the margin, since an SVG viewer that lacks our font may substitute a wider one. */
    private WrappedText caption(double width) {
        return WrappedText.of(slide.caption(), theme(), CAPTION_SIZE, 0.94 * (bodyWidth(width) - 2 * TEXT_INDENT));
    }

    /** The area between the heading and the caption. */
    private Rectangle2D body(double width, double height) {
        // A single panel keeps lines in reserve, so that its map does not move from one step to the next.
        int reserved = slide.panels().size() > 1 ? 1 : sidebar.isPresent() ? 3 : 2;
        int lines = slide.caption().text().isEmpty()
                ? 0
                : Math.max(reserved, caption(width).lines());
        double top = slide.heading().isEmpty() ? MARGIN : HEADING_HEIGHT;
        return new Rectangle2D.Double(left(), top, bodyWidth(width), height - MARGIN - CAPTION_LINE * lines - top);
    }

    private double left() {
        return sidebar.isPresent() ? SIDEBAR_WIDTH + 4 : MARGIN;
    }

    private double bodyWidth(double width) {
        return width - left() - (sidebar.isPresent() ? GAP : MARGIN);
    }

    /** The part of the body that the table and the charts leave to the maps. */
    private Rectangle2D maps(Rectangle2D body) {
        boolean chartsBeside = !slide.charts().isEmpty() && !chartsBelow();
        double beside =
                slide.table().isPresent() ? GAP + SlideTable.WIDTH + TEXT_INDENT : chartsBeside ? CHART_WIDTH + GAP : 0;
        double below = chartsBelow() ? CHARTS_HEIGHT + GAP : 0;
        return new Rectangle2D.Double(body.getX(), body.getY(), body.getWidth() - beside, body.getHeight() - below);
    }

    /** Two maps and a sidebar leave no room for charts beside them. */
    private boolean chartsBelow() {
        return !slide.charts().isEmpty() && slide.panels().size() > 1 && sidebar.isPresent();
    }

    private void drawCharts(Graphics2D g, Rectangle2D area, int mostColumns) {
        int count = slide.charts().size();
        for (int at = 0; at < count; at++) {
            int columns = Math.min(mostColumns, count);
            int rows = (count + columns - 1) / columns;
            int row = at / columns;
            double width = area.getWidth() / columns;
            double height = area.getHeight() / rows;
            new ChartDrawing(slide.charts().get(at).apply(slide.forCharts(theme())))
                    .drawIn(g, area.getX() + at % columns * width, area.getY() + row * height, width, height);
        }
    }

    private Figure figure() {
        return new Figure(slide.panels(), slide.camera(), theme(), slide.display());
    }

    private Theme theme() {
        return new Theme(palette, SCALE);
    }
}
