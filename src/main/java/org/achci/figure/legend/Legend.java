package org.achci.figure.legend;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.achci.figure.map.LandscapeLayer;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.LegendEntries;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Tag;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.Presence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Role;

/** The legend below a figure. Each layer reports what it has drawn, and the legend lists only that. */
public final class Legend {
    private static final double ROW = 19;
    private static final double PADDING = 7;
    private static final double INDENT = 14;
    private static final double GAP = 13;
    private static final double TYPE = 11.5;

    /** The text may shrink to this fraction of its size before another row is reserved. */
    private static final double TIGHTEST = 0.9;

    /** The keys of the fullest step that a run can have, and of two tours side by side. */
    private static final Set<LegendKey> OF_A_STEP = EnumSet.of(
            LegendKey.NOT_YET_IN,
            LegendKey.WAITING,
            LegendKey.ARC,
            LegendKey.SUBTOUR,
            LegendKey.GOING_IN,
            LegendKey.VALID_SEGMENT,
            LegendKey.OLD_EDGE,
            LegendKey.NEW_EDGES,
            LegendKey.FORBIDDEN);

    private static final Set<LegendKey> OF_TWO_TOURS = EnumSet.of(LegendKey.ARC, LegendKey.ORDER, LegendKey.SHARED);

    private record Item(String text, double width, LegendSymbols.Symbol symbol) {
        /** Text without a symbol. The negative width cancels the space that would follow one. */
        static Item caption(String text) {
            return new Item(text, -4, (g, theme, at) -> {});
        }
    }

    private final List<Panel> panels;
    private final Theme theme;
    private final Instance instance;
    private final double width;
    private final int rows;
    private final int scaleRows;

    /**
     * Reserves enough rows for the fullest step of the instance, so that the map above does not change size between
     * steps.
     */
    public Legend(List<Panel> panels, Theme theme, double width) {
        this.panels = panels;
        this.theme = theme;
        this.instance = panels.get(0).picture().instance();
        this.width = width;
        Set<Role> all = EnumSet.noneOf(Role.class);
        for (int node = 0; node < instance.size(); node++) {
            all.add(instance.role(node));
        }
        List<Item> fullest = items(all, panels.size() > 1 ? OF_TWO_TOURS : OF_A_STEP);
        Theme tightest = theme.scaled(theme.px(TIGHTEST));
        this.rows = rows(fullest, tightest).size();
        this.scaleRows = lastPicture().backdrop() == Picture.Backdrop.HEAT ? 1 : 0;
    }

    public double height() {
        return (PADDING + ROW * (rows + scaleRows)) * theme.scale();
    }

    public void draw(Graphics2D g, LegendEntries drawn, double top) {
        draw(g, items(drawn.roles(), drawn.keys()), rows, top);
        lastPicture().mark(Mark.Heat.class).ifPresent(heat -> draw(g, scale(heat), 1, top + theme.px(ROW * rows)));
    }

    private void draw(Graphics2D g, List<Item> items, int mostRows, double top) {
        Theme fitted = theme;
        for (int tries = 0; tries < 15 && rows(items, fitted).size() > mostRows; tries++) {
            fitted = fitted.scaled(0.965 * fitted.scale());
        }
        double y = top + (PADDING + ROW) / 2 * theme.scale();
        for (List<Item> row : rows(items, fitted)) {
            double x = INDENT * theme.scale();
            for (Item item : row) {
                item.symbol().draw(g, fitted, new Point(x + item.width() * fitted.scale() / 2, y));
                double left = x + fitted.px(item.width() + 4);
                double baseline = y + fitted.px(0.36 * TYPE);
                Fonts.draw(
                        g, item.text(), fitted.regular(TYPE), fitted.palette().muted(), left, baseline);
                x += advance(item, fitted);
            }
            y += ROW * theme.scale();
        }
    }

    /** What the colours under the tour mean, in words. */
    private List<Item> scale(Mark.Heat heat) {
        String where = "With " + Tag.shortened(heat.node(), 16) + " there";
        List<Item> items = new ArrayList<>();
        if (heat.layer() == Mark.Heat.Layer.REGIONS) {
            items.add(new Item(
                    where + ", " + heat.method() + " keeps this tour",
                    18,
                    LegendSymbols.patch(LandscapeLayer::ownRegion)));
            if (heat.allBorders()) {
                items.add(new Item(
                        "across a line it takes another", 18, LegendSymbols.line(LandscapeLayer::border, 1.3, 0)));
            }
            return items;
        }
        LandscapeLayer.Scale scale = LandscapeLayer.scale(heat, theme.palette());
        items.add(Item.caption(where + ", " + heat.method() + " wins: cost ratio " + Numbers.fixed(scale.low(), 2)));
        items.add(new Item(
                Numbers.fixed(scale.high(), 2) + ": " + heat.yardstick() + " wins",
                LegendSymbols.SCALE_WIDTH,
                LegendSymbols.heatScale()));
        items.add(new Item("a tie", 18, LegendSymbols.line(Palette::muted, 1.3, 0)));
        if (instance.cargo().limited()) {
            items.add(new Item("overloaded", 18, LegendSymbols.patch(LandscapeLayer::overloaded)));
        }
        return items;
    }

    private List<Item> items(Set<Role> someRoles, Set<LegendKey> someKeys) {
        List<Item> items = new ArrayList<>();
        someRoles.forEach(role -> items.add(new Item(name(role), 12, LegendSymbols.node(role, Presence.INSERTED))));
        Role usual = instance.precedence().arcCount() > 0 ? Role.CHILD : Role.FREE;
        someKeys.forEach(
                key -> items.add(new Item(key.text(), LegendSymbols.width(key), LegendSymbols.of(key, usual))));
        if (Display.approximate(instance)) {
            items.add(Item.caption("positions are approximate"));
        }
        return items;
    }

    private List<List<Item>> rows(List<Item> items, Theme fitted) {
        List<List<Item>> lines = new ArrayList<>();
        double x = Double.POSITIVE_INFINITY;
        for (Item item : items) {
            if (x + advance(item, fitted) > width) {
                lines.add(new ArrayList<>());
                x = INDENT * theme.scale();
            }
            lines.get(lines.size() - 1).add(item);
            x += advance(item, fitted);
        }
        return lines;
    }

    private static double advance(Item item, Theme theme) {
        return (item.width() + 4 + GAP) * theme.scale() + Fonts.width(theme.regular(TYPE), item.text());
    }

    private String name(Role role) {
        return role == Role.DEPOT && instance.open() ? "start" : role.name().toLowerCase(Locale.ROOT);
    }

    /** The picture that a heat map lies under. */
    private Picture lastPicture() {
        return panels.get(panels.size() - 1).picture();
    }
}
