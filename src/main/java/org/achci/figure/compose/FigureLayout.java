package org.achci.figure.compose;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.achci.figure.legend.Legend;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.strip.LoadChart;
import org.achci.figure.strip.StripLayout;
import org.achci.problem.Instance;

/**
 * Where the parts of a figure go. The map comes first: the legend stands beside it or under it, whichever leaves it
 * larger, and two tours side by side get their strips only where those cost the maps nothing. All of it depends on the
 * instance's shape and not on the step, so that the map stays put.
 */
final class FigureLayout {
    private static final double TITLE_HEIGHT = 32;
    private static final double CLOSE_UP_WIDTH = 250;
    private static final double PADDING = 8;

    /** The strip's share of the height when positions are approximate, since the strip then tells more than the map. */
    private static final double SHARE_IF_APPROXIMATE = 0.53;

    private static final double LARGEST_SHARE = 0.4;

    /** The areas of one panel. The strip's includes the chart of loads, and is empty if there is no strip. */
    record Areas(Rectangle2D panel, Rectangle2D map, Rectangle2D strip) {}

    private final Figure figure;
    private final Theme theme;
    private final Display display;
    private final Instance instance;
    private final double width;
    private final double height;

    /** The width of the column on the right, which is 0 if there is none. */
    private final double column;

    /** The height of what the legend has under the panels. */
    private final double foot;

    FigureLayout(Figure figure, Legend legend, double width, double height) {
        this.figure = figure;
        this.theme = figure.theme();
        this.display = figure.display();
        this.instance = figure.panels().get(0).picture().instance();
        this.width = width;
        this.height = height;
        double rows = display.legend() ? legend.heightInRows() : 0;
        double room = height
                - legend.heightOfScale()
                - (display.has(Detail.STRIP) ? theme.px(StripLayout.usualHeight(false)) : 0);
        double side = theme.px(Legend.COLUMN_WIDTH);
        if (figure.panels().size() > 1 || stripAlone()) {
            column = 0;
        } else if (display.has(Detail.CLOSE_UP)) {
            column = Math.min(theme.px(CLOSE_UP_WIDTH), 0.4 * width);
        } else {
            column = rows > 0 && mapScale(width - side, room) > mapScale(width, room - rows) ? side : 0;
        }
        foot = legend.heightOfScale() + (column > 0 ? 0 : rows);
    }

    Areas of(int index) {
        Panel panel = figure.panels().get(index);
        Picture picture = panel.picture();
        double each = width / figure.panels().size();
        double top = panel.title().isEmpty() ? 0 : theme.px(TITLE_HEIGHT);
        double room = height - foot - top;
        double loads = LoadChart.height(instance, theme);
        // A single map has no strip until there is a walk.
        boolean due = figure.panels().size() > 1 || picture.walk().size() > 0;
        boolean alone = due && stripAlone();
        double whole = alone ? room - 1 : stripHeight(picture, room) + loads;
        double showing = alone || (due && hasStrip(each, room, whole)) ? whole : 0;
        Rectangle2D map = new Rectangle2D.Double(index * each, top, each - column, Math.max(1, room - showing));
        return new Areas(
                new Rectangle2D.Double(index * each, 0, each, height - foot),
                map,
                new Rectangle2D.Double(index * each, map.getMaxY(), each, showing));
    }

    /** The column beside a map, if there is one. */
    Optional<Rectangle2D> column(Rectangle2D map) {
        return column > 0
                ? Optional.of(new Rectangle2D.Double(map.getMaxX(), map.getY(), column, map.getHeight()))
                : Optional.empty();
    }

    /** The room for a close-up, at the top of the column and relative to the map's corner. The legend has the rest. */
    Optional<Rectangle2D> closeUp(Rectangle2D map) {
        double padding = theme.px(PADDING);
        double across = Math.rint(column - 2 * padding);
        double down = Math.rint(Math.min(across, map.getHeight() / 2));
        return display.has(Detail.CLOSE_UP) && column > 0
                ? Optional.of(new Rectangle2D.Double(
                        Math.rint(map.getWidth() + padding) + 0.5, Math.rint(padding) + 0.5, across, down))
                : Optional.empty();
    }

    double footTop() {
        return height - foot;
    }

    /** Whether the strip has bars. It keeps room for them in any unfinished subtour, so that the layout is the same at every step. */
    boolean withScores(Picture picture) {
        return fullStrip()
                && figure.panels().size() == 1
                && picture.closed()
                && picture.mark(Mark.Finished.class).isEmpty();
    }

    /** The map of an asymmetric matrix misleads, so its strip is the true picture, and is always drawn in full. */
    private boolean fullStrip() {
        return display.has(Detail.BARS) || Display.isAsymmetricMatrix(instance);
    }

    private boolean stripAlone() {
        return display.has(Detail.STRIP)
                && !display.has(Detail.APPROXIMATE_MAPS)
                && Display.isAsymmetricMatrix(instance);
    }

    private boolean hasStrip(double across, double room, double strip) {
        boolean needed =
                figure.panels().size() == 1 || fullStrip() || instance.cargo().limited();
        return display.has(Detail.STRIP) && (needed || mapScale(across, room - strip) >= mapScale(across, room));
    }

    private double stripHeight(Picture picture, double room) {
        return Display.approximate(instance) && fullStrip()
                ? SHARE_IF_APPROXIMATE * room
                : Math.min(theme.px(StripLayout.usualHeight(withScores(picture))), LARGEST_SHARE * room);
    }

    private double mapScale(double across, double down) {
        return Viewport.of(figure.camera(), across, down, theme).scale();
    }
}
