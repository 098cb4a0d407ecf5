package org.achci.worksheet;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.method.TourMethod;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.Method;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.Progress;
import org.achci.solve.Step;
import org.achci.solve.Trace;

/**
 * Generates a different small exercise for each student. In each, no choice is a tie, and a constraint forbids a
 * cheaper edge at least once.
 */
public final class ClassSet {
    public static final int MOST_COPIES = 500;
    private static final List<String> LABELS = List.of("S", "A", "B", "C", "D", "E", "F", "G");
    private static final int WIDTH = 60;
    private static final int HEIGHT = 45;
    private static final double LEAST_APART = 10;
    /** The least distance of a node from a side of the hull, so that the hull can be found by eye. */
    private static final double LEAST_OFF_A_SIDE = 2;
    /** The least margin by which the winning ratio leads, so that two decimals are enough to find it. */
    private static final double LEAST_LEAD = 0.02;

    private ClassSet() {}

    /**
     * Returns the exercises for a seed. Asking for more copies from the same seed gives the same ones first. A seed
     * must give the same instances in every release, since a key may be printed long after its sheets.
     *
     * @throws InputException if the copies are not from 1 to {@link #MOST_COPIES}, or there is no worksheet for the method
     */
    public static List<Exercise> of(long seed, int copies, TourMethod choice, boolean secondGiven) {
        if (copies < 1 || copies > MOST_COPIES) {
            throw new InputException("the copies must number from 1 to " + MOST_COPIES);
        }
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Instance> instances = Stream.generate(() -> candidate(random))
                .filter(ClassSet::isInstructive)
                .distinct()
                .limit(copies)
                .toList();
        return IntStream.range(0, copies)
                .mapToObj(copy -> Exercise.of(
                        instances.get(copy).named("Sheet " + (copy + 1) + ", seed " + seed), choice, secondGiven))
                .toList();
    }

    /** The end of a generated sheet's name, such as "seed 7". */
    static String seedOf(Exercise sheet) {
        String name = sheet.instance().name();
        return name.substring(name.lastIndexOf(',') + 1).strip();
    }

    /** Returns a random instance with the depot S, three pairs and a free node. */
    private static Instance candidate(Random random) {
        List<Point> points = new ArrayList<>();
        while (points.size() < LABELS.size()) {
            Point point = new Point(random.nextInt(WIDTH + 1), random.nextInt(HEIGHT + 1));
            if (points.stream().allMatch(other -> other.distanceTo(point) >= LEAST_APART)) {
                points.add(point);
            }
        }
        return Instance.cloud("", LABELS, Coordinates.of(Metric.EUC_2D, points))
                .constrainedBy(0, Stream.of(new Arc(1, 2), new Arc(3, 4), new Arc(5, 6)));
    }

    private static boolean isInstructive(Instance instance) {
        Trace trace = Achci.solveOnOneThread(instance, Method.PAPER, Progress.NONE);
        return trace.ccw().constrainedInsertions(Progress.NONE).findAny().isPresent()
                && trace.ccw().cost() != trace.cw().cost()
                && hasPlainHull(trace)
                && hasNoTie(
                        instance,
                        NearestNeighbour.solve(instance, Progress.NONE).tour())
                && Stream.of(trace.ccw(), trace.cw())
                        .allMatch(run -> IntStream.range(0, run.insertions().size())
                                .mapToObj(run::step)
                                .allMatch(ClassSet::hasClearWinner));
    }

    private static boolean hasPlainHull(Trace trace) {
        Tour hull = trace.hull();
        List<Point> ring = hull.then(hull.node(0))
                .nodes()
                .mapToObj(trace.instance()::position)
                .toList();
        List<Point> inner = IntStream.range(0, LABELS.size())
                .filter(trace::startsHull)
                .mapToObj(trace.instance()::position)
                .toList();
        for (int side = 1; side < ring.size(); side++) {
            Point from = ring.get(side - 1);
            Point to = ring.get(side);
            Line2D line = new Line2D.Double(from.x(), from.y(), to.x(), to.y());
            // Only the side's own two corners may lie near it.
            if (inner.stream()
                            .filter(point -> line.ptLineDist(point.x(), point.y()) < LEAST_OFF_A_SIDE)
                            .count()
                    != 2) {
                return false;
            }
        }
        return ring.size() > 3;
    }

    private static boolean hasClearWinner(Step step) {
        double limit = step.chosen().ratio() + LEAST_LEAD;
        IntToLongFunction contenders = node -> IntStream.range(0, step.walk().size() - 1)
                .filter(edge -> step.valid(node, edge) && step.price(node, edge).ratio() < limit)
                .count();
        return step.outside().filter(step::ready).mapToLong(contenders).sum() == 1;
    }

    private static boolean hasNoTie(Instance instance, Tour nn) {
        return IntStream.range(1, nn.size())
                .allMatch(place -> nn.slice(place + 1, nn.size())
                        .nodes()
                        .noneMatch(later -> instance.costs().between(nn.node(place - 1), later)
                                == instance.costs().between(nn.node(place - 1), nn.node(place))));
    }
}
