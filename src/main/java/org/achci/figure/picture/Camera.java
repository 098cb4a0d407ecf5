package org.achci.figure.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.achci.problem.Box;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/**
 * What part of the plane is looked at, whatever the size of the view.
 *
 * @param frame what just fits at zoom 1
 * @param turns how many quarter turns counter-clockwise the plane is shown with
 * @param aspect how long a unit of x is drawn, where a unit of y has length 1
 */
public record Camera(Box frame, double zoom, Point centre, int turns, double aspect) {
    private static final double LEAST_ZOOM = 0.2;
    private static final double MOST_ZOOM = 1_000;

    /** The margin around an instance whose nodes all coincide, which leaves room to add more. */
    private static final double EMPTY_FIELD = 50;

    /** At a pole a degree of longitude has no length, and the pointer could not be traced back to one. */
    private static final double LEAST_ASPECT = 0.01;

    public static Camera fitting(Instance instance) {
        Box box = Box.around(instance.geometry().positions());
        if (box.width() == 0 && box.height() == 0) {
            box = Box.around(List.of(
                    box.centre().plus(-EMPTY_FIELD, -EMPTY_FIELD), box.centre().plus(EMPTY_FIELD, EMPTY_FIELD)));
        }
        return new Camera(box, 1, box.centre(), 0, aspect(instance));
    }

    /** A degree of longitude shrinks towards the poles. It is drawn as long as it is at the nodes' mean latitude. */
    private static double aspect(Instance instance) {
        if (!(instance.geometry() instanceof Coordinates places)
                || !places.metric().geographic()) {
            return 1;
        }
        DoubleSummaryStatistics latitudes =
                places.positions().stream().mapToDouble(Point::y).summaryStatistics();
        // Some files say GEO of points on a plane, which have no latitude to go by.
        boolean onEarth = latitudes.getMin() >= -90 && latitudes.getMax() <= 90;
        return onEarth ? Math.max(LEAST_ASPECT, StrictMath.cos(Math.toRadians(latitudes.getAverage()))) : 1;
    }

    /** Zooms while the given point stays where it is in the view. */
    public Camera zoomed(double factor, Point fixed) {
        double newZoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        return new Camera(frame, newZoom, fixed.towards(centre, zoom / newZoom), turns, aspect);
    }

    public Camera panned(double dx, double dy) {
        return new Camera(frame, zoom, centre.plus(dx, dy), turns, aspect);
    }

    public Camera centredOn(Point point) {
        return new Camera(frame, zoom, point, turns, aspect);
    }

    public Camera turned(int quarters) {
        return new Camera(frame, zoom, centre, Math.floorMod(turns + quarters, 4), aspect);
    }

    /** Whether the camera has been neither zoomed nor panned. */
    public boolean fitted() {
        return zoom == 1 && centre.equals(frame.centre());
    }
}
