package org.achci.experiment.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.experiment.Experiment;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.LayoutResult;
import org.achci.experiment.Ratios;
import org.achci.experiment.Results;
import org.achci.experiment.Suite;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.paint.Theme;
import org.achci.method.Contest;
import org.achci.method.MethodName;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Progress;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

class ChartsTest {
    @Test
    void noBarMixesWinsAndLosses() {
        Bins bins = Bins.covering(Stream.of(0.5, 1.5));
        assertThat(DoubleStream.of(Math.nextDown(1.0), 1, 1.15, 0.9, 0, Double.POSITIVE_INFINITY)
                        .mapToInt(bins::of))
                .containsExactly(-1, 0, 3, -2, bins.first(), bins.last());
    }

    @Test
    void theHistogramCountsEveryInstanceAndMarksThisOne() {
        JFreeChart chart = Histogram.marking(
                        MethodName.ACHCI,
                        MethodName.NN,
                        OptionalDouble.of(0.7),
                        "suite",
                        new Ratios(List.of(0.91, 0.92, 1.0, 1.3)))
                .chart(Theme.PLAIN);
        assertThat(chart.getTitle().getText()).isEqualTo("ACHCI wins 2 of 4 (50%)");
        XYDataset bars = chart.getXYPlot().getDataset();
        assertThat(List.of(bars.getYValue(0, 0), bars.getYValue(1, 0), bars.getYValue(1, 1)))
                .containsExactly(2.0, 1.0, 1.0);
        Collection<?> markers = chart.getXYPlot().getDomainMarkers(Layer.FOREGROUND);
        assertThat(markers.stream().map(marker -> ((ValueMarker) marker).getValue()))
                .containsExactly(1.0, 0.7);
    }

    @Test
    void theStackedBarsAreTheMeanCostRatioAndItsForcedPart() {
        Instance cloud = Cloud.UNIFORM.generate(60, 1);
        Suite suite = new Suite("one", List.of(new Suite.Entry("cloud", cloud)), List.of());
        JFreeChart chart = new WhyChart(new Experiment(suite, Methods.ACHCI, 1, 1).run(row -> {}, Progress.NONE))
                .chart(Theme.PLAIN);
        XYDataset bars = chart.getXYPlot().getDataset();
        for (int x = 0; x < Layout.OF_THE_PAPER.size(); x++) {
            Contest contest = Contest.of(Layout.OF_THE_PAPER.get(x).apply(cloud, 1), Methods.ACHCI, Progress.NONE);
            double forced = contest.chosen().why(Progress.NONE).orElseThrow().forced();
            assertThat(bars.getYValue(1, x))
                    .isPositive()
                    .isEqualTo(forced / contest.yardstick().result().cost());
            assertThat(bars.getYValue(0, x) + bars.getYValue(1, x)).isCloseTo(contest.costRatio(), within(1e-12));
        }
        assertThat(new ChartDrawing(chart).description()).contains("Series forced", "parents: 0.");
    }

    @Test
    void everyStackedBarIsDrawnThoughItsWordsDoNotFit() {
        Results results = timed(Methods.ACHCI);
        LayoutResult cell = new LayoutResult(
                List.of(new LayoutResult.Trial(1, 100, 120, OptionalDouble.of(40), 0)), Optional.empty());
        InstanceResult row = new InstanceResult(
                "one",
                10,
                results.rows().get(0).points(),
                Layout.OF_THE_PAPER.stream().collect(Collectors.toMap(layout -> layout, layout -> cell)));
        BufferedImage image = new WhyChart(new Results(results.experiment(), List.of(row)))
                .chart(Theme.PLAIN)
                .createBufferedImage(240, 240);
        int alarm = Theme.PLAIN.palette().alarm().getRGB();
        assertThat(IntStream.of(85, 140, 195))
                .allMatch(x -> IntStream.range(0, 240).anyMatch(y -> image.getRGB(x, y) == alarm));
    }

    @Test
    void anotherMethodHasNoStackedBarsAndSaysSo() {
        JFreeChart chart = new WhyChart(timed(Methods.PAIRS)).chart(Theme.PLAIN);
        assertThat(new ChartDrawing(chart).description())
                .contains("Pair insertion has no forced detours")
                .doesNotContain("Series");
    }

    @Test
    void theTimingPlotFitsTheExponent() {
        assertThat(new TimingChart(timed(Methods.ACHCI)).growth()).contains("ACHCI grows as n^3.00, NN as n^2.00");
    }

    @Test
    void anExperimentWithNnDoesNotSetItAgainstItself() {
        Results results = timed(Methods.NN);
        JFreeChart histogram = Histogram.of(results, Layout.RANDOM).chart(Theme.PLAIN);
        assertThat(new ChartDrawing(histogram).description())
                .contains("NN is the yardstick")
                .doesNotContain("NN / NN", "wins 0");
        TimingChart timing = new TimingChart(results);
        assertThat(new ChartDrawing(timing.chart(Theme.PLAIN)).description()).doesNotContain("squares", "yardstick");
        assertThat(timing.growth()).contains("NN grows as n^3.00");
    }

    @Test
    void timesFromABusyMachineGetNoExponent() {
        Results quiet = timed(Methods.ACHCI);
        TimingChart timing = new TimingChart(new Results(quiet.experiment(), quiet.rows(), true));
        assertThat(List.of(timing.growth().orElseThrow(), new ChartDrawing(timing.chart(Theme.PLAIN)).description()))
                .allSatisfy(words -> assertThat(words).contains("busy").doesNotContain("n^", "ACHCI fit"));
    }

    private static Results timed(TourMethod choice) {
        List<InstanceResult> rows = IntStream.of(10, 20, 80)
                .mapToObj(n -> new InstanceResult(
                        "n" + n,
                        n,
                        Optional.of(Cloud.GRID.generate(n, 1)),
                        Layout.OF_THE_PAPER.stream()
                                .collect(Collectors.toMap(
                                        layout -> layout,
                                        layout -> new LayoutResult(
                                                List.of(new LayoutResult.Trial(1, 1, 1, OptionalDouble.empty(), 0)),
                                                Optional.of(
                                                        new LayoutResult.Timing(1e-6 * n * n * n, 1e-7 * n * n)))))))
                .toList();
        return new Results(new Experiment(Suite.builtIn(), choice, 1, 1), rows);
    }
}
