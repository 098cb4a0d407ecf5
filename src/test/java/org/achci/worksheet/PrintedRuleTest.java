package org.achci.worksheet;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.format.text.Numbers;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;

/** A student who follows the printed rule, with the printed numbers and exact arithmetic, gets the key's answers. */
class PrintedRuleTest {
    private static final List<String> LABELS = List.of("S", "A", "B", "C", "D", "E", "F", "G");

    private static Instance of(List<Point> points, Stream<Arc> arcs) {
        return Instance.cloud("ties", LABELS.subList(0, points.size()), Coordinates.of(Metric.EUC_2D, points))
                .withRounding(false)
                .constrainedBy(0, arcs);
    }

    private static List<String> answers(Task task, int grid, int column) {
        TaskTable table = task.grids().get(grid);
        return table.rows().stream()
                .skip(table.headed() ? 1 : 0)
                .map(row -> row.get(column).text())
                .toList();
    }

    @Test
    void ofTwoMirroredNodesTheOneListedFirstGoesInFirst() {
        List<Point> points = Fixtures.points(0.7, 0.7, 1.3, 0.7, 1.3, 1.5, 0.7, 1.5, 0.9, 1, 1.1, 1, 1, 1.3)
                .geometry()
                .positions();
        Exercise exercise = Exercise.of(of(points, Stream.of(new Arc(2, 6))), Methods.ACHCI, false);
        assertThat(answers(exercise.tasks().get(1), 0, 1)).containsExactly("D", "E", "F");
    }

    @Test
    void withoutTiesTheKeyHasTheToursOfTheFile() {
        Random random = new Random(1);
        for (int copy = 0; copy < 500; copy++) {
            List<Point> points = Fixtures.points(random.doubles(16, 0, 10).toArray())
                    .geometry()
                    .positions();
            Instance instance = of(points, Stream.of(new Arc(1, 2), new Arc(3, 4)));
            Exercise exercise = Exercise.of(instance, Methods.ACHCI, false);
            assertThat(exercise.remark()).startsWith("Costs are multiplied by").doesNotContain("other tours");
            assertThat(exercise.contest().yardstick().result().tour())
                    .isEqualTo(Methods.NN.solve(instance, Progress.NONE).tour());
        }
    }

