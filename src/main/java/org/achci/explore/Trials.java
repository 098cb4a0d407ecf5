package org.achci.explore;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.experiment.Landscape;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.Selection;
import org.achci.problem.Box;
import org.achci.problem.Coordinates;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * Solves an instance again and again with one node put elsewhere, within a budget that goes by the instance's size.
 *
 * @param mover gives the instance with a node at a spot, as a drag would
 */
public record Trials(Instance instance, Selection selection, BiFunction<Integer, Point, Instance> mover) {
    public static final int MOST_NODES_MAPPED = 2_000;
    public static final int MOST_NODES_SEARCHED = 400;
    public static final int MOST_NODES_IF_TIDIED = 100;

    /** The cells along a map's longer side, by the least {@link #effort} from which they apply. */
    private static final NavigableMap<Integer, Integer> SIDES =
            new TreeMap<>(Map.of(0, 256, 80, 128, 250, 64, 700, 32));

    /** A search may make this many solves divided by the {@link #effort}, within the two bounds below. */
    private static final int SEARCH_BUDGET = 900_000;

    private static final int FEWEST_TRIES = 600;
    private static final int MOST_TRIES = 16_000;
    private static final int FINALISTS = 8;
    private static final int REFINEMENTS = 4;

    /** A node at a spot, and the cost ratio that this gives. */
    public record Move(int node, Point spot, double ratio) {}

    /** The arcs stay with their nodes. */
    public static Trials of(Instance instance, Selection selection) {
        return new Trials(instance, selection, (node, spot) -> Edits.move(instance, Map.of(node, spot)));
    }

    /** Why the instance cannot be mapped, if it cannot. */
    public Optional<String> obstacleToMap() {
        return obstacle(MOST_NODES_MAPPED, "A map");
    }

    public Optional<String> obstacleToSearch() {
        return obstacle(MOST_NODES_SEARCHED, "The search");
    }

    /** The outcome with a node at each spot of an area. */
    public Landscape map(int node, Box area, Consumer<Landscape> onDraft, Progress progress) {
        int side = SIDES.headMap(effort(), true).lastEntry().getValue();
        return Landscape.of(area, side, spot -> sample(node, spot), onDraft, progress);
    }

    /**
     * Looks for the one move, within the nodes' bounding box, that raises or lowers the cost ratio most. It tries spots
     * spread evenly over the box for every node, and then ever closer round the best few. It is no proof: the ratio jumps
     * wherever a tour changes, so a better move may lie between its tries. A move that overloads a tour is passed over.
     *
     * @return a move that beats the instance as it is, if one was found
     */
    public Optional<Move> search(boolean raise, Progress progress) {
        Box box = Box.around(instance.geometry().positions());
        int tries = Math.max(FEWEST_TRIES, Math.min(MOST_TRIES, SEARCH_BUDGET / effort()));
        Comparator<Move> bestFirst = Comparator.comparingDouble(move -> raise ? -move.ratio() : move.ratio());
        List<Move> best = List.of();
        for (int round = 0; round <= REFINEMENTS; round++) {
            List<Move> finalists = best;
            int count = round == 0 ? tries * 2 / 3 : tries / 3 / REFINEMENTS;
            double reach = 0.4 / (1 << round);
            Progress part = round == 0 ? progress.part(0, 0.6) : progress.part(0.5 + 0.1 * round, 0.6 + 0.1 * round);
            AtomicInteger done = new AtomicInteger();
            Stream<Move> tried = IntStream.range(0, count).parallel().mapToObj(index -> {
                part.report((double) done.getAndIncrement() / count);
                return finalists.isEmpty()
                        ? anywhere(index, box)
                        : near(finalists.get(index % finalists.size()), index, reach, box);
            });
            best = Stream.concat(finalists.stream(), tried.toList().stream())
                    .filter(move -> move.ratio() > 0 && Double.isFinite(move.ratio()))
                    .sorted(bestFirst)
                    .limit(FINALISTS)
                    .toList();
        }
        double now = selection.costRatio(instance, Progress.NONE);
        return best.stream().findFirst().filter(move -> raise ? move.ratio() > now : move.ratio() < now);
    }

    private Move anywhere(int index, Box box) {
        Point share = evenlySpread(index / instance.size() + 31 * (index % instance.size()));
        // Reaching a little past the box and coming back onto it tries its sides, where the extremes often are.
        return tried(
                index % instance.size(),
                box.centre().plus(1.1 * share.x() * box.width(), 1.1 * share.y() * box.height()),
                box);
    }

    private Move near(Move finalist, int index, double reach, Box box) {
        Point share = evenlySpread(index);
        return tried(
                finalist.node(),
                finalist.spot().plus(reach * share.x() * box.width(), reach * share.y() * box.height()),
                box);
    }

    /** A low-discrepancy sequence in the unit square round the origin. Its steps are powers of the plastic number. */
    private static Point evenlySpread(int index) {
        return new Point((index * 0.7548776662466927) % 1 - 0.5, (index * 0.5698402909980532) % 1 - 0.5);
    }

    private Move tried(int node, Point wanted, Box box) {
        Point rounded = Shapes.rounded(wanted, box);
        Point spot = new Point(
                Math.max(box.minX(), Math.min(box.maxX(), rounded.x())),
                Math.max(box.minY(), Math.min(box.maxY(), rounded.y())));
        return new Move(node, spot, sample(node, spot).ratio());
    }

    private Landscape.Sample sample(int node, Point spot) {
        Instance moved = mover.apply(node, spot);
        Result chosen = selection.solve(moved, Progress.NONE);
        double ratio = Contest.costRatio(moved, chosen, selection.yardstick().solve(moved, Progress.NONE));
        double cost = moved.overloaded(chosen.tour()) ? Double.POSITIVE_INFINITY : chosen.cost();
        return new Landscape.Sample(spot, cost, ratio, Landscape.fingerprint(chosen.tour()));
    }

    /** The size of an instance that ACHCI would take about as long to solve. */
    private int effort() {
        return selection.tidied() ? Math.max(instance.size(), instance.size() * instance.size() / 5) : instance.size();
    }

    private Optional<String> obstacle(int mostNodes, String what) {
        int limit = selection.tidied() ? MOST_NODES_IF_TIDIED : mostNodes;
        if (!(instance.geometry() instanceof Coordinates)) {
            return Optional.of("The costs come from a matrix, and not from the positions, so no node can be moved.");
        }
        return Optional.of(what + " takes thousands of solves, so its limit is " + Numbers.count(limit, "node")
                        + (selection.tidied() ? " with tidying." : "."))
                .filter(reason -> instance.size() > limit);
    }
}
