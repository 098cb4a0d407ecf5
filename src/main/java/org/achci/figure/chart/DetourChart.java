package org.achci.figure.chart;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.CostBreakdown;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;

/** A bar for each insertion's detour, with its forced part on top. A long run shows the highest bar of each group of steps. */
public final class DetourChart {
    /** More bars than this would be thinner than a pixel. */
    private static final int MOST_BARS = 150;

    private DetourChart() {}

    public static JFreeChart of(CostBreakdown why, String method, Theme theme) {
        List<CostBreakdown.Detour> all = why.insertions();
        int group = stepsPerBar(all);
        XYIntervalSeries rest = new XYIntervalSeries("the rest");
        XYIntervalSeries forced = new XYIntervalSeries("forced");
        for (int first = 0; first < all.size(); first += group) {
            CostBreakdown.Detour bar = highest(all, first);
            double start = all.get(first).position() - 0.5;
            double middle = start + group / 2.0;
            double free = bar.length() - bar.forced();
            rest.add(middle, start, start + group, free, Math.min(0, free), Math.max(0, free));
            if (bar.forced() > 0) {
                forced.add(middle, start, start + group, bar.forced(), free, bar.length());
            }
        }
        Palette palette = theme.palette();
        XYBarRenderer bars = Charts.bars(all.size() < 60 ? 0.2 : 0, palette.faint(palette.muted()), palette.alarm());
        bars.setUseYInterval(true);
        XYPlot plot = new XYPlot(
                Charts.both(rest, forced), Charts.countAxis("step"), Charts.axis("detour", "#,##0.##"), bars);
        int firstStep = all.isEmpty() ? 1 : all.get(0).position();
        plot.getDomainAxis().setRange(firstStep - 0.6, firstStep + Math.max(1, all.size()) - 0.4);
        plot.setNoDataMessage("There is no step to make.");
        String subtitle = Sentence.joined(
                "; ",
                method,
                forced.isEmpty() ? "nothing was forced" : "the red top was forced",
                group > 1 ? "highest of each " + group : "");
        return Charts.of("Detours, step by step", subtitle, plot, theme);
    }

    /** Returns the position of the step whose bar is centred on this x value. */
    public static int positionAt(CostBreakdown why, double middle) {
        List<CostBreakdown.Detour> all = why.insertions();
        int group = stepsPerBar(all);
        return highest(all, (int) (middle + 0.5 - all.get(0).position()) / group * group)
                .position();
    }

    private static CostBreakdown.Detour highest(List<CostBreakdown.Detour> all, int first) {
        int end = Math.min(all.size(), first + stepsPerBar(all));
        return Collections.max(all.subList(first, end), Comparator.comparingDouble(CostBreakdown.Detour::length));
    }

    private static int stepsPerBar(List<CostBreakdown.Detour> all) {
        return Math.max(1, (all.size() + MOST_BARS - 1) / MOST_BARS);
    }
}
