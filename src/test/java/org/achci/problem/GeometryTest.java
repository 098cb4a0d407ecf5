package org.achci.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    @ParameterizedTest
    @CsvSource({
        "EUC_2D,3,2.5",
        "EUC_3D,7,6.5",
        "MAN_2D,4,3.5",
        "MAN_3D,10,9.5",
        "MAX_2D,2,2",
        "MAX_3D,6,6",
        "CEIL_2D,3,2.5",
        "EXACT_2D,2.5,2.5",
        "ATT,1,0.790569"
    })
    void measuresRoundedAndUnrounded(Metric metric, double rounded, double unrounded) {
        Coordinates two = new Coordinates(
                metric,
                true,
                List.of(
                        new Coordinates.Site(0, 0, 0),
                        new Coordinates.Site(1.5, -2, metric.dimensions() == 3 ? 6 : 0)));
        assertThat(two.between(0, 1)).isEqualTo(rounded);
        assertThat(two.withRounding(false).between(1, 0)).isCloseTo(unrounded, within(1e-6));
    }

    @Test
    void geoIsDegreesAndMinutesWithNorthUp() {
        Coordinates two = new Coordinates(
                Metric.GEO, true, List.of(new Coordinates.Site(-0.30, 10, 0), new Coordinates.Site(0.30, 10, 0)));
        assertThat(two.position(0)).isEqualTo(new Point(10, -0.5));
        assertThat(two.between(0, 1)).isEqualTo(112);
        assertThat(two.withRounding(false).between(0, 1)).isCloseTo(111.324, within(1e-3));
    }

    @Test
    void aQuarterOfAGreatCircleIsTenThousandKilometres() {
        assertThat(Coordinates.of(Metric.GREAT_CIRCLE, List.of(new Point(20, 0), new Point(77, 90)))
                        .between(0, 1))
                .isCloseTo(10_007.56, within(0.01));
    }

    @Test
    void scalingRecoversAPlaneFromItsDistances() {
        // The square has a repeated eigenvalue, the line a zero one, and the last has nothing at all.
        for (Instance plane : List.of(
                Cloud.CLUSTERED.generate(120, 1).withRounding(false),
                Fixtures.points(0, 0, 9, 0, 9, 9, 0, 9),
                Fixtures.points(0, 0, 1, 0, 7, 0),
                Fixtures.points(3, 3, 3, 3),
                Fixtures.points(1, 1))) {
            int n = plane.size();
            Matrix matrix = Matrix.scaled(
                    n,
                    IntStream.range(0, n * n)
                            .mapToDouble(at -> plane.geometry().between(at / n, at % n))
                            .toArray(),
                    false);
            for (int at = 0; at < n * n; at++) {
                assertThat(matrix.position(at / n).distanceTo(matrix.position(at % n)))
                        .isCloseTo(matrix.between(at / n, at % n), within(0.01));
            }
        }
    }

    @Test
    void aSopWithDummyEndsKeepsThePlaneOfItsOtherNodes() {
        // A 40 by 30 rectangle, between a start and an end that cost nothing.
        double[] entries = {
            0, 0, 0, 0, 0, 1_000_000, -1, 0, 40, 50, 30, 0, -1, 40, 0, 30, 50, 0, -1, 50, 30, 0, 40, 0, -1, 30, 50, 40,
            0, 0, -1, -1, -1, -1, -1, 0
        };
        Box box = Box.around(Matrix.scaled(6, entries, true).positions());
        assertThat(new double[] {box.width(), box.height()}).containsExactly(new double[] {40, 30}, within(1e-3));
    }
}
