package org.achci.figure.compose;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.problem.Instance;
import org.jfree.chart.JFreeChart;

/**
 * What a scene shows, apart from colours and size. Any part may be empty. The window shows one slide at a time, and every
 * export is a list of them.
 *
 * @param subheading says which instance, method and step this is
 * @param charts each makes its chart in a theme, since a chart cannot be drawn by two threads
 */
public record Slide(
        String heading,
        String subheading,
        List<Panel> panels,
        Optional<Candidates> table,
        List<Function<Theme, JFreeChart>> charts,
        Sentence caption,
        Camera camera,
        Display display) {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;

    /** A chart that has the slide to itself gets larger type, which the back row can read. */
    public Theme forCharts(Theme theme) {
        return panels.isEmpty() && charts.size() == 1 ? theme.scaled(1.6 * theme.scale()) : theme;
    }

    /** An instance's name, cut short enough for a heading. */
    public static String nameOf(Instance instance) {
        return Badge.shortened(instance.name(), 40);
    }
}
