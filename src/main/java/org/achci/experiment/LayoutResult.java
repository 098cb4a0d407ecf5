package org.achci.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.format.text.Numbers;
import org.achci.solve.Result;

/**
 * One instance in one layout: a trial for each seed of the random layout, else just one.
 *
 * @param timing of the first trial, once it has been timed
 */
public record LayoutResult(List<Trial> trials, Optional<Timing> timing) {
    /**
     * The costs of the two tours.
     *
     * @param forced the part of the method's cost that constraints forced, if the method can tell it
     * @param broken how many constraints the method's tour breaks when it is driven from the depot
     */
    public record Trial(long seed, double nn, double achci, OptionalDouble forced, int broken) {
        public double costRatio() {
            return Result.costRatio(achci, nn);
        }

        public double reduction() {
            return Result.reduction(costRatio());
        }
    }

    /** The seconds that the method and NN each took, on one thread. */
    public record Timing(double achci, double nn) {}

    public LayoutResult {
        trials = List.copyOf(trials);
    }

    public Trial first() {
        return trials.get(0);
    }

    /** The mean over the seeds. */
    public double costRatio() {
        return trials.stream().mapToDouble(Trial::costRatio).average().orElseThrow();
    }

    public double reduction() {
        return Result.reduction(costRatio());
    }

    /** The part of the {@link #costRatio} that constraints forced, if every trial has one. */
    public OptionalDouble forcedRatio() {
        return trials.stream().allMatch(trial -> trial.forced().isPresent() && trial.nn() > 0)
                ? trials.stream()
                        .mapToDouble(trial -> trial.forced().orElseThrow() / trial.nn())
                        .average()
                : OptionalDouble.empty();
    }

    /** The sample standard deviation of the reduction over the seeds, if there are several. */
    public OptionalDouble spread() {
        double mean = reduction();
        if (trials.size() == 1 || Double.isInfinite(mean)) {
            return OptionalDouble.empty();
        }
        double squares = trials.stream()
                .mapToDouble(trial -> Math.pow(trial.reduction() - mean, 2))
                .sum();
        return OptionalDouble.of(Math.sqrt(squares / (trials.size() - 1)));
    }

    /** Returns text such as " ± 4.1", or an empty string if there is no spread. */
    public String spreadText() {
        return spread().isPresent() ? " ± " + Numbers.fixed(spread().getAsDouble(), 1) : "";
    }
}
