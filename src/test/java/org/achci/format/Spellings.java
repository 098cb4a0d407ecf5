package org.achci.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;
import org.achci.problem.Point;
import org.achci.problem.Tour;

/** Writes random points, matrices and tours in the many ways that people have them. */
final class Spellings {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", " ", ", ", "   ");
    private static final List<String> DIAGONALS =
            List.of("0", "0", "0.0", "", "-", "x", "NA", "inf", "∞", "-1", "9999", "1e+20");

    /** A file, how it was spelt, and the costs that it means, row by row. */
    record Written(String kind, String text, List<Double> costs) {
        Written(String kind, String text, double[][] costs) {
            this(
                    kind,
                    text,
                    Stream.of(costs).flatMapToDouble(Arrays::stream).boxed().toList());
        }
    }

    private final Random random;

    Spellings(long seed) {
        // Neighbouring seeds would give alike first numbers.
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    Written matrix() {
        int size = size();
        String part = pick("square", "square", "lower", "upper");
        boolean triangle = !part.equals("square");
        boolean symmetric = triangle || random.nextBoolean();
        double unit = pick(1.0, 1.0, 0.25);
        double[][] costs = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                costs[from][to] =
                        from == to ? 0 : symmetric && to < from ? costs[to][from] : unit * (8 + random.nextInt(900));
            }
        }
        boolean pasted = random.nextInt(5) == 0;
        String separator = pick(SEPARATORS);
        boolean blanks = pasted || separator.matches(" +");
        String padding = triangle ? pick("ragged", "ragged", "", "0", "-") : "none";
        padding = blanks && padding.isEmpty() ? "ragged" : padding;
        String diagonal = pick(DIAGONALS);
        boolean ragged = padding.equals("ragged");
        diagonal = diagonal.isEmpty() && blanks && !ragged ? "0" : diagonal;
        String names = pasted ? "none" : pick("none", "none", "words", "0", "1", "V1");
        boolean across = !names.equals("none") && random.nextInt(3) > 0;
        boolean down = !names.equals("none") && (!across || random.nextBoolean());
        IntFunction<String> name = node -> switch (names) {
            case "words" -> "Town" + (char) ('A' + node % 26) + (char) ('a' + node / 26);
            case "V1" -> "V" + (node + 1);
            default -> Integer.toString(node + Integer.parseInt(names));
        };

