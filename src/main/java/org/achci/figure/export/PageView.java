package org.achci.figure.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.strip.LoadChart;
import org.achci.figure.strip.StripLayout;
import org.achci.problem.Instance;
import org.jfree.chart.JFreeChart;

/**
 * The maps and charts of one step of a web page. They are drawn twice: as one picture for a wide screen, and one by one
 * for a phone.
 *
 * @param charts each makes its chart in a theme
 */
record PageView(List<Panel> panels, Camera camera, Display display, List<Function<Theme, JFreeChart>> charts) {
    private static final int WIDE = 960;
    private static final int WIDE_HEIGHT = 560;
    private static final int NARROW = 400;
    private static final int LOWEST_MAP = 230;
    private static final int CHART_HEIGHT = 300;

    /** About what a title or the legend takes of a narrow picture's height. */
    private static final int LINE_HEIGHT = 40;

    private static final Theme THEME = new Theme(Palette.LIGHT_AND_DARK, 1);

    /** Returns the view of a question. Its map takes all the room, unless the answer depends on what only the strip shows. */
    PageView asking(Picture picture) {
        Display plain = new Display(display.arcs(), Display.MAP_ONLY.details());
        return new PageView(
                List.of(Panel.of(picture)),
                camera,
                plain.with(Detail.STRIP, needsStrip(picture.instance()))
                        .with(Detail.DISTANCES, display.has(Detail.DISTANCES)),
                List.of());
    }

    private static boolean needsStrip(Instance instance) {
        return Display.isAsymmetricMatrix(instance) || instance.cargo().limited();
    }

    String description() {
        Stream<String> ofMaps =
                Stream.of(panels).filter(some -> !some.isEmpty()).map(Description::of);
        return Stream.concat(ofMaps, charts.stream().map(chart -> new ChartDrawing(chart.apply(THEME)).description()))
                .collect(joining(" "));
    }

    /**
     * Returns the pieces of the wide picture and the narrow one. With charts there is no wide one, and the narrow ones
     * stand in a grid instead.
     *
     * @param marked whether the script will mark a guess on the map, and so must know where the nodes are
     */
    List<List<String>> pictures(PagePictures store, boolean marked) {
        List<String> wide = charts.isEmpty() ? pieces(store, panels, display, WIDE, WIDE_HEIGHT, marked) : List.of();
        return List.of(wide, narrow(store, marked));
    }

    /** Two maps go without their strips, as they do in the window where room is short, and share the last one's legend. */
    private List<String> narrow(PagePictures store, boolean marked) {
        List<String> pieces = new ArrayList<>();
        for (int at = 0; at < panels.size(); at++) {
            Panel panel = panels.get(at);
            boolean needsStrip = panels.size() == 1
                    || display.has(Detail.BARS)
                    || needsStrip(panel.picture().instance());
            Display own = display.with(Detail.STRIP, display.has(Detail.STRIP) && needsStrip)
                    // In a grid with charts, a map that had no legend would be scaled up more than the other.
                    .withLegend(at + 1 == panels.size() || !charts.isEmpty());
            pieces.addAll(pieces(store, List.of(panel), own, NARROW, narrowHeight(panel, own), marked));
        }
        charts.forEach(
                chart -> pieces.addAll(store.piecesOf(new ChartDrawing(chart.apply(THEME)), NARROW, CHART_HEIGHT)));
        return pieces;
    }

    /** A wide instance needs less height than a square one, which leaves more of a phone's screen to the words. */
    private int narrowHeight(Panel panel, Display own) {
        Instance instance = panel.picture().instance();
        double across = camera.frame().width() * camera.aspect();
        double shape = camera.turns() % 2 == 0
                ? camera.frame().height() / across
                : across / camera.frame().height();
        double map = Math.max(LOWEST_MAP, Math.min(NARROW, NARROW * shape));
        double strip = StripLayout.usualHeight(own.has(Detail.BARS) || Display.isAsymmetricMatrix(instance))
                + LoadChart.height(instance, THEME);
        // The strip of an asymmetric matrix takes over half of the height, which would leave its map too small to tap.
        map *= Display.isAsymmetricMatrix(instance) ? 1.4 : 1;
        return (int) (map
                + (own.has(Detail.STRIP) ? strip : 0)
                + (own.legend() ? LINE_HEIGHT : 0)
                + (panel.title().isEmpty() ? 0 : LINE_HEIGHT));
    }

    private List<String> pieces(
            PagePictures store, List<Panel> shown, Display own, int width, int height, boolean marked) {
        Figure figure = new Figure(
                shown, camera, THEME, own.with(Detail.CLOSE_UP, false).with(Detail.APPROXIMATE_MAPS, true));
        double fullLoad = LoadChart.fullLoad(panels);
        List<HitMap> layout = new ArrayList<>();
        List<String> pieces = store.piecesOf((g, w, h) -> layout.add(figure.paint(g, w, h, fullLoad)), width, height);
        if (marked) {
            HitMap.Part part = layout.get(0).parts().get(0);
            Instance instance = part.picture().instance();
            String places = IntStream.range(0, instance.size())
                    .mapToObj(node -> part.viewport().place(instance, node))
                    .map(at -> "[" + Math.round(at.x()) + ","
                            + Math.round(part.map().getY() + at.y()) + "]")
                    .collect(joining(","));
            pieces.add(pieces.size() - 1, PagePictures.guess("[" + places + "]"));
        }
        return pieces;
    }
}