    @Test
    void everyMethodOnSmallGridsOfDecimals() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int tenths = 1 + random.nextInt(7);
            List<Point> points = Stream.generate(() ->
                            new Point((7 + tenths * random.nextInt(4)) / 10.0, (3 + tenths * random.nextInt(4)) / 10.0))
                    .limit(LABELS.size())
                    .toList();
            Stream<Arc> arcs = Stream.of(new Arc(1, 2), new Arc(4, 3), new Arc(5, 6), new Arc(5, 2), new Arc(2, 7));
            Instance instance = of(points, arcs.filter(arc -> random.nextInt(3) > 0));
            for (TourMethod method : Methods.ALL) {
                Exercise exercise = Exercise.of(instance, method, false);
                List<Task> key = exercise.tasks();
                Student student = new Student(exercise.instance());
                String which = method.name().title() + ", seed " + seed;
                if (method.variant().isPresent()) {
                    student.checkAchci(method.variant().get(), key, which);
                } else {
                    List<Integer> tour = method.equals(Methods.NN) ? student.nearest() : student.pairs();
                    student.checkTour(tour, key.get(0), which);
                }
            }
        }
    }

    /** The depot is node 0, and a subtour lists it once. */
    private record Student(Instance sheet) {
        /** Node k between i and j, which is the edge that starts at this place of the subtour. */
        private record Option(int k, int i, int j, int place, long via, long edge) {
            long detour() {
                return via - edge;
            }

            BigDecimal ratio() {
                return edge == 0
                        ? BigDecimal.valueOf(via == 0 ? 1 : Long.MAX_VALUE)
                        : BigDecimal.valueOf(via).divide(BigDecimal.valueOf(edge), MathContext.DECIMAL128);
            }

            BigDecimal score(boolean byRatio) {
                return byRatio ? ratio() : BigDecimal.valueOf(detour());
            }
        }

        /** Reads a printed number, in thousandths. */
        private static long read(String printed) {
            return new BigDecimal(printed).movePointRight(3).longValueExact();
        }

        private long cost(int from, int to) {
            return read(Numbers.cost(sheet.geometry().between(from, to)));
        }

        private long x(int node) {
            return read(Numbers.cost(sheet.position(node).x()));
        }

        private long y(int node) {
            return read(Numbers.cost(sheet.position(node).y()));
        }

        private long length(List<Integer> tour) {
            return IntStream.range(0, tour.size())
                    .mapToLong(at -> cost(tour.get(at), tour.get((at + 1) % tour.size())))
                    .sum();
        }

        private Stream<Integer> nodes() {
            return IntStream.range(0, sheet.size()).boxed();
        }

        private List<Integer> awaited(int node, boolean backwards) {
            return nodes().filter(
                            other -> sheet.precedence().has(backwards ? new Arc(node, other) : new Arc(other, node)))
                    .toList();
        }

        private Stream<Integer> ready(List<Integer> tour, boolean backwards) {
            return nodes().filter(node -> !tour.contains(node) && tour.containsAll(awaited(node, backwards)));
        }

        private static String spelt(List<Integer> nodes) {
            return nodes.stream().map(LABELS::get).collect(joining("  "));
        }

        void checkTour(List<Integer> tour, Task task, String which) {
            assertThat(answers(task, 1, 1)).as(which).containsExactly(spelt(tour) + "  S");
            assertThat(read(answers(task, 1, 3).get(0))).as(which).isEqualTo(length(tour));
        }

        List<Integer> nearest() {
            List<Integer> tour = new ArrayList<>(List.of(0));
            while (tour.size() < sheet.size()) {
                int last = tour.get(tour.size() - 1);
                tour.add(Collections.min(ready(tour, false).toList(), comparingLong(node -> cost(last, node))));
            }
            return tour;
        }

        /** Of equal elements {@link Collections#min} takes the first, which settles the ties as the sheet says. */
        List<Integer> pairs() {
            List<Integer> tour = List.of(0);
            while (tour.size() < sheet.size()) {
                List<Integer> in = tour;
                List<List<Integer>> errands =
                        ready(in, false).map(node -> errand(in, node)).toList();
                List<Integer> longest = Collections.min(errands, comparingLong(errand -> -length(errand)));
                Stream<List<Integer>> ways = Stream.of(in);
                for (int node : longest.subList(1, longest.size())) {
                    ways = ways.flatMap(way -> options(way, node)
                            .filter(option -> valid(way, option, false))
                            .map(option -> with(way, option)));
                }
                tour = Collections.min(ways.toList(), comparingLong(this::length));
            }
            return tour;
        }

        private List<Integer> errand(List<Integer> tour, int node) {
            List<Integer> after = Stream.concat(tour.stream(), Stream.of(node)).toList();
            Stream<Integer> partner = ready(after, false).filter(awaited(node, true)::contains);
            return Stream.concat(Stream.of(0, node), partner.limit(1)).toList();
        }

        private Stream<Option> options(List<Integer> tour, int k) {
            return IntStream.range(0, tour.size()).mapToObj(at -> {
                int i = tour.get(at);
                int j = tour.get((at + 1) % tour.size());
                return new Option(k, i, j, at, cost(i, k) + cost(k, j), cost(i, j));
            });
        }

        private boolean valid(List<Integer> tour, Option option, boolean backwards) {
            return awaited(option.k, backwards).stream()
                    .allMatch(other -> (tour.indexOf(other) > option.place) == backwards);
        }

        private static List<Integer> with(List<Integer> tour, Option option) {
            List<Integer> longer = new ArrayList<>(tour);
            longer.add(option.place + 1, option.k);
            Collections.rotate(longer, -longer.indexOf(0));
            return longer;
        }

        /** Wraps the band round the nodes, from the leftmost. */
        private List<Integer> hull(boolean backwards) {
            List<Integer> free =
                    nodes().filter(node -> awaited(node, backwards).isEmpty()).toList();
            List<Integer> hull = new ArrayList<>();
            int corner = Collections.min(free, comparingLong(this::x).thenComparingLong(this::y));
            while (!hull.contains(corner)) {
                int at = corner;
                hull.add(at);
                Comparator<Integer> rightmost =
                        (a, b) -> Long.signum((x(b) - x(at)) * (y(a) - y(at)) - (y(b) - y(at)) * (x(a) - x(at)));
                corner = Collections.min(
                        free,
                        rightmost.thenComparingLong(node -> -Math.abs(x(node) - x(at)) - Math.abs(y(node) - y(at))));
            }
            return hull;
        }

        void checkAchci(Variant method, List<Task> key, String which) {
            List<Integer> hull = hull(method.backwards());
            assertThat(answers(key.get(0), 0, 1)).as(which).containsExactly(spelt(hull));
            List<Integer> reversed = new ArrayList<>(hull);
            Collections.reverse(reversed);
            long first = checkDirection(method, method.backwards() ? reversed : hull, key.get(1), which);
            long second = checkDirection(method, method.backwards() ? hull : reversed, key.get(2), which);
            assertThat(answers(key.get(3), 0, 1))
                    .as(which)
                    .containsExactly(key.get(second < first ? 2 : 1).heading());
        }

        private long checkDirection(Variant method, List<Integer> ring, Task task, String which) {
            Rule rule = method.rule();
            boolean backwards = method.backwards();
            Comparator<Option> byEdge = comparing(option -> option.score(rule.picksEdgeByRatio()));
            Comparator<Option> byNode = comparing(option -> option.score(rule.picksNodeByRatio()));
            List<Integer> tour = new ArrayList<>(ring);
            Collections.rotate(tour, -Math.max(0, tour.indexOf(0)));
            List<String> rows = new ArrayList<>(List.of("– – –", "– – –", "– – –"));
            for (int step = 0; tour.size() < sheet.size(); step++) {
                List<Integer> in = tour;
                Option best = (in.contains(0) ? ready(in, backwards) : Stream.of(0))
                        .map(node -> options(in, node)
                                .filter(option -> valid(in, option, backwards))
                                .min(byEdge.thenComparingLong(Option::detour)
                                        .thenComparingInt(backwards ? Option::j : Option::i))
                                .orElseThrow())
                        .min(byNode.thenComparingLong(Option::detour).thenComparingInt(Option::k))
                        .orElseThrow();
                String forbidden = options(in, best.k)
                        .filter(option -> byEdge.compare(option, best) < 0 && option.detour() < best.detour())
                        .min(byEdge.thenComparing(comparingInt(option -> Math.abs(option.place - best.place))))
                        .map(option -> LABELS.get(option.i) + LABELS.get(option.j))
                        .orElse("none");
                if (step < 5) {
                    rows.add(LABELS.get(best.k) + " " + LABELS.get(best.i) + " " + forbidden);
                }
                tour = with(in, best);
            }
            assertThat(IntStream.range(0, 3)
                            .mapToObj(row -> answers(task, 0, 1).get(row) + " "
                                    + answers(task, 0, 2).get(row) + " "
                                    + answers(task, 0, 5).get(row).replaceAll("[^\\w–]", "")))
                    .as(which)
                    .containsExactlyElementsOf(rows.subList(rows.size() - 3, rows.size()));
            checkTour(tour, task, which);
            return length(tour);
        }
    }
}
