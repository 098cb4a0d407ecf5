package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.achci.experiment.WinMap;
import org.achci.figure.scene.Mark;
import org.achci.problem.Box;
import org.achci.problem.Point;

/** The heat map: blue where the method wins, orange where it loses, and the background's colour at a ratio of 1. */
final class HeatLayer {
    private static final double STRONGEST = 0.7;
    private static final int SHADES = 100;

    private HeatLayer() {}

    static void draw(MapFrame map) {
        map.picture.marks(Mark.Heat.class).map(Mark.Heat::map).forEach(wins -> {
            Graphics2D g = (Graphics2D) map.g.create();
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(image(wins, map.palette), placement(map.viewport, wins), null);
            g.dispose();
        });
    }

    /** A pixel for each cell. Enlarging it blends them. */
    private static BufferedImage image(WinMap wins, Palette palette) {
        int[] shades = IntStream.rangeClosed(-SHADES, SHADES)
                .map(shade -> colour(palette, (double) shade / SHADES).getRGB())
                .toArray();
        double reach = reach(wins);
        int[] pixels = new int[wins.rows() * wins.columns()];
        Arrays.setAll(pixels, at -> {
            // A cell that has not been reached is NaN, which rounds to 0, the background's colour.
            double place = (wins.ratio(at / wins.columns(), at % wins.columns()) - 1) / reach;
            return shades[SHADES + (int) Math.round(SHADES * Math.max(-1, Math.min(1, place)))];
        });
        BufferedImage image = new BufferedImage(wins.columns(), wins.rows(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, wins.columns(), wins.rows(), pixels);
        return image;
    }

    /** From the cells to the screen, however the map is turned. */
    private static AffineTransform placement(Viewport viewport, WinMap wins) {
        Box area = wins.area();
        Point corner = viewport.toScreen(new Point(area.minX(), area.maxY()));
        Point along = viewport.toScreen(new Point(area.maxX(), area.maxY()));
        Point down = viewport.toScreen(new Point(area.minX(), area.minY()));
        return new AffineTransform(
                (along.x() - corner.x()) / wins.columns(),
                (along.y() - corner.y()) / wins.columns(),
                (down.x() - corner.x()) / wins.rows(),
                (down.y() - corner.y()) / wins.rows(),
                corner.x(),
                corner.y());
    }

    /** How far from 1 the scale reaches, either way: a round number that covers the map. */
    static double reach(WinMap wins) {
        double furthest = IntStream.range(0, wins.rows() * wins.columns())
                .mapToDouble(at -> Math.abs(wins.ratio(at / wins.columns(), at % wins.columns()) - 1))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Math.max(1, Math.min(20, Math.ceil(furthest * 20))) / 20;
    }

    /** The colour for a place on the scale, from −1 to 1. */
    static Color colour(Palette palette, double place) {
        return palette.tint(place < 0 ? palette.win() : palette.loss(), STRONGEST * Math.min(1, Math.abs(place)));
    }
}
