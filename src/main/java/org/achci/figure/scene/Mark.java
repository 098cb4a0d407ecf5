package org.achci.figure.scene;

import java.util.List;
import org.achci.experiment.WinMap;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/** Something that a picture shows beside the nodes and their arcs. */
public sealed interface Mark {
    /** A line through points of the plane. */
    record Stroke(Ink ink, List<Point> points) implements Mark {
        public static Stroke along(Ink ink, Instance instance, Tour walk) {
            return new Stroke(ink, walk.nodes().mapToObj(instance::position).toList());
        }
    }

    /** The node being inserted, or a parent of it. */
    record Star(int node) implements Mark {}

    /** A node whose arcs and label show however dense the picture is. */
    record Focus(int node) implements Mark {}

    /** A ring round a node. */
    record Selected(int node) implements Mark {}

    /** A cross that strikes an edge out. */
    record Cross(Point at) implements Mark {}

    /** A few words beside a point. */
    record Note(Point at, String text, boolean alarm) implements Mark {}

    /** Each label also tells when its node is visited. */
    record Order(Tour tour) implements Mark {}

    /** A heat map under everything. */
    record Heat(WinMap map) implements Mark {}
}
