package org.achci.figure.paint;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.achci.experiment.WinMap;
import org.achci.figure.scene.Mark;
import org.achci.problem.Point;

/** The heat map: blue where ACHCI wins, orange where NN does, and the paper's own colour at a ratio of 1. */
final class HeatLayer {
    private static final double STRONGEST = 0.7;

    private HeatLayer() {}

    static void draw(Sheet sheet) {
        sheet.picture.marks(Mark.Heat.class).map(Mark.Heat::map).forEach(map -> {
            Point corner = sheet.viewport.toScreen(
                    new Point(map.area().minX(), map.area().maxY()));
            double width = map.area().width() * sheet.viewport.scale() / map.columns();
            double height = map.area().height() * sheet.viewport.scale() / map.rows();
            double reach = reach(map);
            for (int row = 0; row < map.rows(); row++) {
                for (int column = 0; column < map.columns(); column++) {
                    if (!Double.isNaN(map.ratio(row, column))) {
                        sheet.g.setColor(colour(sheet.palette, (map.ratio(row, column) - 1) / reach));
                        // Each cell runs under the next, or smoothing would leave seams.
                        sheet.g.fill(new Rectangle2D.Double(
                                corner.x() + column * width, corner.y() + row * height, width + 1, height + 1));
                    }
                }
            }
        });
    }

    /** How far from 1 the scale reaches, either way: a round number that covers the map. */
    static double reach(WinMap map) {
        double furthest = IntStream.range(0, map.rows() * map.columns())
                .mapToDouble(at -> Math.abs(map.ratio(at / map.columns(), at % map.columns()) - 1))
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
