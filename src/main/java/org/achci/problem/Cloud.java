package org.achci.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generators of random points in a field of about 1500 by 1000. */
public enum Cloud {
    UNIFORM,
    CLUSTERED,
    GRID;

    private static final double WIDTH = 1500;
    private static final double HEIGHT = 1000;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Generates an instance without constraints. The same size and seed always give the same points.
     *
     * @throws InputException if the size is below 1 or above {@link Coordinates#MOST_NODES}
     */
    public Instance generate(int size, long seed) {
        if (size < 1) {
            throw new InputException("a cloud needs at least one node");
        }
        Coordinates.requireWithinLimit(size);
        // Random's first draws hardly differ between neighbouring seeds, so scramble the seed.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Point> points = switch (this) {
            case UNIFORM -> uniform(size, random);
            case CLUSTERED -> clustered(size, random);
            case GRID -> grid(size, random);
        };
        List<Point> whole = points.stream()
                .map(p -> new Point(Math.rint(p.x()), Math.rint(p.y())))
                .toList();
        return Instance.cloud(toString() + size + "-" + seed, Coordinates.of(Metric.EUC_2D, whole));
    }

    private static List<Point> uniform(int size, Random random) {
        return Stream.generate(() -> new Point(WIDTH * random.nextDouble(), HEIGHT * random.nextDouble()))
                .limit(size)
                .toList();
    }

    private static List<Point> clustered(int size, Random random) {
        List<Point> centres = uniform(4 + random.nextInt(5), random);
        return Stream.generate(() -> centres.get(random.nextInt(centres.size()))
                        .plus(70 * random.nextGaussian(), 70 * random.nextGaussian()))
                .limit(size)
                .toList();
    }

    /** A lattice with about a fifth of its places empty, like the holes in a circuit board. */
    private static List<Point> grid(int size, Random random) {
        int rows = (int) Math.ceil(Math.sqrt(size * 1.25 * HEIGHT / WIDTH));
        int columns = (int) Math.ceil(size * 1.25 / rows);
        double gap = Math.ceil(HEIGHT / rows);
        List<Integer> places =
                IntStream.range(0, rows * columns).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(places, random);
        return places.stream()
                .limit(size)
                .sorted()
                .map(place -> new Point(gap * (place % columns), gap * Math.floorDiv(place, columns)))
                .toList();
    }
}
