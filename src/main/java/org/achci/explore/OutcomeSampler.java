package org.achci.explore;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.Box;
import org.achci.problem.Coordinates;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/**
 * Solves an instance again and again with one node put elsewhere, within a budget that goes by the instance's size.
 */
public record OutcomeSampler(Instance instance, TourMethod choice) {
    public static final int MOST_NODES_MAPPED = 2_000;

    public static final int MOST_NODES_IF_TIDIED = 100;

    /** The cells along a map's longer side, by the least {@link #effort} from which they apply. */
    private static final NavigableMap<Integer, Integer> SIDES =
            new TreeMap<>(Map.of(0, 256, 80, 128, 250, 64, 700, 32));

    /** Why the instance cannot be mapped, if it cannot. */
    public Optional<String> obstacleToMap() {
        int limit = choice.tidied() ? MOST_NODES_IF_TIDIED : MOST_NODES_MAPPED;
        if (!(instance.geometry() instanceof Coordinates)) {
            return Optional.of("The costs come from a matrix, and not from the positions, so no node can be moved.");
        }
        return Optional.of("A map takes thousands of solves, so its limit is " + Numbers.count(limit, "node")
                        + (choice.tidied() ? " with tidying." : "."))
                .filter(reason -> instance.size() > limit);
    }

    /** The outcome with a node at each spot of an area. */
    public OutcomeGrid map(int node, Box area, Consumer<OutcomeGrid> onDraft, Progress progress) {
        int side = SIDES.headMap(effort(), true).lastEntry().getValue();
        return OutcomeGrid.of(area, side, spot -> sample(node, spot), onDraft, progress);
    }

    private OutcomeGrid.Sample sample(int node, Point spot) {
        Instance moved = Edits.move(instance, Map.of(node, spot));
        Result chosen = choice.solve(moved, Progress.NONE);
        Result yardstick = choice.yardstick().solve(moved, Progress.NONE);
        boolean overloaded = moved.overloaded(chosen.tour()) || moved.overloaded(yardstick.tour());
        return new OutcomeGrid.Sample(
                spot, Contest.costRatio(moved, chosen, yardstick), overloaded, OutcomeGrid.fingerprint(chosen.tour()));
    }

    /** The size of an instance that ACHCI would take about as long to solve. */
    private int effort() {
        return choice.tidied() ? Math.max(instance.size(), instance.size() * instance.size() / 5) : instance.size();
    }
}
