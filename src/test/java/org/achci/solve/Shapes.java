package org.achci.solve;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Metric;
import org.achci.problem.Point;

/** Instances that are hard on a spatial search. */
public final class Shapes {
    public static final List<String> NAMES =
            List.of("uniform", "grid", "coincident", "line", "circle", "clusters", "tiny", "huge", "far off", "spiral");
    public static final List<String> GRAPHS = List.of(
            "none", "central children", "central parents", "random pairs", "chain", "many parents", "one parent");

    private Shapes() {}

    public static Instance of(String shape, String graph, int size, Metric metric, Random random) {
        int side = (int) Math.sqrt(size) + 1;
        double small = Math.pow(10, -random.nextInt(200));
        List<Point> points = IntStream.range(0, size)
                .mapToObj(i -> switch (shape) {
                    case "grid" -> new Point(random.nextInt(side), random.nextInt(side));
                    case "coincident" -> new Point(10 * random.nextInt(2), 10 * random.nextInt(2));
                    case "line" -> new Point(0, 0).towards(new Point(3, 4), random.nextInt(2 * size));
                    case "circle" -> new Point(1e5 * Math.cos(i), 1e5 * Math.sin(i));
                    case "clusters" ->
                        new Point(
                                1e6 * random.nextInt(3) + 9 * random.nextGaussian(),
                                1e6 * random.nextInt(2) + 9 * random.nextGaussian());
                    case "tiny" -> new Point(small * random.nextDouble(), small * random.nextDouble());
                    case "huge" -> new Point(1e15 * (2 * random.nextDouble() - 1), 1e15 * random.nextInt(3) / 2);
                    case "far off" -> new Point(9e14 + random.nextInt(80) / 8.0, -9e14 + random.nextInt(80) / 8.0);
                    case "spiral" ->
                        new Point(
                                Math.pow(1e12, (double) i / size) * Math.cos(i),
                                Math.pow(1e12, (double) i / size) * Math.sin(i));
                    default -> new Point(1e4 * random.nextDouble(), 1e4 * random.nextDouble());
                })
                .toList();
        Instance cloud = Instance.cloud(shape, Coordinates.of(metric, points));
        return switch (graph) {
            case "central children" -> Layout.CENTRAL_CHILDREN.apply(cloud, 1);
            case "central parents" -> Layout.CENTRAL_PARENTS.apply(cloud, 1);
            case "random pairs" -> Layout.RANDOM.apply(cloud, 1);
            case "chain" -> cloud.constrainedBy(0, IntStream.range(2, size).mapToObj(node -> new Arc(node - 1, node)));
            case "many parents" ->
                cloud.constrainedBy(
                        0,
                        IntStream.range(size / 4 + 1, size)
                                .boxed()
                                .flatMap(node -> random.ints(4, 0, node).mapToObj(parent -> new Arc(parent, node))));
            case "one parent" -> cloud.constrainedBy(0, IntStream.range(2, size).mapToObj(node -> new Arc(1, node)));
            default -> Layout.NONE.apply(cloud, 1);
        };
    }
}
