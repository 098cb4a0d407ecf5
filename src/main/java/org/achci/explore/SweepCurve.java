package org.achci.explore;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;

/** A method and its yardstick at every value of a sweep over one instance. */
public record SweepCurve(Sweep sweep, TourMethod choice, Instance instance, List<Stop> stops) {
    public static final int MOST_NODES = 20_000;
    public static final int MOST_NODES_IF_TIDIED = 200;

    /** The two costs at one value. The ratio is infinite if the method's tour is overloaded, and 0 if the yardstick's is. */
    public record Stop(double value, double cost, double yardstick, double ratio, boolean overloaded) {
        public boolean hasRatio() {
            return Double.isFinite(ratio) && (ratio > 0 || cost == 0);
        }
    }

    /**
     * Solves at every value, on every core.
     *
     * @throws InputException if the instance cannot be swept in this way, or is too large
     */
    public static SweepCurve of(Sweep sweep, TourMethod choice, Instance instance, long seed, Progress progress) {
        List<Double> values = values(sweep, choice, instance);
        AtomicInteger done = new AtomicInteger();
        Progress whole = fraction -> progress.report((double) done.get() / values.size());
        List<Stop> stops = values.parallelStream()
                .map(value -> {
                    Instance swept = sweep.at(instance, value, seed);
                    Result chosen = choice.solve(swept, whole);
                    Result yardstick = choice.yardstick().solve(swept, whole);
                    done.incrementAndGet();
                    return new Stop(
                            value,
                            chosen.cost(),
                            yardstick.cost(),
                            Contest.costRatio(swept, chosen, yardstick),
                            swept.overloaded(chosen.tour()));
                })
                .toList();
        return new SweepCurve(sweep, choice, instance, stops);
    }

    /**
     * The values that a curve would have.
     *
     * @throws InputException if the instance cannot be swept in this way, or is too large
     */
    public static List<Double> values(Sweep sweep, TourMethod choice, Instance instance) {
        int limit = choice.tidied() ? MOST_NODES_IF_TIDIED : MOST_NODES;
        if (instance.size() > limit) {
            throw new InputException("the limit for a sweep is " + Numbers.count(limit, "node")
                    + (choice.tidied() ? " with tidying" : ""));
        }
        return sweep.values(instance);
    }

    /** Where a value lies on the chart's axis. Reversals are a percentage there, so that instances of any size share it. */
    public double place(double value) {
        return sweep == Sweep.REVERSE ? 100 * value / most() : value;
    }

    /** One stop in words, such as "5 of 25 pairs reversed: ACHCI 612 against NN 655, a cost ratio of 0.93". */
    public String tell(Stop stop) {
        return Sentence.capitalised(describe(stop.value())) + ": "
                + choice.name().noun() + " " + Numbers.grouped(stop.cost()) + " against "
                + choice.yardstick().name().noun() + " " + Numbers.grouped(stop.yardstick())
                + (stop.hasRatio() ? ", a cost ratio of " + Numbers.fixed(stop.ratio(), 2) : ", but one is overloaded");
    }

    /** The stop at a value in words, if the curve has one there. */
    public Optional<String> tellAt(double value) {
        return stops.stream().filter(stop -> stop.value() == value).findFirst().map(this::tell);
    }

    private String describe(double value) {
        if (sweep == Sweep.SPREAD) {
            return "children spread × " + Numbers.fixed(value, 2);
        }
        boolean pairs = instance.precedence().arcCount() == most();
        return Numbers.grouped(value) + " of " + Numbers.count((long) most(), pairs ? "pair" : "group") + " reversed";
    }

    /** What the curve says of the method on this instance. */
    public String finding() {
        String name = choice.name().subject();
        String other = choice.yardstick().name().noun();
        long wins = stops.stream().filter(stop -> stop.ratio() < 1).count();
        if (wins == 0 || wins == stops.size()) {
            return name + " beats " + other + (wins == 0 ? " at no value." : " at every value.");
        }
        return name + " beats " + other + " at " + wins + " of " + stops.size() + " values, by most with "
                + describe(Collections.min(stops, Comparator.comparingDouble(Stop::ratio))
                        .value()) + ".";
    }

    private double most() {
        return stops.get(stops.size() - 1).value();
    }
}
