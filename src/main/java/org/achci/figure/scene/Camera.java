package org.achci.figure.scene;

import java.util.List;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/**
 * What part of the plane is looked at, whatever the size of the view.
 *
 * @param frame what just fits at zoom 1
 * @param turns how many quarter turns counter-clockwise the plane is shown with
 */
public record Camera(Box frame, double zoom, Point centre, int turns) {
    private static final double LEAST_ZOOM = 0.2;
    private static final double MOST_ZOOM = 1_000;

    /** The margin around an instance whose nodes all coincide, which leaves room to add more. */
    private static final double EMPTY_FIELD = 500;

    public static Camera fitting(Instance instance) {
        Box box = Box.around(instance.geometry().positions());
        if (box.width() == 0 && box.height() == 0) {
            box = Box.around(List.of(
                    box.centre().plus(-EMPTY_FIELD, -EMPTY_FIELD), box.centre().plus(EMPTY_FIELD, EMPTY_FIELD)));
        }
        return new Camera(box, 1, box.centre(), 0);
    }

    /** Zooms while the given point stays where it is in the view. */
    public Camera zoomed(double factor, Point fixed) {
        double newZoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        return new Camera(frame, newZoom, fixed.towards(centre, zoom / newZoom), turns);
    }

    public Camera panned(double dx, double dy) {
        return new Camera(frame, zoom, centre.plus(dx, dy), turns);
    }

    public Camera centredOn(Point point) {
        return new Camera(frame, zoom, point, turns);
    }

    public Camera turned(int quarters) {
        return new Camera(frame, zoom, centre, Math.floorMod(turns + quarters, 4));
    }

    /** Whether the camera has been neither zoomed nor panned. */
    public boolean fitted() {
        return zoom == 1 && centre.equals(frame.centre());
    }
}
