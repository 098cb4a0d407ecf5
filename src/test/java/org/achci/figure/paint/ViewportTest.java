package org.achci.figure.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.achci.Fixtures;
import org.achci.figure.picture.Camera;
import org.achci.format.Inputs;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewportTest {
    private final Instance north =
            Inputs.instance(Fixtures.resource("cases/course/far-north.csv")).instance();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aSquareOnTheGroundIsSquareAndFillsTheView(int turns) {
        Viewport view = view(Camera.fitting(north).turned(turns));
        double east = view.pixelsBetween(north.position(0), north.position(1));
        double up = view.pixelsBetween(north.position(1), north.position(2));
        assertThat(east / up).isCloseTo(1, within(0.01));
        assertThat(east).isBetween(330.0, 400.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aPlaceStaysUnderThePointerThroughADragAndAZoom(int turns) {
        Camera camera = Camera.fitting(north).turned(turns);
        Point place = view(camera).toPlane(70, 90);
        Point shift = view(camera).shift(30, -20);
        assertThat(view(camera).toScreen(place.plus(shift.x(), shift.y())).distanceTo(new Point(100, 70)))
                .isLessThan(1e-6);
        assertThat(view(camera.zoomed(3, place)).toScreen(place).distanceTo(new Point(70, 90)))
                .isLessThan(1e-6);
    }

    @Test
    void pointsOnAPlaneKeepOneScale() {
        Viewport view = view(Camera.fitting(Fixtures.points(11, 60, 12, 60, 12, 61)));
        assertThat(view.pixelsBetween(new Point(11, 60), new Point(12, 60))).isCloseTo(view.scale(), within(1e-6));
    }

    private static Viewport view(Camera camera) {
        return Viewport.of(camera, 400, 600, Theme.PLAIN);
    }
}
