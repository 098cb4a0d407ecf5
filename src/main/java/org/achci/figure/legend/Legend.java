package org.achci.figure.legend;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.achci.figure.map.HeatMapLayer;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.LegendEntries;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Role;

/**
 * The legend beside or below a figure. Each layer reports what it has drawn, and the legend explains the few
 * marks that are hardest to guess. {@link #whole} has them all.
 */
public final class Legend {
    public static final int MOST_ENTRIES = 6;
    public static final double COLUMN_WIDTH = 156;

    private static final double ROW = 19;
    private static final double PADDING = 7;
    private static final double INDENT = 14;
    private static final double GAP = 13;
    private static final double TYPE = 12;

    /** The text may shrink to this fraction of its size before another row is reserved. */
    private static final double TIGHTEST = 0.9;

    /** The keys with the longest texts that a step usually has. */
    private static final List<LegendKey> OF_A_STEP =
            List.of(LegendKey.WAITING, LegendKey.VALID_SEGMENT, LegendKey.OLD_EDGE, LegendKey.NEW_EDGES);

    private record Item(String text, double width, Consumer<LegendSymbols> symbol) {
        /** Text without a symbol. The negative width cancels the space that would follow one. */
        static Item caption(String text) {
            return new Item(text, -4, symbols -> {});
        }

        /** Draws the entry from its left end on, with its text in line with that of the entries above and below. */
        void drawInColumn(Graphics2D g, Theme theme, Point left) {
            double slot = width < 0 ? 0 : Math.max(LegendSymbols.LINE_WIDTH, width) + 6;
            draw(g, theme, left, slot / 2 - 3, slot);
        }

        /** The symbol's centre and the start of the text are given by their distances from the left end. */
        void draw(Graphics2D g, Theme theme, Point left, double toSymbol, double toText) {
            symbol.accept(new LegendSymbols(g, theme, left.plus(theme.px(toSymbol), 0)));
            Point start = left.plus(theme.px(toText), theme.px(0.36 * TYPE));
            Fonts.draw(g, text, theme.regular(TYPE), theme.palette().muted(), start.x(), start.y());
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
        List<Item> fullest = items(List.of(Role.PARENT, Role.CHILD), OF_A_STEP);
        Theme tightest = theme.scaled(theme.px(TIGHTEST));
        this.rows = rows(fullest, tightest).size();
        // The tour after a change may get a heat map. Its scale has a row in reserve, so that the map stays put then.
        boolean afterChange =
                lastPicture().marks(Mark.Changed.class).anyMatch(each -> each.tone() == Sentence.Tone.NEW_EDGE);
        this.scaleRows = afterChange ? 1 : 0;
    }

    /** Draws every entry that a legend can have, in columns, for Help. */
    public static Drawable whole(Theme theme) {
        List<Item> items = new ArrayList<>();
        Stream.of(Role.values()).forEach(role -> items.add(item(role, false)));
        Stream.of(LegendKey.values())
                .filter(key -> key != LegendKey.TO_BE_LOST)
                .forEach(key -> items.add(item(key, Role.CHILD)));
        return (g, width, height) -> {
            int rows = (int) (height / theme.px(ROW + 3));
            double each = width / Math.ceil((double) items.size() / rows);
            for (int at = 0; at < items.size(); at++) {
                Point left = new Point(Math.floorDiv(at, rows) * each, theme.px((ROW + 3) * (at % rows + 0.5)));
                items.get(at).drawInColumn(g, theme, left);
            }
        };
    }

    public double heightInRows() {
        return theme.px(PADDING + ROW * rows);
    }

    /** The height of the row for a heat map's scale, which is 0 if the figure can have none. */
    public double heightOfScale() {
        return theme.px(ROW * scaleRows);
    }

    /** Draws the entries across the figure. */
    public void drawInRows(Graphics2D g, LegendEntries drawn, double top) {
        draw(g, chosen(drawn), rows, top);
    }

