package org.achci.figure.compose;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.figure.legend.Legend;
import org.achci.figure.map.MapFrame;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.LegendEntries;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.strip.LoadChart;
import org.achci.figure.strip.Strip;
import org.achci.figure.strip.StripLayout;

/** Draws one or two panels, each a map with its order strip. They share a camera, a legend and the scale of their loads. */
public record Figure(List<Panel> panels, Camera camera, Theme theme, Display display) implements Drawable {
    @Override
    public void draw(Graphics2D g, double width, double height) {
        DocumentStructure.figure(g, () -> Description.of(panels), () -> paint(g, width, height));
    }

    /** Draws the figure, and returns where everything was drawn, for hit testing. */
    public HitMap paint(Graphics2D g, double width, double height) {
        return paint(g, width, height, LoadChart.fullLoad(panels));
    }

    /** Draws the figure with a given load at the top of its chart of loads, so that several figures can share a scale. */
    public HitMap paint(Graphics2D g, double width, double height, double fullLoad) {
        Graphics2D background = (Graphics2D) g.create();
        // Antialiasing so large a rectangle would take a tenth of the frame's time.
        background.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        background.setColor(theme.palette().paper());
        background.fill(new Rectangle(0, 0, (int) Math.ceil(width), (int) Math.ceil(height)));
        background.dispose();
        Legend legend = new Legend(panels, theme, width);
        FigureLayout layout = new FigureLayout(this, legend, width, height);
        LegendEntries drawn = new LegendEntries();
        List<HitMap.Part> parts = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            FigureLayout.Areas areas = layout.of(i);
            parts.add(paint(g, panels.get(i), layout, areas, drawn, fullLoad));
            if (i > 0) {
                g.setColor(theme.palette().grid());
                g.fill(new Rectangle2D.Double(
                        Math.floor(areas.panel().getX()), theme.px(8), 1, layout.footTop() - theme.px(12)));
            }
        }

        if (display.legend()) {
            layout.column(parts.get(0).map())
                    .ifPresentOrElse(
                            column -> legend.drawInColumn(g, drawn, column),
                            () -> legend.drawInRows(g, drawn, layout.footTop()));
        }
        legend.drawScale(g, height - legend.heightOfScale());
        return new HitMap(parts, theme);
    }

    private HitMap.Part paint(
            Graphics2D g,
            Panel panel,
            FigureLayout layout,
            FigureLayout.Areas areas,
            LegendEntries drawn,
            double fullLoad) {
        Picture picture = panel.picture();
        Rectangle2D map = areas.map();
        Viewport viewport = Viewport.of(camera, map.getWidth(), map.getHeight(), theme);

        if (map.getHeight() > 1) {
            // The close-up lies beside the map, so it is drawn on a surface that takes in the whole panel.
            Rectangle2D withColumn =
                    new Rectangle2D.Double(map.getX(), map.getY(), areas.panel().getWidth(), map.getHeight());
            Drawable.within(
                    g,
                    withColumn,
                    wide -> Drawable.within(
                            wide,
                            new Rectangle2D.Double(0, 0, map.getWidth(), map.getHeight()),
                            part -> new MapFrame(part, picture, viewport, theme, display, drawn, false)
                                    .draw(wide, layout.closeUp(map), panels.size() > 1)));
        }
        Optional<StripLayout> strip = Optional.empty();
        if (!areas.strip().isEmpty()) {
            StripLayout line = new StripLayout(
                    picture,
                    theme,
                    areas.strip().getWidth(),
                    areas.strip().getHeight() - LoadChart.height(picture.instance(), theme),
                    layout.withScores(picture));
            strip = Optional.of(line);
            Drawable.within(g, areas.strip(), part -> {
                new Strip(part, line, display.arcs(), drawn).draw();
                LoadChart.draw(part, line, fullLoad);
            });
        }
        drawTitle(g, panel, areas.panel());
        return new HitMap.Part(picture, map, viewport, strip);
    }

    private void drawTitle(Graphics2D g, Panel panel, Rectangle2D area) {
        if (panel.title().isEmpty()) {
            return;
        }
        double scale = theme.scale();
        Badge kept = Badge.pill("✓ kept", theme.bold(12), theme.palette().child());
        double room = area.getWidth() - 32 * scale - (panel.winner() ? kept.width() + 10 * scale : 0);
        Font font = theme.bold(15 * Math.min(1, room / Fonts.width(theme.bold(15), panel.title())));
        double left = area.getX() + 16 * scale;
        Fonts.draw(g, panel.title(), font, theme.palette().ink(), left, 24 * scale);
        if (panel.winner()) {
            double right = left + Fonts.width(font, panel.title());
            kept.draw(g, theme.palette(), right + 10 * scale + kept.width() / 2, 18.5 * scale);
        }
    }
}
