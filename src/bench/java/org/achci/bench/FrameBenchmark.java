package org.achci.bench;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.solve.Progress;

/** What one move of a drag costs, in the parts that the window runs: the edit, the solve, and the drawing. */
final class FrameBenchmark {
    private static final double FRAME_MILLIS = 1000.0 / 60;

    private FrameBenchmark() {}

    static void report() {
        Benchmarks.header(
                "Instance",
                "Edit (UI thread), ms",
                "Solve ACHCI and NN, ms",
                "Slowest solve, ms",
                "Draw, ms",
                "Edit and solve, in 60 Hz frames");
        Instance fiveHundred = Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(500, 1), 1);
        measure(fiveHundred, Methods.ACHCI, 300);
        Instance toTidy = Benchmarks.tsplib("kroA200");
        for (Instance instance :
                List.of(fiveHundred, Benchmarks.tsplib("fl1577"), Benchmarks.tsplib("usa13509"), toTidy)) {
            TourMethod choice = Methods.ACHCI.withTidying(instance.equals(toTidy));
            double[][] millis = measure(instance, choice, instance.size() > 5_000 ? 41 : 101);
            double[] median = Stream.of(millis)
                    .mapToDouble(times -> times[times.length / 2])
                    .toArray();
            Benchmarks.row(
                    instance.name() + (choice.tidied() ? ", tidied" : ""),
                    median[0],
                    median[1],
                    millis[1][millis[1].length - 1],
                    median[2],
                    (median[0] + median[1]) / FRAME_MILLIS);
        }
    }

    /** Sorted times for each part, while one node crosses the picture. */
    private static double[][] measure(Instance instance, TourMethod choice, int moves) {
        BufferedImage canvas = new BufferedImage(908, 570, BufferedImage.TYPE_INT_ARGB_PRE);
        Camera camera = Camera.fitting(instance);
        double[][] millis = new double[3][moves];
        for (int move = 0; move < moves; move++) {
            Point to = new Point(camera.frame().minX(), camera.frame().minY())
                    .towards(camera.centre(), 2.0 * move / moves);
            long start = System.nanoTime();
            Instance moved = Edits.move(instance, Map.of(7, to));
            long edited = System.nanoTime();
            Walkthrough run = Contest.of(moved, choice, Progress.NONE).chosen().run();
            millis[1][move] = (System.nanoTime() - edited) / 1e6;
            millis[0][move] = (edited - start) / 1e6;
            millis[2][move] = Benchmarks.millis(() -> new Figure(
                            run.step(run.last() / 3).panels(1, moved), camera, Theme.PLAIN, Display.WITH_STRIP)
                    .drawOn(canvas, 1));
        }
        Stream.of(millis).forEach(Arrays::sort);
        return millis;
    }
}
