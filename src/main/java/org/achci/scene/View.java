package org.achci.scene;

import java.util.Set;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Camera;
import org.achci.problem.Instance;

/** How an instance is looked at: the camera, and the switches of the View menu. */
public record View(Camera camera, Set<Detail> details, Display.Arcs arcs) {

    public View {
        details = Set.copyOf(details);
    }

    public static View atFirstSight(Instance instance) {
        return new View(Camera.fitting(instance), Detail.AT_FIRST_SIGHT, Display.Arcs.AUTOMATIC);
    }

    public boolean shows(Detail detail) {
        return details.contains(detail);
    }

    public View with(Detail detail, boolean shown) {
        return new View(camera, display().with(detail, shown).details(), arcs);
    }

    public View withCamera(Camera other) {
        return new View(other, details, arcs);
    }

    public View withArcs(Display.Arcs other) {
        return new View(camera, details, other);
    }

    /** Returns the view that has all of an instance in it, turned as this one is. */
    public View fitting(Instance instance) {
        return withCamera(Camera.fitting(instance).turned(camera.turns()));
    }

    public Display display() {
        return new Display(arcs, details);
    }
}
