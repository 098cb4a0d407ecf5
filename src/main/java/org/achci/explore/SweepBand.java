package org.achci.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.experiment.Suite;
import org.achci.format.text.Numbers;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Progress;

/**
 * The same sweep over the built-in suite: the median cost ratio and the middle half at each place on the chart's axis. One
 * instance's curve is mostly noise, and this is the trend behind it.
 */
public record SweepBand(Sweep sweep, Layout layout, int instances, List<Quartiles> places) {
    private static final int REVERSE_STEPS = 20;

    /** Tidying the whole suite at every value would take many minutes, so it gets only the small clouds. */
    private static final int MOST_NODES_IF_TIDIED = 65;

    /** The cost ratios at one place. */
    public record Quartiles(double place, double lower, double median, double upper) {}

    /** Returns the layout of the band that stands behind an instance's curve: its own, or the paper's that it is most like. */
    public static Layout layoutBehind(Instance instance, Layout own) {
        return Layout.OF_THE_PAPER.contains(own) ? own : BulkEdits.resembled(instance);
    }

    /** Sweeps the suite in a layout that has constraints, on every core. */
    public static SweepBand of(Sweep sweep, TourMethod choice, Layout layout, Progress progress) {
        List<Instance> clouds = Suite.builtIn().entries().stream()
                .map(entry -> layout.apply(entry.instance(), Layout.DEFAULT_SEED))
                .filter(cloud -> !choice.tidied() || cloud.size() <= MOST_NODES_IF_TIDIED)
                .toList();
        List<Double> places = sweep == Sweep.SPREAD
                ? sweep.values(clouds.get(0))
                : IntStream.rangeClosed(0, REVERSE_STEPS)
                        .mapToObj(step -> 100.0 * step / REVERSE_STEPS)
                        .toList();
        List<Quartiles> band = new ArrayList<>();
        for (double place : places) {
            double done = (double) band.size() / places.size();
            double[] ratios = clouds.parallelStream()
                    .mapToDouble(cloud -> {
                        progress.report(done);
                        double value = sweep == Sweep.SPREAD
                                ? place
                                : Math.rint(place / 100 * Sweep.groups(cloud).size());
                        return choice.costRatio(sweep.at(cloud, value, Layout.DEFAULT_SEED), Progress.NONE);
                    })
                    .sorted()
                    .toArray();
            band.add(new Quartiles(place, quantile(ratios, 0.25), quantile(ratios, 0.5), quantile(ratios, 0.75)));
        }
        return new SweepBand(sweep, layout, clouds.size(), band);
    }

    /** Interpolates linearly between the two nearest ranks. */
    static double quantile(double[] sorted, double share) {
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** What the median says. */
    public String finding() {
        String subject = "The median of " + instances + " clouds ";
        Quartiles first = places.get(0);
        if (sweep == Sweep.SPREAD) {
            Quartiles lowest = Collections.min(places, Comparator.comparingDouble(Quartiles::median));
            return subject + "is lowest, " + Numbers.fixed(lowest.median(), 2) + ", at × "
                    + Numbers.fixed(lowest.place(), 2) + ".";
        }
        String crossing = places.stream()
                .filter(each -> (each.median() < 1) != (first.median() < 1))
                .findFirst()
                .map(each -> ", and has passed 1 at " + Math.round(each.place()) + "%")
                .orElse("");
        return subject + "goes from " + Numbers.fixed(first.median(), 2) + " to "
                + Numbers.fixed(places.get(places.size() - 1).median(), 2) + crossing + ".";
    }
}
