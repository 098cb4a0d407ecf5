package org.achci;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.Inputs;
import org.achci.format.TourFile;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.Geometry;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Precedence;

/** Instances and files for tests. */
public final class Fixtures {
    private Fixtures() {}

    /** Points from x, y, x, y, …, with unrounded Euclidean costs. */
    public static Instance points(double... xy) {
        return Instance.cloud(
                "test",
                Coordinates.of(
                        Metric.EXACT_2D,
                        IntStream.range(0, xy.length / 2)
                                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                                .toList()));
    }

    /** Arcs from parent, child, parent, child, …. */
    public static Stream<Arc> arcs(int... ends) {
        return IntStream.range(0, ends.length / 2).mapToObj(i -> new Arc(ends[2 * i], ends[2 * i + 1]));
    }

    /**
     * Small enough to check by hand. The depot 1 and the parent 3 are corners of a 40 by 30 rectangle, and the child 5
     * lies in the middle of the side from 1 to 2.
     */
    public static Instance rectangle() {
        return points(0, 0, 40, 0, 40, 30, 0, 30, 20, 0).constrainedBy(0, arcs(2, 4));
    }

    /** Any kind of instance: ties, coincident and collinear points, asymmetric and zero costs, open paths, any graph. */
    public static Instance random(long seed, int mostNodes) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = seed % 10 < 3 ? (int) (seed % 10) + 1 : 1 + random.nextInt(mostNodes);
        int shape = random.nextInt(5);
        List<Point> points = Stream.generate(() -> switch (shape) {
                    case 0 -> new Point(random.nextInt(5), random.nextInt(5));
                    case 1 -> new Point(10 * random.nextInt(2), 10 * random.nextInt(2));
                    case 2 -> new Point(0, 0).towards(new Point(3, 4), random.nextInt(12));
                    default -> new Point(80 * random.nextDouble(), 80 * random.nextDouble());
                })
                .limit(size)
                .toList();
        Metric metric = List.of(Metric.values()).get(random.nextInt(Metric.values().length));
        Geometry geometry = Coordinates.of(metric, points).withRounding(random.nextBoolean());
        if (random.nextInt(4) == 0) {
            int highest = random.nextBoolean() ? 4 : 100;
            geometry = new Matrix(
                    IntStream.range(0, size * size)
                            .mapToDouble(at -> at % (size + 1) == 0 ? 0 : random.nextInt(highest))
                            .toArray(),
                    points,
                    random.nextBoolean());
        }

        List<Integer> order = IntStream.range(0, size).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, new Random(random.nextLong()));
        double density = List.of(0.0, 0.5, 2.0, 6.0).get(random.nextInt(4)) / size;
        List<Arc> arcs = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                if (random.nextDouble() < density) {
                    arcs.add(new Arc(order.get(i), order.get(j)));
                }
            }
        }
        int end = size > 1 && random.nextInt(4) == 0 ? order.get(size - 1) : Instance.NO_END;
        List<String> labels = Instance.numbers(size);
        return new Instance(
                "random-" + seed,
                labels,
                geometry,
                Precedence.of(labels, arcs.stream()),
                order.get(0),
                end,
                true,
                true);
    }

    public static Path resource(String name) {
        try {
            return Path.of(Fixtures.class.getResource("/" + name).toURI());
        } catch (java.net.URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A public benchmark file. Without their folder, the test is skipped. */
    public static Path data(String name) {
        String folder = System.getProperty("achci.data", "");
        assumeTrue(!folder.isBlank(), "set -Dachci.data to the folder of public benchmark files");
        return Path.of(folder, name);
    }

    /** The rows of a tab-separated file, by the names in its header. */
    public static List<Map<String, String>> table(Path file) {
        try {
            List<String[]> lines = Files.readAllLines(file).stream()
                    .map(line -> line.split("\t", -1))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> IntStream.range(0, cells.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A constant by its name on the command line. */
    public static <E extends Enum<E>> E named(Class<E> type, String name) {
        return EnumSet.allOf(type).stream()
                .filter(value -> value.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A program on the PATH. Without it, the test is skipped. */
    public static File program(String name) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(found.isPresent(), "install " + name);
        return found.orElseThrow();
    }

    /** Pairs with loads of up to 3 under a tight capacity, on any kind of costs. */
    public static Instance loaded(long seed, int mostNodes) {
        Instance any = random(seed, mostNodes);
        Random random = new Random(seed * 7919);
        List<Integer> inner = any.depotFirst()
                .slice(1, Math.max(1, any.size() - (any.open() ? 1 : 0)))
                .nodes()
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(inner, random);
        List<Arc> pairs = IntStream.range(0, inner.size() / 2)
                .filter(pair -> random.nextInt(8) > 0)
                .mapToObj(pair -> new Arc(inner.get(2 * pair), inner.get(2 * pair + 1)))
                .toList();
        return any.constrainedBy(any.depot(), pairs.stream())
                .withCargo(new Cargo(
                        pairs.stream().collect(Collectors.toMap(Arc::parent, pair -> 1.0 + random.nextInt(3))),
                        3 + random.nextInt(3)));
    }

    public static TourFile tourFile(Path path) {
        return (TourFile) Inputs.read(path);
    }
}
