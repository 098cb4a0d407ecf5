package org.achci.figure.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.problem.Box;
import org.achci.problem.Point;
import org.jspecify.annotations.Nullable;

/** What would happen with a node at each spot: the regions that give one tour, or a heat map of the cost ratio. */
public final class HeatMapLayer {
    /** The number of shades on each side of a ratio of 1. They are few, so that their borders read as contour lines. */
    private static final int BANDS = 8;

    private static final double STRONGEST = 0.62;
    private static final int IMAGE_SIDE = 1_024;

    private record Rendered(Mark.Heat heat, Palette palette, BufferedImage image) {}

    /** The last image. A drag draws the same one in every frame, and making it takes longer than a frame. */
    private static volatile @Nullable Rendered cache;

    private HeatMapLayer() {}

    static void draw(MapFrame map) {
        map.picture.mark(Mark.Heat.class).ifPresent(heat -> {
            BufferedImage image = rendered(heat, map.palette);
            Graphics2D g = (Graphics2D) map.g.create();
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(image, placement(map.viewport, heat.map().area(), image), null);
            g.dispose();
        });
    }

    /** The colour for a place on the scale, from 0 to 1. A ratio of 1 lies in the middle, between blue and orange. */
    public static Color colour(Palette palette, double place) {
        double signed = 2 * place - 1;
        double band = Math.ceil(Math.min(1, Math.abs(signed)) * BANDS) / BANDS;
        return palette.tint(signed < 0 ? palette.win() : palette.loss(), STRONGEST * band);
    }

    public static Color ownRegion(Palette palette) {
        return palette.tint(palette.band(), 0.6);
    }

    public static Color border(Palette palette) {
        return palette.faint(palette.score());
    }

    public static Color overloaded(Palette palette) {
        return palette.tint(palette.muted(), 0.4);
    }

    private static BufferedImage rendered(Mark.Heat heat, Palette palette) {
        Rendered last = cache;
        if (last == null || !last.heat().equals(heat) || !last.palette().equals(palette)) {
            boolean regions = heat.layer() == Mark.Heat.Layer.REGIONS;
            last = new Rendered(heat, palette, regions ? regions(heat, palette) : shades(heat, palette));
            cache = last;
        }
        return last.image();
    }

    /** How far the scale reaches to either side of 1: a multiple of 0.05 that covers the map. */
    public static double reach(Mark.Heat heat) {
        DoubleSummaryStatistics values = heat.map()
                .cells()
                .filter(OutcomeGrid.Sample::hasRatio)
                .mapToDouble(OutcomeGrid.Sample::ratio)
                .summaryStatistics();
        return Math.max(1, Math.min(20, Math.ceil(20 * Math.max(1 - values.getMin(), values.getMax() - 1)))) / 20;
    }

    private static BufferedImage shades(Mark.Heat heat, Palette palette) {
        double reach = reach(heat);

        // Wins, losses and overloaded tours can be equally light, so a line separates them.
        ToLongFunction<OutcomeGrid.Sample> outcome = sample -> !sample.hasRatio() ? 2 : sample.ratio() < 1 ? 1 : 0;
        return enlarged(
                heat.map(),
                sample -> sample.hasRatio()
                        ? colour(palette, (sample.ratio() - 1 + reach) / (2 * reach))
                        : overloaded(palette),
                g -> stroke(g, borders(heat.map(), outcome), palette.muted(), 1));
    }

    private static BufferedImage regions(Mark.Heat heat, Palette palette) {
        OutcomeGrid map = heat.map();
        Color own = ownRegion(palette);

        return enlarged(map, sample -> sample.tour() == heat.tour() ? own : palette.paper(), g -> {
            if (heat.allBorders()) {
                stroke(g, borders(map, OutcomeGrid.Sample::tour), border(palette), 0.8);
            }
            stroke(g, borders(map, sample -> sample.tour() == heat.tour() ? 1 : 0), palette.score(), 2);
        });
    }

    /** Colours the cells of a large image, and then draws lines on it, in units of a cell. */
    private static BufferedImage enlarged(
            OutcomeGrid map, Function<OutcomeGrid.Sample, Color> colour, Consumer<Graphics2D> lines) {
        // This has a pixel for each cell, and enlarging it blends them.
        BufferedImage cells = new BufferedImage(map.columns(), map.rows(), BufferedImage.TYPE_INT_RGB);
        int[] colours = map.cells().map(colour).mapToInt(Color::getRGB).toArray();
        cells.getRaster().setDataElements(0, 0, map.columns(), map.rows(), colours);
        int cell = Math.max(1, IMAGE_SIDE / Math.max(map.rows(), map.columns()));
        BufferedImage image = new BufferedImage(cell * map.columns(), cell * map.rows(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.scale(cell, cell);
        g.drawImage(cells, 0, 0, null);
        lines.accept(g);
        g.dispose();
        return image;
    }

    private static void stroke(Graphics2D g, List<Line2D> lines, Color colour, double pixels) {
        g.setColor(colour);
        float width = (float) (pixels / g.getTransform().getScaleX());
        g.setStroke(new BasicStroke(width, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_BEVEL));
        lines.forEach(g::draw);
    }

    /** Marching squares: in each square of four samples, joins the middles of the sides whose ends differ. */
    private static List<Line2D> borders(OutcomeGrid map, ToLongFunction<OutcomeGrid.Sample> region) {
        List<Line2D> lines = new ArrayList<>();
        for (int row = 1; row < map.rows(); row++) {
            for (int column = 1; column < map.columns(); column++) {
                long[] corners = {
                    region.applyAsLong(map.at(row - 1, column - 1)), region.applyAsLong(map.at(row - 1, column)),
                    region.applyAsLong(map.at(row, column)), region.applyAsLong(map.at(row, column - 1))
                };
                List<Point2D> crossings = new ArrayList<>();
                for (int side = 0; side < corners.length; side++) {
                    if (corners[side] != corners[(side + 1) % corners.length]) {
                        crossings.add(new Point2D.Double(
                                column + 0.5 * Math.sin(side * Math.PI / 2), row - 0.5 * Math.cos(side * Math.PI / 2)));
                    }
                }
                // Two crossings are one border passing through. More meet in the middle.
                Point2D hub = crossings.size() == 2 ? crossings.remove(1) : new Point2D.Double(column, row);
                crossings.forEach(crossing -> lines.add(new Line2D.Double(crossing, hub)));
            }
        }
        return lines;
    }

    /** From the image's pixels to the screen, however the map is turned. */
    private static AffineTransform placement(Viewport viewport, Box area, BufferedImage image) {
        Point corner = viewport.toScreen(new Point(area.minX(), area.maxY()));
        Point along = viewport.toScreen(new Point(area.maxX(), area.maxY()));
        Point down = viewport.toScreen(new Point(area.minX(), area.minY()));
        return new AffineTransform(
                (along.x() - corner.x()) / image.getWidth(),
                (along.y() - corner.y()) / image.getWidth(),
                (down.x() - corner.x()) / image.getHeight(),
                (down.y() - corner.y()) / image.getHeight(),
                corner.x(),
                corner.y());
    }
}
