package org.achci.explore;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;

/** A layer of one node's outcomes, as marks on the picture of a contest's tour. */
public record NodeMap(OutcomeGrid outcomes, Mark.Heat.Layer layer, int node) {
    public Mark heat(Contest contest) {
        return new Mark.Heat(
                outcomes,
                layer,
                OutcomeGrid.fingerprint(contest.chosen().result().tour()),
                contest.instance().size(),
                contest.instance().label(node),
                contest.chosen().name().noun(),
                contest.yardstick().name().noun());
    }

    /** The pins at the best and the worst spot. */
    public List<Mark> pins() {
        return Stream.of(true, false)
                .flatMap(best -> extreme(best).map(sample -> pin(best, sample)).stream())
                .toList();
    }

    /** The sampled spot with the lowest or the highest cost ratio, if that is the layer. */
    public Optional<OutcomeGrid.Sample> extreme(boolean best) {
        Comparator<OutcomeGrid.Sample> rising = Comparator.comparingDouble(OutcomeGrid.Sample::ratio);
        return layer == Mark.Heat.Layer.RATIO
                ? outcomes.cells().filter(OutcomeGrid.Sample::hasRatio).min(best ? rising : rising.reversed())
                : Optional.empty();
    }

    /** Says how to read a layer. */
    public static String explanation(Instance instance, TourMethod choice, Mark.Heat.Layer layer, int node) {
        String label = instance.label(node);
        String method = choice.name().noun();
        boolean rounded = instance.geometry() instanceof Coordinates points && points.rounded();
        return switch (layer) {
            case REGIONS ->
                "With " + label + " anywhere in the shaded region, " + method
                        + " visits the nodes in the same order. Across a line the tour changes."
                        + (rounded ? " Rounded distances make the lines ragged." : "");
            case RATIO ->
                "With " + label + " at each spot, " + method + " wins where it is blue, and "
                        + choice.yardstick().name().noun() + " where it is orange.";
        };
    }

    private static Mark pin(boolean best, OutcomeGrid.Sample sample) {
        return new Mark.Pin(best, sample.spot(), (best ? "best: " : "worst: ") + Numbers.fixed(sample.ratio(), 2));
    }
}
