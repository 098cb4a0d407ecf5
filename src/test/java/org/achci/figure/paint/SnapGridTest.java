package org.achci.figure.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.compose.Figure;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapGridTest {
    private static SnapGrid at(double scale, double aspect) {
        return SnapGrid.of(new Viewport(new Point(0, 0), scale, 800, 600, 0, aspect), Theme.PLAIN);
    }

    @ParameterizedTest
    @CsvSource({"20, 1", "19, 2", "10, 2", "5, 5", "3.9, 10", "0.011, 2000", "250, 0.1", "50000, 0.0005"})
    void theSpacingIsTheSmallestRoundOneThatLeavesRoom(double scale, BigDecimal spacing) {
        assertThat(at(scale, 1).x().spacing()).isEqualByComparingTo(spacing);
    }

    @Test
    void narrowLongitudesGetAWiderSpacing() {
        assertThat(at(20, 0.25).nearest(new Point(13.2, 75.8))).isEqualTo(new Point(15, 76));
    }

    @Test
    void crossingsHaveShortDecimals() {
        assertThat(at(250, 1).nearest(new Point(0.29, -0.71))).isEqualTo(new Point(0.3, -0.7));
        assertThat(at(250, 1).x().lines(-0.15, 0.3))
                .map(BigDecimal::doubleValue)
                .containsExactly(-0.1, 0.0, 0.1, 0.2, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"10, 11, 15", "10, 9, 5", "12, 13, 15", "12, 11, 10", "-12, -13, -15", "9.99999999999, 11, 15"})
    void theNextCrossingIsNeverTheOneThatANodeIsOn(double from, double towards, double next) {
        assertThat(at(5, 1).next(new Point(from, 21), new Point(towards, 21))).isEqualTo(new Point(next, 20));
    }

    @ParameterizedTest
    @ValueSource(ints = {900, 901})
    void bothOfTwoMapsHaveUprightLinesThoughTheSecondStartsBetweenPixels(int width) {
        Instance instance = Fixtures.rectangle();
        Panel panel = Panel.of(Picture.of(instance));
        BufferedImage image = new BufferedImage(width, 500, BufferedImage.TYPE_INT_RGB);
        Display display = Display.MAP_ONLY.withGrid(true);
        new Figure(List.of(panel, panel), Camera.fitting(instance), Theme.PLAIN, display).drawOn(image, 1);
        int colour = Palette.LIGHT.grid().getRGB();
        List<Integer> upright = IntStream.range(0, width)
                .filter(x -> IntStream.range(0, 500)
                                .filter(y -> image.getRGB(x, y) == colour)
                                .count()
                        > 250)
                .boxed()
                .toList();
        assertThat(upright).filteredOn(x -> x < width / 2).hasSizeGreaterThan(8);
        assertThat(upright).filteredOn(x -> x > width / 2).hasSizeGreaterThan(8);
    }
}
