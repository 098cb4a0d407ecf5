package org.achci.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Display;
import org.achci.method.Methods;
import org.achci.problem.Instance;
import org.junit.jupiter.api.Test;

/** The arrows of a sheet's map, as pixels: they are what a map has that the same map without arrows lacks. */
class SheetMapTest {
    private static final int ZOOM = 2;

    @Test
    void noArrowOfAClassTouchesANodeOrALabel() {
        for (int seed = 1; seed <= 40; seed++) {
            for (Exercise exercise : ClassSet.of(seed, 5, Methods.NN, false)) {
                assertClear(exercise);
            }
        }
    }

    @Test
    void anArrowGoesRoundARowOfNodes() {
        Instance row = Fixtures.points(0, 0, 10, 0, 20, 0, 30, 0, 40, 0, 50, 0, 25, 2.4, 25, -2.4, 25, 15)
                .constrainedBy(8, Fixtures.arcs(0, 5, 1, 4, 6, 7));
        assertClear(Exercise.of(row, Methods.NN, false));
    }

    private static void assertClear(Exercise exercise) {
        Figure figure = new ProblemBlocks(exercise).figure(false);
        BufferedImage with = painted(figure, Display.Arcs.AUTOMATIC);
        BufferedImage without = painted(figure, Display.Arcs.NONE);
        int width = with.getWidth();
        int[] all = with.getRGB(0, 0, width, with.getHeight(), null, 0, width);
        int[] rest = without.getRGB(0, 0, width, with.getHeight(), null, 0, width);
        int[] arrows =
                IntStream.range(0, all.length).filter(at -> all[at] != rest[at]).toArray();
        assertThat(arrows).hasSizeGreaterThan(100);
        int reach = ZOOM;
        long touching = IntStream.of(arrows)
                .filter(at -> IntStream.rangeClosed(-reach, reach)
                        .flatMap(down -> IntStream.rangeClosed(-reach, reach).map(right -> at + down * width + right))
                        .anyMatch(near -> near < 0 || near >= rest.length || rest[near] != Color.WHITE.getRGB()))
                .count();
        assertThat(touching).as(exercise.instance().name()).isZero();
    }

    /** Returns the map without its legend, which has an arrow too. */
    private static BufferedImage painted(Figure figure, Display.Arcs arcs) {
        BufferedImage image = new BufferedImage(
                ZOOM * ProblemBlocks.MAP_WIDTH, ZOOM * ProblemBlocks.MAP_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Figure drawn = new Figure(
                figure.panels(),
                figure.camera(),
                figure.theme(),
                new Display(arcs, figure.display().details()));
        Graphics2D g = image.createGraphics();
        g.scale(ZOOM, ZOOM);
        HitMap hits = drawn.paint(g, ProblemBlocks.MAP_WIDTH, ProblemBlocks.MAP_HEIGHT);
        g.dispose();
        Rectangle2D map = hits.parts().get(0).map();
        return image.getSubimage(0, 0, (int) (ZOOM * map.getMaxX()), (int) (ZOOM * map.getMaxY()));
    }
}
