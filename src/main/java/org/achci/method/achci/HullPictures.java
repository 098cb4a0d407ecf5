package org.achci.method.achci;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.StrokeKind;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Hull;
import org.achci.solve.Trace;

/** The pictures of ACHCI's hull, and of that hull as a first subtour. They are drawn on the nodes of the given instance. */
record HullPictures(Timeline timeline) {
    private static final int POINTS_ON_BAND = 72;

    Picture direction(int position, Instance instance) {
        Tour ring = timeline.run(position).walkAfter(0);
        return Picture.ofSubtour(instance, ring, timeline.run(position).backwards());
    }

    Picture hull(double phase, Instance instance) {
        Trace trace = timeline.trace();
        BitSet corners = trace.hull().asSet();
        List<Point> points = new ArrayList<>(
                trace.hull().nodes().mapToObj(instance::position).toList());
        if (phase < 1) {
            // To look like a rubber band, draw the hull of the corners and of an oval that shrinks until it is inside
            // them.
            Box box = Box.around(instance.geometry().positions());
            Point inside = Point.centroid(points);
            for (int i = 0; i < POINTS_ON_BAND; i++) {
                double angle = 2 * Math.PI * i / POINTS_ON_BAND;
                points.add(box.centre()
                        .plus(0.7 * box.width() * Math.cos(angle), 0.62 * box.height() * Math.sin(angle))
                        .towards(inside, phase));
            }
        }
        Tour ring = Hull.corners(IntStream.range(0, points.size()), points::get);
        Picture finished =
                Picture.ofSubtour(instance, trace.hull(), trace.variant().backwards());
        IntFunction<NodeState> nodeState = node -> {
            if (!corners.get(node)) {
                return finished.nodeState().apply(node);
            }
            return ring.placeOf(trace.hull().placeOf(node)) >= 0 ? NodeState.INSERTED : NodeState.READY;
        };
        List<Point> band = ring.then(ring.node(0)).nodes().mapToObj(points::get).toList();
        return new Picture(
                instance, Tour.of(), nodeState, List.of(new Mark.Stroke(StrokeKind.HULL, band)), Animation.AT_REST);
    }
}
