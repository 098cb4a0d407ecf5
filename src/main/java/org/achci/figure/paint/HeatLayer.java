package org.achci.figure.paint;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.experiment.WinMap;
import org.achci.figure.scene.Mark;
import org.achci.problem.Box;
import org.achci.problem.Point;

/** The heat map: blue where ACHCI wins, orange where NN does, and the paper's own colour at a ratio of 1. */
final class HeatLayer {
    private static final double STRONGEST = 0.7;

    private HeatLayer() {}

    static void draw(MapFrame map) {
        map.picture.marks(Mark.Heat.class).map(Mark.Heat::map).forEach(wins -> {
            double reach = reach(wins);
            for (int row = 0; row < wins.rows(); row++) {
                for (int column = 0; column < wins.columns(); column++) {
                    if (!Double.isNaN(wins.ratio(row, column))) {
                        map.g.setColor(colour(map.palette, (wins.ratio(row, column) - 1) / reach));

                        map.g.fill(cell(map.viewport, wins, row, column));
                    }
                }
            }
        });
    }

    /** Each cell runs under its neighbours, or smoothing would leave seams. */
    private static Rectangle2D cell(Viewport viewport, WinMap wins, int row, int column) {
        double width = wins.area().width() / wins.columns();
        double height = wins.area().height() / wins.rows();
        Point corner =
                new Point(wins.area().minX() + column * width, wins.area().maxY() - row * height);
        Box box = Box.around(List.of(viewport.toScreen(corner), viewport.toScreen(corner.plus(width, -height))));
        return new Rectangle2D.Double(box.minX() - 0.5, box.minY() - 0.5, box.width() + 1, box.height() + 1);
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
