package org.achci.method.achci;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.achci.figure.picture.Animation;
import org.achci.figure.picture.Ink;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.Presence;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Hull;
import org.achci.solve.Trace;

/**
 * The picture for each position on the timeline. It is a function of the trace, the position, and how far the
 * position's animation has come, so it looks the same however it was reached.
 *
 * @param instance where the nodes are drawn: the trace's own, or a newer one while a drag is being solved
 */
public record StepPicture(Timeline timeline, Instance instance) {

    private static final int POINTS_ON_BAND = 72;

    /** The picture of any position before the choice. The phase runs from 0 as the position is entered to 1 at rest. */
    public Picture at(int position, double phase) {
        Picture picture = switch (timeline.stage(position)) {
            case PROBLEM, CHOICE -> Picture.of(instance);
            case HULL -> hull(phase);
            case DIRECTION -> direction(position, phase);
            case INSERTION ->
                new InsertionPicture(timeline.step(position).orElseThrow(), instance).chosen(new Animation(phase));
        };
        return picture.naming(new Narrator(timeline).sentence(position));
    }

    private Picture direction(int position, double phase) {
        Tour ring = timeline.run(position).walkAfter(0);
        Picture picture = Picture.ofSubtour(
                        instance, ring, timeline.trace().variant().backwards())
                // Until the depot is in, no edge counts as lying after a parent, so the children go on waiting.
                .alsoWaiting(node ->
                        ring.placeOf(instance.depot()) < 0 && !timeline.trace().startsHull(node));
        return position == timeline.start(Direction.CCW)
                ? picture.with(new Mark.Unrolling(new Animation(phase / 2).lit()))
                : picture;
    }

    private Picture hull(double phase) {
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
        IntFunction<Presence> presence = node -> {
            if (!trace.startsHull(node)) {
                return Presence.WAITING;
            }
            return corners.get(node) && ring.placeOf(trace.hull().placeOf(node)) >= 0
                    ? Presence.INSERTED
                    : Presence.READY;
        };
        List<Point> band = ring.then(ring.node(0)).nodes().mapToObj(points::get).toList();
        return new Picture(instance, Tour.of(), presence, List.of(new Mark.Stroke(Ink.HULL, band)), Animation.AT_REST);
    }
}
