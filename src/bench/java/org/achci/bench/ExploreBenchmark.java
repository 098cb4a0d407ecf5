package org.achci.bench;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.achci.explore.Change;
import org.achci.explore.ChangePicture;
import org.achci.explore.LandscapeSampler;
import org.achci.explore.Sweep;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.method.Contest;
import org.achci.method.MethodChoice;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.solve.Progress;

/** What explaining a change adds to a drag, and how long maps and sweeps take up to their limits. */
final class ExploreBenchmark {
    private static final int MOVES = 201;

    private ExploreBenchmark() {}

    static void report() {
        Benchmarks.header("Instance", "Plain drag, ms", "With its change, ms", "Ratio");
        for (String name : List.of("kroA100", "fl1577")) {
            Instance instance = Benchmarks.tsplib(name);
            drag(instance);
            double[] medians = drag(instance);
            Benchmarks.row(name, medians[0], medians[1], medians[1] / medians[0]);
        }
        Benchmarks.header("Work", "Nodes", "First picture, ms", "Whole, ms");
        map(60);
        map(LandscapeSampler.MOST_NODES_MAPPED);

        Instance largest = uniform(SweepCurve.MOST_NODES);
        Benchmarks.row(
                "Sweep",
                largest.size(),
                "",
                Benchmarks.millis(() -> SweepCurve.of(Sweep.SPREAD, MethodChoice.PAPER, largest, 1, Progress.NONE)));
    }

    private static Instance uniform(int size) {
        return Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(size, 1), 1);
    }

    private static void map(int size) {
        Instance instance = uniform(size);
        long start = System.nanoTime();
        List<Double> drafts = new ArrayList<>();
        LandscapeSampler.of(instance, MethodChoice.PAPER)
                .map(
                        7,
                        Camera.fitting(instance).frame(),
                        draft -> drafts.add((System.nanoTime() - start) / 1e6),
                        Progress.NONE);
        Benchmarks.row("Map", size, drafts.get(0), (System.nanoTime() - start) / 1e6);
    }

    /** The median times to edit, solve and draw one move: without its change, and with it. The two take turns. */
    private static double[] drag(Instance instance) {
        BufferedImage canvas = new BufferedImage(908, 570, BufferedImage.TYPE_INT_ARGB_PRE);
        Camera camera = Camera.fitting(instance);
        Contest before = Contest.of(instance, MethodChoice.PAPER, Progress.NONE);
        double[][] millis = new double[2][MOVES];
        for (int turn = 0; turn < 2 * MOVES; turn++) {
            boolean explained = turn % 2 == 1;
            Point to = new Point(camera.frame().minX(), camera.frame().minY())
                    .towards(camera.centre(), (double) turn / MOVES);
            millis[turn % 2][turn / 2] = Benchmarks.millis(() -> {
                Instance moved = Edits.move(instance, Map.of(7, to));
                Contest after = Contest.of(moved, MethodChoice.PAPER, Progress.NONE);
                Picture picture = explained
                        ? new ChangePicture(Change.of(before, after), moved).overlaid()
                        : ChangePicture.unchanged(moved, after.chosen());
                new Figure(List.of(Panel.of(picture)), camera, Theme.PLAIN, Display.WITH_STRIP).drawOn(canvas, 1);
            });
        }
        Stream.of(millis).forEach(Arrays::sort);
        return new double[] {millis[0][MOVES / 2], millis[1][MOVES / 2]};
    }
}
