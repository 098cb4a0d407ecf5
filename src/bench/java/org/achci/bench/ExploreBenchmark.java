package org.achci.bench;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.explore.Change;
import org.achci.explore.ChangePicture;
import org.achci.explore.OutcomeSampler;
import org.achci.explore.Sweep;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.solve.Progress;

/** What explaining a change or showing Why adds to a drag, and how long maps and sweeps take up to their limits. */
final class ExploreBenchmark {
    private static final int MOVES = 201;

    private ExploreBenchmark() {}

    static void report() {
        Benchmarks.header("Instance", "Plain drag, ms", "With its change, ms", "Ratio");
        for (String name : List.of("kroA100", "fl1577")) {
            Instance instance = Benchmarks.tsplib(name);
            drag(instance, ExploreBenchmark::explored);
            double[] medians = drag(instance, ExploreBenchmark::explored);
            Benchmarks.row(name, medians[0], medians[1], medians[1] / medians[0]);
        }
        Benchmarks.header("Instance", "Drag in Compare, ms", "With Why, ms", "Ratio");
        for (String name : List.of("kroA100", "fl1577")) {
            for (Layout layout : List.of(Layout.CENTRAL_CHILDREN, Layout.CENTRAL_PARENTS)) {
                Instance instance = layout.apply(Benchmarks.tsplib(name), 1);
                drag(instance, ExploreBenchmark::compared);
                double[] medians = drag(instance, ExploreBenchmark::compared);
                Benchmarks.row(name + ", " + layout, medians[0], medians[1], medians[1] / medians[0]);
            }
        }
        Benchmarks.header("Work", "Nodes", "First picture, ms", "Whole, ms");
        map(60);
        map(OutcomeSampler.MOST_NODES_MAPPED);

        Instance largest = uniform(SweepCurve.MOST_NODES);
        Benchmarks.row(
                "Sweep",
                largest.size(),
                "",
                Benchmarks.millis(() -> SweepCurve.of(Sweep.SPREAD, Methods.ACHCI, largest, 1, Progress.NONE)));
    }

    private static Instance uniform(int size) {
        return Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(size, 1), 1);
    }

    private static void map(int size) {
        Instance instance = uniform(size);
        long start = System.nanoTime();
        List<Double> drafts = new ArrayList<>();
        new OutcomeSampler(instance, Methods.ACHCI)
                .map(
                        7,
                        Camera.fitting(instance).frame(),
                        draft -> drafts.add((System.nanoTime() - start) / 1e6),
                        Progress.NONE);
        Benchmarks.row("Map", size, drafts.get(0), (System.nanoTime() - start) / 1e6);
    }

    /** Makes what is drawn for a moved instance, with or without the explanation that is being measured. */
    private interface Panels {
        List<Panel> of(Contest before, Contest after, boolean explained);
    }

    private static List<Panel> explored(Contest before, Contest after, boolean explained) {
        Instance moved = after.instance();
        return List.of(Panel.of(
                explained
                        ? new ChangePicture(Change.of(before, after), moved).overlaid()
                        : ChangePicture.unchanged(moved, after.chosen())));
    }

    private static List<Panel> compared(Contest before, Contest after, boolean explained) {
        Panel left = Panel.of(
                Picture.ofTour(after.instance(), after.chosen().result().tour()));
        Panel right = Panel.of(
                Picture.ofTour(after.instance(), after.yardstick().result().tour()));
        return explained
                ? List.of(
                        CostBreakdown.shownIn(left, after.why(Progress.NONE)),
                        CostBreakdown.shownIn(right, Optional.empty()))
                : Panel.sideBySide(left, right);
    }

    /** The median times to edit, solve and draw one move: plain, and explained. The two take turns. */
    private static double[] drag(Instance instance, Panels panels) {
        BufferedImage canvas = new BufferedImage(908, 570, BufferedImage.TYPE_INT_ARGB_PRE);
        Camera camera = Camera.fitting(instance);
        Contest before = Contest.of(instance, Methods.ACHCI, Progress.NONE);
        double[][] millis = new double[2][MOVES];
        for (int turn = 0; turn < 2 * MOVES; turn++) {
            boolean explained = turn % 2 == 1;
            Point to = new Point(camera.frame().minX(), camera.frame().minY())
                    .towards(camera.centre(), (double) turn / MOVES);
            millis[turn % 2][turn / 2] = Benchmarks.millis(() -> {
                Contest after = Contest.of(Edits.move(instance, Map.of(7, to)), Methods.ACHCI, Progress.NONE);
                new Figure(panels.of(before, after, explained), camera, Theme.PLAIN, Display.WITH_STRIP)
                        .drawOn(canvas, 1);
            });
        }
        Stream.of(millis).forEach(Arrays::sort);
        return new double[] {millis[0][MOVES / 2], millis[1][MOVES / 2]};
    }
}
