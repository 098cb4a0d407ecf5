package org.achci.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.experiment.Ratios;
import org.achci.experiment.chart.Histogram;
import org.achci.explore.ChangePicture;
import org.achci.figure.chart.ChartDrawing;
import org.achci.figure.chart.DetourChart;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.Slide;
import org.achci.figure.compose.SlideLayout;
import org.achci.figure.map.WhyLayer;
import org.achci.figure.paint.Contrast;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Inputs;
import org.achci.method.Contest;
import org.achci.method.MethodName;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.presenter.SceneSolver;
import org.achci.problem.Arc;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.scene.View;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every colour that the figures really draw with, against what lies under it, by the limits of WCAG 2.1 AA. */
class ContrastTest {
    private static final double FOR_TEXT = 4.5;

    static Stream<Named<Palette>> palettes() {
        return Stream.of(Named.of("light", Palette.LIGHT), Named.of("dark", Palette.DARK));
    }

    @Test
    void theMeasureIsWcags() {
        assertThat(Contrast.between(Color.BLACK, Color.WHITE)).isCloseTo(21, within(1e-9));
        assertThat(Contrast.between(Color.WHITE, new Color(0x767676))).isCloseTo(4.54, within(0.005));
    }

    @ParameterizedTest
    @MethodSource("palettes")
    void everyColourOfThePaletteIsFitForItsUse(Palette palette) {
        List<Color> ofText = List.of(
                palette.ink(),
                palette.muted(),
                palette.depot(),
                palette.parent(),
                palette.child(),
                palette.both(),
                palette.accent(),
                palette.alarm());
        assertThat(ofText).allMatch(colour -> Contrast.between(colour, palette.paper()) >= FOR_TEXT);
        assertThat(List.of(palette.ink(), palette.muted()))
                .allMatch(colour -> Contrast.between(colour, palette.chosenRow()) >= FOR_TEXT);
        Stream<Color> ofTour = IntStream.rangeClosed(0, 100).mapToObj(step -> palette.along(step / 100.0));
        assertThat(Stream.of(ofText.stream(), ofTour, Stream.of(palette.win(), palette.loss(), palette.score()))
                        .flatMap(each -> each))
                .allMatch(colour -> Contrast.between(palette.faint(colour), palette.paper()) >= Contrast.FOR_MARKS);
    }

    @ParameterizedTest
    @MethodSource("palettes")
    void allThatIsDrawnStandsOutFromWhatIsUnderIt(Palette palette) {
        Set<String> faults = new TreeSet<>();
        Set<Color> seen = new HashSet<>();
        drawings(palette)
                .forEach(drawing ->
                        check(RecordingGraphics.of(drawing, Slide.WIDTH, Slide.HEIGHT), palette, faults, seen));
        assertThat(faults).isEmpty();
        assertThat(seen)
                .contains(
                        palette.band(),
                        palette.alarm(),
                        palette.both(),
                        palette.loss(),
                        WhyLayer.discGround(palette),
                        palette.faint(palette.child()));
    }

    /** The colours that only lie behind other things. Whatever they tell is also told by a rim, a line or words. */
    private static Set<Color> grounds(Palette palette) {
        return Set.of(
                palette.paper(),
                palette.grid(),
                palette.band(),
                palette.chosenRow(),
                palette.tint(palette.band(), 0.28),
                palette.tint(palette.alarm(), 0.4),
                palette.tint(palette.alarm(), 0.16),
                palette.tint(palette.child(), 0.16),
                WhyLayer.hullGround(palette),
                WhyLayer.discGround(palette),
                palette.tint(palette.accent(), 0.07),
                palette.tint(palette.accent(), 0.12),
                palette.tint(palette.accent(), 0.16),
                palette.tint(palette.accent(), 0.22),
                palette.tint(palette.accent(), 0.35));
    }

    private static void check(List<DrawOperation> operations, Palette palette, Set<String> faults, Set<Color> seen) {
        Set<Color> grounds = grounds(palette);
        record Fill(Shape shape, Color colour, Rectangle2D clip) {}
        List<Fill> fills = new ArrayList<>();
        for (DrawOperation each : operations) {
            if (!(each instanceof DrawOperation.Clipped clipped)) {
                continue;
            }
            for (DrawOperation.Visible operation : clipped.marks()) {
                if (operation instanceof DrawOperation.Outline mark) {
                    seen.add(mark.colour());
                    boolean ground = grounds.contains(mark.colour()) || mark.shape() instanceof RoundRectangle2D;
                    if (!ground && Contrast.between(mark.colour(), palette.paper()) < Contrast.FOR_MARKS) {
                        faults.add("a mark in " + Svg.hex(mark.colour()));
                    }
                    if (ground && mark.pen().isEmpty()) {
                        fills.add(0, new Fill(mark.shape(), mark.colour(), clipped.clip()));
                    }
                } else if (operation instanceof DrawOperation.Words words
                        && !words.text().isBlank()) {
                    double x = words.placement().getTranslateX() + Fonts.width(words.font(), words.text()) / 2;
                    double y = words.placement().getTranslateY() - words.font().getSize2D() / 3;
                    Color under = fills.stream()
                            .filter(fill ->
                                    fill.shape().contains(x, y) && fill.clip().contains(x, y))
                            .map(Fill::colour)
                            .findFirst()
                            .orElse(palette.paper());
                    if (Contrast.between(words.colour(), under) < FOR_TEXT) {
                        faults.add("text in " + Svg.hex(words.colour()) + " on " + Svg.hex(under));
                    }
                }
            }
        }
    }