        List<List<String>> rows = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            List<String> row = new ArrayList<>(down ? List.of(name.apply(from)) : List.of());
            for (int to = 0; to < size; to++) {
                boolean given = !triangle || part.equals("lower") == (to < from);
                if (from == to ? !(ragged && diagonal.isEmpty()) : given || !ragged) {
                    row.add(from == to ? diagonal : given ? Numbers.exact(costs[from][to]) : padding);
                }
            }
            rows.add(row);
        }
        String first = pasted ? "none" : pick("none", "none", "none", "title", "count", "sizes");
        boolean windows = first.equals("count") && !triangle && names.equals("none") && random.nextBoolean();
        if (across) {
            Stream<String> corner = down && !blanks ? Stream.of("") : Stream.of();
            rows.add(
                    0,
                    Stream.concat(corner, IntStream.range(0, size).mapToObj(name))
                            .toList());
        }
        switch (first) {
            case "title" -> rows.add(0, List.of("Distances"));
            case "count" -> rows.add(0, List.of("" + size));
            case "sizes" -> rows.add(0, List.of("" + size, "" + size));
            default -> {}
        }
        IntStream.range(0, windows ? size : 0).forEach(node -> rows.add(List.of("" + 10 * node, "" + (900 + node))));
        String kind = String.join(
                " ",
                "matrix",
                part,
                "padding:" + padding,
                "diagonal:" + diagonal,
                "names:" + names + (across ? "/across" : "") + (down ? "/down" : ""),
                "first:" + first,
                windows ? "windows" : "",
                pasted ? "pasted" : blanks ? "blanks" : "");
        return new Written(kind, pasted ? pasted(rows) : joined(rows, separator), costs);
    }

    Written points() {
        int size = size();
        double unit = pick(1.0, 0.25);
        List<Point> points = Stream.generate(
                        () -> new Point(unit * (2 + random.nextInt(2_000)), unit * (2 + random.nextInt(2_000))))
                .limit(size)
                .toList();
        String ids = pick("none", "none", "0", "1", "words");
        String first = pick("none", "none", "count", "box", "fleet", "header", "pandas", "pasted");
        List<List<String>> rows = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            Stream<String> id = switch (ids) {
                case "none" -> Stream.of();
                case "words" -> Stream.of("Stop" + (char) ('A' + node % 26) + (char) ('a' + node / 26));
                default -> Stream.of("" + (node + Integer.parseInt(ids)));
            };
            Stream<Double> place =
                    Stream.of(points.get(node).x(), points.get(node).y());
            rows.add(Stream.concat(
                            id,
                            place.map(value ->
                                    unit < 1 || first.equals("pandas") ? value.toString() : Numbers.exact(value)))
                    .toList());
        }
        String separator = pick(SEPARATORS);
        boolean withIds = !ids.equals("none");
        switch (first) {
            case "count" -> rows.add(0, List.of("" + size));
            case "box" -> rows.add(0, List.of("0", "0", "2002", "2002"));
            case "fleet" -> rows.add(0, List.of("" + size, "2", "40"));
            case "header" -> rows.add(0, withIds ? List.of("id", "x", "y") : List.of("x", "y"));
            case "pandas" -> rows.add(0, withIds && !separator.isBlank() ? List.of("", "0", "1") : List.of("0", "1"));
            default -> {}
        }
        double[][] costs = new double[size][size];
        IntStream.range(0, size * size)
                .forEach(at ->
                        costs[at / size][at % size] = points.get(at / size).distanceTo(points.get(at % size)));
        return new Written(
                "points ids:" + ids + " first:" + first,
                first.equals("pasted") ? pasted(rows) : joined(rows, separator),
                costs);
    }

    /** Writes a tour whose length is stated, if at all, as the given one. */
    String tour(Tour tour, String length) {
        int base = random.nextInt(2);
        IntStream nodes =
                random.nextBoolean() ? tour.nodes() : IntStream.concat(tour.nodes(), IntStream.of(tour.node(0)));
        List<String> ids = nodes.mapToObj(node -> "" + (node + base)).toList();
        String list = pick(
                String.join(pick("\n", "\n", " ", ",", ", ", "\t", ";", " -> ", "-"), ids),
                "[" + String.join(", ", ids) + "]",
                "(" + String.join(",", ids) + ")",
                "[" + String.join(" ", ids) + "]");
        String before = pick(
                "",
                "",
                "tour\n",
                "# my best try\n",
                length + "\n",
                "Length: " + length + "\n",
                "Tour = ",
                "Best route:\n");
        return before + list + (before.contains(length) ? "\n" : pick("", "\n", "\ncost " + length));
    }

    private String pasted(List<List<String>> rows) {
        String outer = pick("[]", "()", "{}", "");
        String inner = outer.equals("{}") ? outer : pick("[]", "()");
        String between = outer.isEmpty() ? pick("\n", ",\n", ", ") : pick(",\n ", ", ", ",");
        String comma = pick(", ", ",");
        String body = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.startsWith("Stop") ? "'" + cell + "'" : cell)
                        .collect(joining(comma, inner.substring(0, 1), inner.substring(1))))
                .collect(joining(between));
        if (outer.isEmpty()) {
            return body;
        }
        String list = outer.charAt(0) + pick("", "\n") + body + pick("", ",\n") + outer.charAt(1);
        return outer.equals("{}")
                ? pick("", "double[][] d = ", "var d = new int[][]") + list + pick("", ";")
                : pick(
                        list,
                        "costs = " + list,
                        "data['distance_matrix'] = " + list,
                        "d = np.array(" + list + ", dtype=float)");
    }

    private static String joined(List<List<String>> rows, String separator) {
        return rows.stream().map(row -> String.join(separator, row)).collect(joining("\n"));
    }

    private int size() {
        return random.nextInt(20) == 0 ? 36 + random.nextInt(12) : 4 + random.nextInt(8);
    }

    @SafeVarargs
    private <T> T pick(T... options) {
        return options[random.nextInt(options.length)];
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
