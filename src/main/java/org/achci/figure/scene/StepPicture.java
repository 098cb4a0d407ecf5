package org.achci.figure.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.story.InsertionWords;
import org.achci.figure.story.Timeline;
import org.achci.format.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Hull;
import org.achci.solve.Insertion;
import org.achci.solve.Run;
import org.achci.solve.Step;
import org.achci.solve.Trace;

/**
 * The picture for each position on the timeline. It is a function of the trace, the position, and how far the
 * position's animation has come, so it looks the same however it was reached.
 *
 * @param instance where the nodes are drawn: the trace's own, or a newer one while a drag is being solved
 */
public record StepPicture(Timeline timeline, Instance instance) {
    /** An insertion's three beats: the valid segment lights up, the edge is picked, the edge stretches. */
    private static final double PICK = 0.3;

    private static final double STRETCH = 0.55;
    private static final int POINTS_ON_BAND = 72;

    public StepPicture(Timeline timeline) {
        this(timeline, timeline.trace().instance());
    }

    /** The phase runs from 0 as the position is entered to 1 at rest. */
    public Picture at(int position, double phase) {
        Trace trace = timeline.trace();
        Run run = timeline.run(position);
        return switch (timeline.at(position).kind()) {
            case PROBLEM -> Picture.of(instance);
            case HULL -> hull(phase);
            case DIRECTION -> subtour(run.walkAfter(0));
            case INSERTION -> insertion(timeline.step(position).orElseThrow(), phase);
            case CHOICE ->
                subtour(instance.walk(run.tour()))
                        .with(new Mark.Order(run.tour()))
                        .with(
                                phase < 1
                                        ? List.of(stroke(
                                                Ink.SHADOW,
                                                instance.walk(trace.run(
                                                                run.direction().other())
                                                        .tour())))
                                        : List.of());
        };
    }

    /** The subtour before an insertion, with just what a learner has picked. A negative node or edge is not picked. */
    public Picture guess(Step step, int node, int edge) {
        Picture picture = before(step);
        if (node < 0) {
            return picture;
        }
        return picture.with(List.of(new Mark.Star(node), new Mark.Focus(node)))
                .with(edge < 0 ? List.of() : legs(Ink.PREVIEW, step.price(node, edge), 1));
    }

    /** The subtour before an insertion, with what some node outside it could do. */
    public Picture whatIf(Step step, int node) {
        Picture picture = before(step).with(stars(step, node));
        if (!step.ready(node)) {
            return picture.with(new Mark.Note(
                    instance.position(node),
                    instance.label(node) + " "
                            + new InsertionWords(step).waiting(node).text(),
                    false));
        }
        Insertion best = step.best(node);
        String score = step.rule().picksNodeByRatio()
                ? "ratio " + Numbers.ratio(best.ratio())
                : "detour " + Numbers.cost(best.detour());
        return picture.with(band(step, node))
                .with(legs(Ink.PREVIEW, best, 1))
                .with(forbidden(step, best))
                .with(new Mark.Note(instance.position(node), instance.label(node) + ": best " + score, false));
    }

    private Picture hull(double phase) {
        Trace trace = timeline.trace();
        BitSet corners = trace.hull().asSet();
        List<Point> points = new ArrayList<>(
                trace.hull().nodes().mapToObj(instance::position).toList());
        if (phase < 1) {
            // A rubber band is the hull of the corners and an oval that shrinks away inside them.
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
        return new Picture(
                instance,
                presence,
                List.of(new Mark.Stroke(
                        Ink.HULL,
                        ring.then(ring.node(0)).nodes().mapToObj(points::get).toList())));
    }

    private Picture insertion(Step step, double phase) {
        Insertion chosen = step.chosen();
        Picture before = before(step);
        List<Mark> marks = new ArrayList<>(stars(step, chosen.node()));
        marks.addAll(band(step, chosen.node()));
        if (phase < PICK) {
            return before.with(marks);
        }
        Tour walk = step.walk();
        int edge = walk.placeOf(chosen.from());
        marks.add(stroke(Ink.SUBTOUR, walk.slice(0, edge + 1)));
        marks.add(stroke(Ink.SUBTOUR, walk.slice(edge + 1, walk.size())));
        marks.add(stroke(Ink.OLD_EDGE, Tour.of(chosen.from(), chosen.to())));
        marks.addAll(legs(Ink.NEW_EDGES, chosen, eased(Math.max(0, phase - STRETCH) / (1 - STRETCH))));
        marks.addAll(forbidden(step, chosen));
        return new Picture(
                instance,
                node -> phase >= 1 && (node == chosen.node() || node == instance.end())
                        ? Presence.INSERTED
                        : before.presence().apply(node),
                marks);
    }

    private List<Mark> band(Step step, int node) {
        // Without constraints every edge is always valid, and a band would say nothing.
        return instance.precedence().arcCount() == 0
                ? List.of()
                : List.of(stroke(Ink.VALID_SEGMENT, step.validSegment(node)));
    }

    private List<Mark> stars(Step step, int node) {
        return Stream.<Mark>concat(
                        Stream.of(new Mark.Star(node), new Mark.Focus(node)),
                        step.prerequisites(node).mapToObj(Mark.Star::new))
                .toList();
    }

    private List<Mark> forbidden(Step step, Insertion best) {
        return step.forbidden(best)
                .map(cheaper -> {
                    Point middle = instance.position(cheaper.from()).towards(instance.position(cheaper.to()), 0.5);
                    List<Mark> marks = new ArrayList<>(legs(Ink.FORBIDDEN, cheaper, 1));
                    marks.add(new Mark.Cross(middle));
                    marks.add(new Mark.Note(
                            middle, "forbidden: would save " + Numbers.cost(best.detour() - cheaper.detour()), true));
                    return marks;
                })
                .orElse(List.of());
    }

    /** The two new edges, pulled so far from the middle of the old one to the node. */
    private List<Mark> legs(Ink ink, Insertion insertion, double pulled) {
        Point from = instance.position(insertion.from());
        Point to = instance.position(insertion.to());
        Point middle = from.towards(to, 0.5);
        // Where the depot opens the ring into a path, the first leg goes to that path's end.
        int arrival = insertion.node() == instance.depot() ? instance.finish() : insertion.node();
        return List.of(
                new Mark.Stroke(ink, List.of(from, middle.towards(instance.position(arrival), pulled))),
                new Mark.Stroke(ink, List.of(middle.towards(instance.position(insertion.node()), pulled), to)));
    }

    private Picture before(Step step) {
        return subtour(step.walk());
    }

    private Picture subtour(Tour walk) {
        return Picture.ofSubtour(instance, walk, timeline.trace().method().backwards());
    }

    private Mark stroke(Ink ink, Tour walk) {
        return Mark.Stroke.along(ink, instance, walk);
    }

    private static double eased(double phase) {
        return phase * phase * (3 - 2 * phase);
    }
}