    /** Draws the entries at the foot of a column. */
    public void drawInColumn(Graphics2D g, LegendEntries drawn, Rectangle2D column) {
        List<Item> items = chosen(drawn);
        for (int at = 0; at < items.size(); at++) {
            double y = column.getMaxY() - theme.px(PADDING + ROW * (items.size() - at - 0.5));
            items.get(at).drawInColumn(g, theme, new Point(column.getX() + theme.px(PADDING), y));
        }
    }

    public void drawScale(Graphics2D g, double top) {
        lastPicture().mark(Mark.Heat.class).ifPresent(heat -> draw(g, scale(heat), 1, top - theme.px(PADDING)));
    }

    /** Chooses the entries that there is room for: the essential marks first, then the roles, then the helpful marks. */
    private List<Item> chosen(LegendEntries drawn) {
        int room = MOST_ENTRIES - (Display.approximate(instance) ? 1 : 0);
        List<LegendKey> keys = new ArrayList<>(
                drawn.keys().filter(LegendKey::essential).limit(room).toList());
        List<Role> roles = drawn.roles().limit(room - keys.size()).toList();
        // The dotted nodes are harder to guess than the hollow ones.
        drawn.keys()
                .filter(key -> !key.essential())
                .sorted(Comparator.comparing(key -> key != LegendKey.WAITING))
                .limit(room - keys.size() - roles.size())
                .forEach(keys::add);
        return items(roles, keys.stream().sorted().toList());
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
                item.draw(g, fitted, new Point(x, y), item.width() / 2, item.width() + 4);
                x += advance(item, fitted);
            }
            y += ROW * theme.scale();
        }
    }

    /** What the colours under the tour mean, in words. */
    private List<Item> scale(Mark.Heat heat) {
        String where = "With " + Badge.shortened(heat.node(), 16) + " there";
        Palette palette = theme.palette();
        List<Item> items = new ArrayList<>();
        if (heat.layer() == Mark.Heat.Layer.REGIONS) {
            String keeps = where + ", " + heat.method() + " keeps this tour";
            items.add(new Item(keeps, 18, symbols -> symbols.patch(HeatMapLayer.ownRegion(palette))));
            if (heat.allBorders()) {
                Color border = HeatMapLayer.border(palette);
                items.add(new Item("across a line it takes another", 18, symbols -> symbols.line(border, 1.3)));
            }
            return items;
        }
        double reach = HeatMapLayer.reach(heat);
        items.add(Item.caption(where + ", " + heat.method() + " wins: cost ratio " + Numbers.fixed(1 - reach, 2)));
        items.add(new Item(
                Numbers.fixed(1 + reach, 2) + ": " + heat.yardstick() + " wins",
                LegendSymbols.SCALE_WIDTH,
                LegendSymbols::heatScale));
        items.add(new Item("a tie", 18, symbols -> symbols.line(palette.muted(), 1.3)));
        if (instance.cargo().limited()) {
            items.add(new Item("overloaded", 18, symbols -> symbols.patch(HeatMapLayer.overloaded(palette))));
        }
        return items;
    }

    private List<Item> items(List<Role> someRoles, List<LegendKey> someKeys) {
        List<Item> items = new ArrayList<>();
        someRoles.forEach(role -> items.add(item(role, instance.open())));
        Role usual = instance.precedence().arcCount() > 0 ? Role.CHILD : Role.FREE;
        someKeys.forEach(key -> items.add(item(key, usual)));
        if (Display.approximate(instance)) {
            items.add(Item.caption("approximate positions"));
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

    private static Item item(Role role, boolean openPath) {
        String name = role == Role.DEPOT && openPath ? "start" : role.name().toLowerCase(Locale.ROOT);
        return new Item(name, 12, symbols -> symbols.node(role, NodeState.INSERTED));
    }

    private static Item item(LegendKey key, Role ofNodes) {
        return new Item(key.text(), LegendSymbols.width(key), symbols -> symbols.draw(key, ofNodes));
    }

    /** The picture that a heat map lies under. */
    private Picture lastPicture() {
        return panels.get(panels.size() - 1).picture();
    }
}
