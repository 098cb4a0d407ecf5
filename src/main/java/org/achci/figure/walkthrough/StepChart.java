package org.achci.figure.walkthrough;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.Role;

/**
 * A value for each step of a run, to be drawn as bars.
 *
 * @param remark says which steps these are, if the run has others too
 * @param quantity the name of the value, for the axis
 * @param base the value at which the bars start
 * @param waiting the role of the nodes that wait for others, whose bars get its colour
 */
public record StepChart(String title, String remark, String quantity, double base, Role waiting, List<Bar> bars) {
    /** One step, and whether its node had to wait for another. */
    public record Bar(int position, double value, boolean waited) {}

    /** A bar for every position of a run at which something is chosen. */
    public static StepChart of(String title, String quantity, Walkthrough run, IntToDoubleFunction value) {
        List<Bar> bars = IntStream.range(0, run.last())
                .boxed()
                .flatMap(at ->
                        run.decision(at).map(step -> new Bar(at, value.applyAsDouble(at), step.waited())).stream())
                .toList();
        return new StepChart(title, "", quantity, 0, Role.CHILD, bars);
    }

    /** Returns the chart with one more bar at its end. */
    public StepChart with(Bar last) {
        return new StepChart(
                title,
                remark,
                quantity,
                base,
                waiting,
                Stream.concat(bars.stream(), Stream.of(last)).toList());
    }
}
