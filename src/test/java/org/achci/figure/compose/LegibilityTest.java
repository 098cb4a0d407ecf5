package org.achci.figure.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Examples;
import org.achci.format.Inputs;
import org.achci.method.Methods;
import org.achci.method.achci.AchciWalkthrough;
import org.achci.method.achci.Timeline;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.solve.Achci;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every step of a run can be read: what its sentence names is in view and labelled, and no text covers other text. */
class LegibilityTest {
    private static final int WIDTH = 920;
    private static final int HEIGHT = 572;
    private static final Pattern NAME = Pattern.compile("\\bn(\\d+)");
    private static final Display DETAILED =
            Display.WITH_STRIP.with(Detail.BARS, true).with(Detail.CLOSE_UP, true);

    /** Labels that no number in a sentence can be taken for. */
    private static Instance relabelled(Instance given) {
        Instance instance = Layout.defaultFor(given).apply(given, 1);
        List<String> labels =
                IntStream.range(0, instance.size()).mapToObj(node -> "n" + node).toList();
        return new Instance(
                        instance.name(),
                        labels,
                        instance.geometry(),
                        instance.precedence(),
                        instance.depot(),
                        instance.end(),
                        true,
                        true)
                .withCargo(instance.cargo());
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-tour.tsp", "bakery-round.csv", "paint-shop.sop", "town-60.tsp", "villages-150.tsp"})
    void onTheExamples(String file) {
        walk(Examples.open(file).instance(), Method.PAPER, 1);
        walk(Examples.open(file).instance(), new Variant(Rule.DETOUR, HullOf.CHILDREN), 1.25);
    }

    @ParameterizedTest
    @EnumSource(Cloud.class)
    void onThreeHundredNodes(Cloud cloud) {
        walk(Layout.RANDOM.apply(cloud.generate(300, 4), 4), Method.PAPER, 1);
    }

    @Test
    void whereNodesCoincideOrHaveManyParents() {
        for (int seed = 0; seed < 80; seed++) {
            walk(Fixtures.random(seed, 24), Variant.ALL.get(seed % 6), 1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tsplib/eil76.tsp",
                "tsplib/kroA100.tsp",
                "tsplib/a280.tsp",
                "tsplib/gr96.tsp",
                "tsplib/d198.tsp",
                "sop/ESC25.sop",
                "sop/ft53.1.sop",
                "sop/ft70.4.sop",
                "sop/br17.10.sop",
                "sop/rbg109a.sop",
                "pdtsp/rbo00-class1/EIL51A.PDT"
            })
    void onPublicFiles(String file) {
        walk(Inputs.instance(Fixtures.data(file)).instance(), Method.PAPER, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"first-tour.tsp", "lesson-three-seats.tsp", "paint-shop.sop", "town-60.tsp", "villages-150.tsp"})
    void withTheOtherMethods(String file) {
        Instance instance = relabelled(Examples.open(file).instance());
        Stream.of(Methods.NN, Methods.PAIRS, Methods.NN.withTidying(true))
                .forEach(choice ->
                        walk(choice.solveWithSteps(instance, Progress.NONE).run(), 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-tour.tsp", "bakery-round.csv", "town-60.tsp"})
    void theBandsCaptionLiesNearestToAValidEdge(String file) {
        Instance instance = relabelled(Examples.open(file).instance());
        Walkthrough run = Methods.ACHCI.solveWithSteps(instance, Progress.NONE).run();
        List<Boolean> besideValid = new ArrayList<>();
        for (int position = 0; position < run.last(); position++) {
            Transcript drawn = new Transcript();
            HitMap.Part map = new Figure(
                            run.step(position).panels(1, instance),
                            Camera.fitting(instance),
                            Theme.PLAIN,
                            Display.MAP_ONLY)
                    .paint(drawn, WIDTH, HEIGHT)
                    .parts()
                    .get(0);
            drawn.texts.stream()
                    .filter(text -> text.text().startsWith("valid segment for"))
                    .map(text -> new Point(text.box().getCenterX(), text.box().getCenterY()))
                    .map(at -> map.viewport()
                            .edgeAt(instance, map.picture().walk(), at, WIDTH)
                            .orElseThrow())
                    .forEach(edge -> besideValid.add(!map.picture().notAllowed().get(edge)));
        }
        assertThat(besideValid).containsOnly(true);
    }

    @Test
    void aCostInTheCloseUpLiesOnNoOtherEdge() {
        Instance instance = Layout.CENTRAL_CHILDREN.apply(
                Inputs.instance(Fixtures.data("tsplib/pr144.tsp")).instance(), 1);
        Transcript drawn = new Transcript();
        new Figure(
                        Methods.ACHCI
                                .solveWithSteps(instance, Progress.NONE)
                                .run()
                                .step(114)
                                .panels(1, instance),
                        Camera.fitting(instance),
                        Theme.PLAIN,
                        DETAILED)
                .paint(drawn, WIDTH, HEIGHT);
        Rectangle2D inset = drawn.closeUp().orElseThrow();
        List<Rectangle2D> costs = drawn.texts.stream()
                .filter(text -> inset.contains(text.box()) && text.text().matches("3,932|4,056|150"))
                .map(Transcript.Written::box)
                .toList();
        assertThat(costs).hasSize(3).noneMatch(cost -> drawn.lines.stream().anyMatch(line -> line.intersects(cost)));
    }

    private static void walk(Instance given, Variant method, double scale) {
        walk(new AchciWalkthrough(new Timeline(Achci.solve(relabelled(given), method, Progress.NONE))), scale);
    }

    private static void walk(Walkthrough run, double scale) {
        Instance instance = run.instance();
        Camera camera = Camera.fitting(instance);
        String title = instance.name() + ", " + run.step(0).title();
        for (int position = 0; position <= run.last(); position++) {
            var step = run.step(position);
            List<Panel> panels = step.panels(1, instance);
            Set<Integer> named = new TreeSet<>();
            NAME.matcher(step.sentence().text()).results().forEach(name -> named.add(Integer.parseInt(name.group(1))));
            run.decision(position)
                    .flatMap(decision -> decision.placement().nodes().stream().findFirst())
                    .ifPresent(named::add);
            for (Display display : List.of(Display.WITH_STRIP, DETAILED)) {
                assertLegible(
                        new Figure(panels, camera, Theme.PLAIN.scaled(scale), display),
                        named,
                        title + ", step " + position);
            }
        }
    }

    private static void assertLegible(Figure figure, Set<Integer> named, String where) {
        Transcript drawn = new Transcript();
        HitMap painted = figure.paint(drawn, WIDTH, HEIGHT);
        HitMap.Part part = painted.parts().get(0);
        if (figure.display().equals(Display.WITH_STRIP)) {
            assertThat(drawn.legend()).as(where).hasSizeBetween(1, 6);
        }
        assertThat(drawn.closeUp().filter(part.map()::intersects))
                .as(where + ": the close-up lies beside the map")
                .isEmpty();
        List<Rectangle2D> texts = drawn.texts.stream()
                .filter(text -> !text.text().isBlank())
                .map(Transcript.Written::box)
                .toList();
        assertApart(texts, where);
        List<Rectangle2D> badges = drawn.badges();
        assertApart(badges, where);
        assertThat(texts).as(where).allMatch(new Rectangle2D.Double(0, 0, WIDTH, HEIGHT)::contains);
        for (int node : named) {
            assertShown(node, part, drawn, badges, where + ", n" + node);
        }
    }

    private static void assertShown(
            int node, HitMap.Part part, Transcript drawn, List<Rectangle2D> badges, String where) {
        Point at = part.viewport().place(part.picture().instance(), node);
        Rectangle2D glyph = new Rectangle2D.Double(at.x() - 4, at.y() - 4, 8, 8);
        assertThat(part.map().contains(glyph)).as(where + " is in view").isTrue();
        assertThat(Stream.concat(badges.stream(), drawn.closeUp().stream()))
                .as(where + " is uncovered")
                .noneMatch(glyph::intersects);
        assertThat(drawn.texts.stream()
                        .filter(text -> part.map().contains(text.box())
                                && drawn.closeUp()
                                        .filter(text.box()::intersects)
                                        .isEmpty())
                        .map(Transcript.Written::text))
                .as(where + " is labelled")
                .anyMatch(Pattern.compile("(parent |child |depot |start )?n" + node + "(:.*| goes in)?")
                        .asMatchPredicate());
    }

    private static void assertApart(List<Rectangle2D> boxes, String where) {
        for (int i = 0; i < boxes.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (boxes.get(i).intersects(boxes.get(j))) {
                    throw new AssertionError(where + ": " + boxes.get(i) + " covers " + boxes.get(j));
                }
            }
        }
    }
}
