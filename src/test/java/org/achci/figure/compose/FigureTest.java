package org.achci.figure.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.explore.OutcomeSampler;
import org.achci.figure.export.Images;
import org.achci.figure.paint.Badge;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.OutcomeGrid;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.strip.StripLayout;
import org.achci.figure.text.Sentence;
import org.achci.format.Examples;
import org.achci.format.text.SafeFile;
import org.achci.method.Methods;
import org.achci.method.achci.AchciWalkthrough;
import org.achci.method.achci.Timeline;
import org.achci.problem.Box;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
    @Test
    void aHeatMapGoesIntoSvgAndPdfAsAnImage(@TempDir Path folder) {
        Instance instance = Fixtures.rectangle();
        OutcomeGrid wins =
                new OutcomeSampler(instance, Methods.ACHCI).map(4, new Box(0, 0, 40, 2), draft -> {}, Progress.NONE);
        Figure figure = new Figure(
                List.of(Panel.of(Picture.of(instance)
                        .with(new Mark.Heat(wins, Mark.Heat.Layer.RATIO, 0, instance.size(), "5", "ACHCI", "NN")))),
                Camera.fitting(instance),
                Theme.PLAIN,
                Display.MAP_ONLY);
        Stream.of("a.svg", "a.pdf")
                .map(folder::resolve)
                .forEach(path -> SafeFile.write(path, Images.ofSlide(path, figure)));
        assertThat(folder.resolve("a.svg")).content(UTF_8).contains("data:image/png;base64,iVBOR");
        assertThat(folder.resolve("a.pdf")).content(StandardCharsets.ISO_8859_1).contains("/Subtype /Image");
    }

    private static final Palette PALETTE = Palette.LIGHT;

    private record Drawn(Transcript transcript, HitMap.Part part, List<String> legend) {
        static Drawn of(Timeline timeline, int position, Camera camera) {
            Transcript transcript = new Transcript();
            Figure figure = new Figure(
                    new AchciWalkthrough(timeline)
                            .step(position)
                            .panels(1, timeline.trace().instance()),
                    camera,
                    Theme.PLAIN,
                    Display.WITH_STRIP.with(Detail.BARS, true).with(Detail.CLOSE_UP, true));
            HitMap painted = figure.paint(transcript, 1200, 600);
            return new Drawn(transcript, painted.parts().get(0), transcript.legend());
        }

        static Drawn of(Instance instance, int position) {
            return of(
                    new Timeline(Achci.solve(instance, Method.PAPER, Progress.NONE)),
                    position,
                    Camera.fitting(instance));
        }

        List<String> texts(Predicate<Transcript.Written> wanted) {
            return transcript.texts.stream()
                    .filter(wanted)
                    .map(Transcript.Written::text)
                    .toList();
        }
    }

    @Test
    void theThreeCostsStandOnTheMapInTheColoursOfTheFormula() {
        Drawn drawn = Drawn.of(Fixtures.rectangle(), 3);
        Predicate<Transcript.Written> onMap = text -> drawn.part().map().contains(text.box());
        assertThat(drawn.texts(onMap.and(text -> text.colour().equals(PALETTE.of(Sentence.Tone.NEW_EDGE)))))
                .containsExactly("36.06", "36.06");
        assertThat(drawn.texts(onMap.and(text -> text.colour().equals(PALETTE.of(Sentence.Tone.OLD_EDGE)))))
                .containsExactly("40");
        assertThat(drawn.transcript().closeUp()).isEmpty();
    }

    @Test
    void aSmallInsertionHasItsCostsInACloseUp() {
        Drawn drawn = Drawn.of(
                Fixtures.points(0, 0, 1000, 0, 1000, 1000, 992, 1000, 996, 997).constrainedBy(0, Fixtures.arcs(2, 4)),
                3);
        Rectangle2D inset = drawn.transcript().closeUp().orElseThrow();
        assertThat(drawn.texts(text -> inset.contains(text.box())))
                .contains("parent 3", "4", "1 ↙", "1,408.57")
                .anyMatch(text -> text.startsWith("close-up ×"));
        assertThat(drawn.texts(
                        text -> inset.contains(text.box()) && text.colour().equals(PALETTE.accent())))
                .containsExactly("5", "1,409.26");
    }

    @Test
    void theLegendHasOnlyMarksThatAreOnShowAndNotLabelledInPlace() {
        assertThat(Drawn.of(Fixtures.rectangle(), 0).legend())
                .containsExactly("depot", "parent", "child", "free", "constraint");
        assertThat(Drawn.of(Fixtures.rectangle(), 3).legend())
                .containsExactly("parent", "child", "valid segment", "old edge", "new edges", "lower, but forbidden");
        assertThat(Drawn.of(Fixtures.rectangle(), 5).legend())
                .contains("valid segment")
                .doesNotContain("lower, but forbidden");
        assertThat(Drawn.of(Fixtures.rectangle(), 6).legend()).contains("start to end");
    }

    @Test
    void aNamedNodeOutOfViewIsPointedToFromTheBorder() {
        Instance instance = Fixtures.rectangle();
        Drawn drawn = Drawn.of(
                new Timeline(Achci.solve(instance, Method.PAPER, Progress.NONE)),
                3,
                Camera.fitting(instance).zoomed(8, instance.position(4)));
        assertThat(drawn.texts(text -> true)).contains("parent 3 ↗", "4 ↖");
    }

    @Test
    void theEndsOfAnOpenPathAreApartAndApproximatePositionsGiveTheStripMostOfTheRoom() {
        Instance ring = Fixtures.points(0, 0, 9, 0, 9, 9, 0, 0);
        Instance path = new Instance("path", ring.labels(), ring.geometry(), ring.precedence(), 0, 3, true, true);
        Viewport viewport = Drawn.of(path, 2).part().viewport();
        assertThat(viewport.place(path, 3).distanceTo(viewport.place(path, 0))).isGreaterThan(20);
        assertThat(viewport.nodeAt(path, viewport.place(path, 3), 12)).hasValue(3);
        HitMap.Part matrix =
                Drawn.of(Examples.open("paint-shop.sop").instance(), 5).part();
        assertThat(matrix.strip().orElseThrow().height)
                .isGreaterThan(matrix.map().getHeight());
    }

    @Test
    void aLabelIsNeverCutInsideACharacter() {
        assertThat(Badge.shortened("abc😀😀", 5)).isEqualTo("abc…");
    }

    @Test
    void theStripHasTheOrderTheValidSegmentAndTheScoresOfTheLiteralAlgorithm() {
        for (int seed = 0; seed < 120; seed++) {
            checkStrips(Fixtures.random(seed, 16), Variant.ALL.get(seed % 6));
        }
        checkStrips(Layout.CENTRAL_CHILDREN.apply(Cloud.CLUSTERED.generate(120, 1), 1), Method.PAPER);
        checkStrips(Layout.RANDOM.apply(Cloud.UNIFORM.generate(300, 1), 1), Method.PAPER);
    }

    private static void checkStrips(Instance instance, Variant method) {
        Timeline timeline = new Timeline(Achci.solve(instance, method, Progress.NONE));
        LiteralAchci literal = new LiteralAchci(instance, method);
        for (Direction direction : Direction.values()) {
            AtomicInteger position = new AtomicInteger(timeline.start(direction));
            literal.tour(
                    direction,
                    (ring, ranking) -> checkStrip(
                            Drawn.of(timeline, position.incrementAndGet(), Camera.fitting(instance)),
                            method,
                            literal,
                            ring,
                            ranking.get(0)));
        }
    }

    private static void checkStrip(
            Drawn drawn, Variant method, LiteralAchci literal, List<Integer> given, LiteralAchci.Option winner) {
        Picture picture = drawn.part().picture();
        List<Integer> ring = new ArrayList<>(given);
        if (winner.node() == picture.instance().depot()) {
            // Until the depot is in, a ring may be read from any node.
            Collections.rotate(ring, -ring.indexOf(picture.walk().node(0)));
        }
        Instance instance = picture.instance();
        StripLayout strip = drawn.part().strip().orElseThrow();
        int edges = ring.size();
        int node = winner.node();
        // With the children's hull, the ring is driven against the way that it is built.
        IntUnaryOperator built = edge -> method.backwards() ? edges - 1 - edge : edge;
        List<Integer> driven = new ArrayList<>(ring);
        if (method.backwards()) {
            Collections.reverse(driven.subList(1, edges));
        }
        assertThat(ring.stream()
                        .sorted(Comparator.comparingDouble(
                                each -> strip.x(picture.walk().placeOf(each)))))
                .containsExactlyElementsOf(driven);

        int start = (method.backwards()
                        ? instance.precedence().children(node)
                        : instance.precedence().parents(node))
                .map(ring::indexOf)
                .max()
                .orElse(0);
        List<Transcript.Filled> below = drawn.transcript().fills.stream()
                .filter(fill -> !(fill.shape() instanceof RoundRectangle2D)
                        && fill.shape().getBounds2D().getY()
                                > drawn.part().map().getMaxY())
                .toList();
        Optional<Rectangle2D> amber = below.stream()
                .filter(fill -> fill.colour().equals(PALETTE.tint(PALETTE.band(), 0.28)))
                .map(fill -> fill.shape().getBounds2D())
                .findFirst();
        assertThat(amber.isPresent())
                .as("the band recedes where it rules no edge out")
                .isEqualTo(start > 0);
        TreeMap<Double, Double> heights = new TreeMap<>();
        for (int edge = 0; edge < edges; edge++) {
            int i = ring.get(built.applyAsInt(edge));
            int j = ring.get((built.applyAsInt(edge) + 1) % edges);
            double via = literal.cost(i, node) + literal.cost(node, j);
            double score = method.rule() != Rule.RATIO
                    ? via - literal.cost(i, j)
                    : via == literal.cost(i, j) ? 1 : via / literal.cost(i, j);
            assertThat(picture.mark(Mark.Scores.class).orElseThrow().onEdge().applyAsDouble(edge))
                    .isEqualTo(score);
            double x = strip.middleOf(edge);
            if (amber.isPresent()) {
                assertThat(x > amber.get().getMinX() && x < amber.get().getMaxX())
                        .isEqualTo(built.applyAsInt(edge) >= start);
            }
            if (strip.widthOf(edge) > 4) {
                Transcript.Filled bar = below.stream()
                        .filter(fill -> Math.abs(fill.shape().getBounds2D().getCenterX() - x) < 1e-6
                                && Math.abs(fill.shape().getBounds2D().getMaxY()
                                                - drawn.part().map().getMaxY()
                                                - strip.barFoot)
                                        < 1e-6)
                        .findFirst()
                        .orElseThrow();
                assertThat(bar.colour().equals(PALETTE.accent())).isEqualTo(i == winner.from());
                heights.put(score, Math.rint(1e6 * bar.shape().getBounds2D().getHeight()));
            }
        }
        assertThat(List.copyOf(heights.values()))
                .as("a higher score has a higher bar")
                .isSorted();
        // The tallest bars may be cut off, and the shortest are kept visible.
        double tallest =
                heights.values().stream().mapToDouble(height -> height).max().orElse(0);
        double[] perUnit = heights.entrySet().stream()
                .filter(bar -> bar.getValue() < 0.999 * tallest && bar.getValue() > 0.05 * tallest)
                .mapToDouble(bar -> bar.getValue() / bar.getKey())
                .toArray();
        for (double each : perUnit) {
            assertThat(each / perUnit[0]).as("bars are in proportion").isBetween(0.999, 1.001);
        }
    }

    @Test
    void twoChartsOfLoadsShareTheirScale() {
        Instance instance = Examples.open("lesson-three-seats.tsp").instance();
        List<Panel> panels = Stream.of(Methods.ACHCI, Methods.NN)
                .map(choice -> Panel.of(Picture.ofTour(
                        instance,
                        choice.solveWithSteps(instance, Progress.NONE).result().tour())))
                .toList();
        Transcript transcript = new Transcript();
        new Figure(panels, Camera.fitting(instance), Theme.PLAIN, Display.WITH_STRIP).paint(transcript, 1200, 600);
        Map<Boolean, Set<Long>> heightsOnTheLeft = transcript.fills.stream()
                .filter(fill -> fill.colour().equals(PALETTE.faint(PALETTE.win())))
                .map(fill -> fill.shape().getBounds2D())
                .collect(Collectors.partitioningBy(
                        bar -> bar.getX() < 600,
                        Collectors.mapping(bar -> Math.round(bar.getHeight()), Collectors.toSet())));
        assertThat(heightsOnTheLeft.get(true)).hasSize(4).isEqualTo(heightsOnTheLeft.get(false));
    }

    @Test
    void theMapStaysPutWhenAHeatMapArrives() {
        Instance instance = Fixtures.rectangle();
        OutcomeGrid wins =
                new OutcomeSampler(instance, Methods.ACHCI).map(4, new Box(0, 0, 40, 2), draft -> {}, Progress.NONE);
        Picture plain = Picture.of(instance);
        Picture waiting = plain.with(new Mark.Changed(new BitSet(), Sentence.Tone.NEW_EDGE));
        Mark heat = new Mark.Heat(wins, Mark.Heat.Layer.RATIO, 0, instance.size(), "5", "ACHCI", "NN");
        assertThat(mapHeight(waiting)).isEqualTo(mapHeight(waiting.with(heat))).isLessThan(mapHeight(plain));
    }

    private static double mapHeight(Picture picture) {
        return new Figure(List.of(Panel.of(picture)), Camera.fitting(picture.instance()), Theme.PLAIN, Display.MAP_ONLY)
                .paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), 1200, 600)
                .parts()
                .get(0)
                .map()
                .getHeight();
    }
}
