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
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.LegendEntries;
import org.achci.figure.paint.Structure;
import org.achci.figure.paint.Tag;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.strip.LoadChart;
import org.achci.figure.strip.Strip;
import org.achci.figure.strip.StripLayout;

/** Draws one or two panels, each a map with its order strip. They share a camera, a legend and the scale of their loads. */
public record Figure(List<Panel> panels, Camera camera, Theme theme, Display display) implements Drawing {
    private static final double TITLE_HEIGHT = 34;

    /**
     * The strip's share of the height when positions are approximate, since the strip is then more informative than
     * the map.
     */
    private static final double SHARE_IF_APPROXIMATE = 0.53;

    private static final double LARGEST_SHARE = 0.4;

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Structure.figure(g, () -> Description.of(panels), () -> paint(g, width, height));
    }

    /** Returns the figure as a thumbnail, whose legend falls outside it. */
    public Drawing withoutLegend() {
        return (g, width, height) -> paint(g, width, height + new Legend(panels, theme, width).height());
    }

    /** Returns the figure for a narrow screen: its panels one above the other, each with its own legend. */
    public Drawing stacked() {
        return (g, width, height) -> {
            double each = height / panels.size();
            for (int at = 0; at < panels.size(); at++) {
                Figure one = new Figure(List.of(panels.get(at)), camera, theme, display);
                Drawing.within(
                        g,
                        new Rectangle2D.Double(0, at * each, width, each),
                        part -> one.paint(part, width, each, LoadChart.fullLoad(panels)));
            }
        };
    }

    /** Draws the figure, and returns where everything was drawn, for hit testing. */
    public HitMap paint(Graphics2D g, double width, double height) {
        return paint(g, width, height, LoadChart.fullLoad(panels));
    }

    private HitMap paint(Graphics2D g, double width, double height, double fullLoad) {
        Graphics2D background = (Graphics2D) g.create();
        // Antialiasing so large a rectangle would take a tenth of the frame's time.
        background.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        background.setColor(theme.palette().paper());
        background.fill(new Rectangle(0, 0, (int) Math.ceil(width), (int) Math.ceil(height)));
        background.dispose();
        Legend legend = new Legend(panels, theme, width);
        LegendEntries drawn = new LegendEntries();
        double bottom = height - legend.height();
        double each = width / panels.size();
        List<HitMap.Part> parts = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            parts.add(paint(g, panels.get(i), new Rectangle2D.Double(i * each, 0, each, bottom), drawn, fullLoad));
            if (i > 0) {
                g.setColor(theme.palette().grid());
                g.fill(new Rectangle2D.Double(Math.floor(i * each), theme.px(8), 1, bottom - theme.px(12)));
            }
        }
        legend.draw(g, drawn, bottom);
        return new HitMap(parts, theme);
    }

    private HitMap.Part paint(Graphics2D g, Panel panel, Rectangle2D area, LegendEntries drawn, double fullLoad) {
        Picture picture = panel.picture();
        double top = panel.title().isEmpty() ? 0 : TITLE_HEIGHT * theme.scale();
        double loadHeight = LoadChart.height(picture.instance(), theme);
        boolean stripOnly = display.strip()
                && !display.tangledMaps()
                && Display.tangle(picture.instance())
                && unrolled(picture) > 0;
        double room = area.getHeight() - top;
        double stripHeight = stripOnly ? room - 1 : stripHeight(picture, room) + loadHeight;
        double stripShare = stripOnly ? 1 : display.strip() ? unrolled(picture) : 0;
        Rectangle2D mapArea = new Rectangle2D.Double(
                area.getX(), top, area.getWidth(), Math.max(1, area.getHeight() - top - stripShare * stripHeight));
        Viewport viewport = Viewport.of(camera, mapArea.getWidth(), mapArea.getHeight(), theme);
        Optional<Rectangle2D> inset = stripOnly
                ? Optional.empty()
                : Drawing.within(
                        g,
                        mapArea,
                        part -> MapFrame.of(part, picture, viewport, theme, display, panels.size() > 1, drawn)
                                .draw());
        Optional<StripLayout> strip = Optional.empty();
        if (stripShare > 0) {
            StripLayout layout =
                    new StripLayout(picture, theme, area.getWidth(), stripHeight - loadHeight, withScores(picture));
            Rectangle2D stripArea =
                    new Rectangle2D.Double(area.getX(), mapArea.getMaxY(), area.getWidth(), stripShare * stripHeight);
            strip = Optional.of(Drawing.within(g, stripArea, part -> {
                new Strip(part, layout, display.arcs(), drawn).draw();
                LoadChart.draw(part, layout, fullLoad);
                return layout;
            }));
        }
        drawTitle(g, panel, area);
        return new HitMap.Part(picture, mapArea, viewport, inset, strip);
    }

    private double stripHeight(Picture picture, double room) {
        double usual = StripLayout.usualHeight(withScores(picture)) * theme.scale();
        return Display.approximate(picture.instance())
                ? SHARE_IF_APPROXIMATE * room
                : Math.min(usual, LARGEST_SHARE * room);
    }

    /**
     * Whether the strip reserves room for score bars. It does for any unfinished subtour, so that the layout is the
     * same at every step.
     */
    private boolean withScores(Picture picture) {
        return panels.size() == 1
                && picture.closed()
                && picture.mark(Mark.Finished.class).isEmpty();
    }

    /** How much of the strip is showing, from 0 to 1. A single map has no strip until there is a walk. */
    private double unrolled(Picture picture) {
        if (panels.size() == 1 && picture.walk().size() == 0) {
            return 0;
        }
        return picture.mark(Mark.Unrolling.class).map(Mark.Unrolling::amount).orElse(1.0);
    }

    private void drawTitle(Graphics2D g, Panel panel, Rectangle2D area) {
        if (panel.title().isEmpty()) {
            return;
        }
        double scale = theme.scale();
        Tag kept = Tag.pill("✓ kept", theme.bold(12), theme.palette().child());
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
