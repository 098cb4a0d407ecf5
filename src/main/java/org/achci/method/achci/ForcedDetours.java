package org.achci.method.achci;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.achci.figure.text.Rounding;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.achci.solve.Direction;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Run;
import org.achci.solve.Trace;

/** Works out the {@link CostBreakdown} of one direction of ACHCI. */
final class ForcedDetours {
    private ForcedDetours() {}

    static CostBreakdown of(Timeline timeline, Direction direction, Progress progress) {
        Trace trace = timeline.trace();
        Instance instance = trace.instance();
        Run run = trace.run(direction);
        boolean backwards = run.backwards();
        double[] forced = run.forcedDetours(progress);
        IntUnaryOperator bound = bounds(instance, run.tour(), backwards);
        List<CostBreakdown.Detour> detours = new ArrayList<>();
        for (Insertion insertion : run.insertions()) {
            int index = detours.size();
            detours.add(new CostBreakdown.Detour(
                    timeline.start(direction) + 1 + index,
                    insertion.node(),
                    bound.applyAsInt(insertion.node()),
                    Rounding.detour(insertion),
                    forced[index]));
        }
        return new CostBreakdown(instance, trace.hull(), run.costAfter(0), run.cost(), backwards, detours);
    }

    /** An insertion never reorders other nodes, so the parent that was latest at a node's step is also latest in the tour. */
    private static IntUnaryOperator bounds(Instance instance, Tour tour, boolean backwards) {
        Precedence precedence = backwards ? instance.precedence().reversed() : instance.precedence();
        int[] lateness = new int[instance.size()];
        for (int place = 0; place < tour.size(); place++) {
            lateness[tour.node(place)] = backwards ? -place : place;
        }
        return node -> precedence
                .parents(node)
                .reduce((one, other) -> lateness[other] > lateness[one] ? other : one)
                .orElse(instance.depot());
    }
}