    /** Steps, wrong guesses, comparisons and charts of each method, on sparse, crowded, dense and overloaded instances. */
    private static Stream<Drawable> drawings(Palette palette) {
        Instance small = Inputs.instance(Path.of("instances/first-tour.tsp")).instance();
        IntFunction<Instance> cloud = nodes -> Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(nodes, 1), 1);
        List<TourMethod> selections =
                List.of(Methods.ACHCI, Methods.NN, Methods.PAIRS.withTidying(true), Methods.PAIRS);
        return Stream.concat(
                        Stream.of(small, cloud.apply(61).withCapacity(3))
                                .flatMap(instance ->
                                        selections.stream().map(choice -> Contest.of(instance, choice, Progress.NONE))),
                        Stream.of(Contest.of(cloud.apply(1_500), Methods.ACHCI, Progress.NONE)))
                .flatMap(contest -> drawings(contest, palette));
    }

    private static Stream<Drawable> drawings(Contest contest, Palette palette) {
        Instance instance = contest.instance();
        Walkthrough run = contest.chosen().run();
        Display display = new Display(Display.Arcs.AUTOMATIC, Set.of(Detail.values()), true, true);
        Function<Picture, Drawable> alone = picture ->
                new Figure(List.of(Panel.of(picture)), Camera.fitting(instance), new Theme(palette, 1.2), display);
        SceneSolver solver = SceneSolver.of(contest, List.of());
        Function<Scene, Drawable> slide =
                each -> new SlideLayout(solver.solve(each, Progress.NONE).slide(), palette);
        View all = new View(Camera.fitting(instance), Set.of(Detail.values()), Display.Arcs.AUTOMATIC)
                .with(Detail.CHARTS, false);
        Scene scene = Scene.of(Revision.of(instance, Layout.FILE, 1))
                .withChoice(contest.asked())
                .withView(all);
        Theme theme = new Theme(palette, 1);
        Ratios ratios = new Ratios(List.of(0.8, 0.9, 1.1));
        List<Drawable> drawings = new ArrayList<>(List.of(
                slide.apply(scene.withTab(Tab.COMPARE).withView(all.with(Detail.WHY, false))),
                slide.apply(scene.withTab(Tab.COMPARE)),
                alone.apply(exploring(instance, run.result().tour())),
                new ChartDrawing(Histogram.marking(MethodName.ACHCI, MethodName.NN, OptionalDouble.of(0.9), "", ratios)
                        .chart(theme))));
        List<Point> way = IntStream.range(0, 3).mapToObj(instance::position).toList();
        for (boolean worse : List.of(true, false)) {
            Mark costliest = new Mark.Costliest(OptionalInt.of(1), way, worse, "adds", Optional.of(new Arc(3, 1)));
            drawings.add(alone.apply(
                    ChangePicture.unchanged(instance, contest.chosen()).with(costliest)));
        }
        contest.why(Progress.NONE)
                .ifPresent(why -> drawings.add(new ChartDrawing(DetourChart.of(why, "ACHCI", theme))));
        for (int position = 0; position <= run.last(); position += 1 + run.last() / (instance.size() > 100 ? 3 : 24)) {
            drawings.add(slide.apply(scene.withStep(Bookmark.at(run, position))));
            run.step(position).question().ifPresent(question -> {
                Guess guess = new Guess(
                        question.nodes().max().orElseThrow(), question.walk().size() > 0 ? 0 : Guess.MISSING);
                drawings.add(alone.apply(question.mistake(guess, instance)));
            });
        }
        return drawings.stream();
    }

    /** A tour with every mark that only the window adds. */
    private static Picture exploring(Instance instance, Tour tour) {
        List<Point> line = List.of(instance.position(0), instance.position(1));
        Stream<Mark> strokes = Stream.of(StrokeKind.values()).map(ink -> new Mark.Stroke(ink, line));
        Stream<Mark> pins = Stream.of(true, false).map(best -> new Mark.Pin(best, line.get(0), "here"));
        Mark.Named.Part[] parts = Mark.Named.Part.values();
        Stream<Mark> named =
                IntStream.range(0, parts.length).mapToObj(node -> new Mark.Named(node, parts[node], "node"));
        Stream<Mark> others = Stream.of(
                new Mark.Changed(Tour.of(1, 2).asSet(), Sentence.Tone.NEW_EDGE),
                new Mark.Reversed(List.of(new Arc(2, 3))),
                new Mark.BrokenArcs(Tour.of(3, 4)),
                new Mark.Selected(5));
        return Picture.ofTour(instance, tour)
                .with(Stream.of(strokes, pins, named, others)
                        .flatMap(each -> each)
                        .toList());
    }
}
