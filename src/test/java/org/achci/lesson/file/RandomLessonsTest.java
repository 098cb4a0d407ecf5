package org.achci.lesson.file;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.explore.Sweep;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Mark;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Examples;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.Locks;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.StoredInstance;
import org.achci.method.Ability;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Contender;
import org.achci.scene.Exploration;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.StepAxis;
import org.achci.scene.Tab;
import org.achci.scene.View;
import org.achci.solve.Direction;
import org.achci.solve.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes lessons of random scenes by random edits, as the window would, and reads their files back. */
class RandomLessonsTest {
    private static final List<String> PIECES = List.of(
            "plain",
            "**bold**",
            "*slanted*",
            "<b>",
            "&amp;",
            "`",
            "\\",
            "é 東",
            "\n",
            "\n\n",
            "\n- item",
            "\n1. first",
            "#",
            ":",
            "\n\n```\ncode\n```\n\n");
    private static final List<String> LABELS = List.of("a, b", "all", "say \"x\"", "```", "Ünï", "1", "#2");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aLessonIsReadBackEqualAndEachSceneShowsWhatWasTaken(int seed) {
        Random random = new Random(seed);
        Lesson lesson = LessonEdits.BLANK;
        for (int edit = 0; edit < 30; edit++) {
            int size = lesson.scenes().size();
            int kind = size < 2 ? 0 : random.nextInt(6);
            if (kind >= 4) {
                lesson = kind == 4
                        ? LessonEdits.deleted(lesson, random.nextInt(size))
                        : LessonEdits.moved(lesson, random.nextInt(size), random.nextInt(size));
            } else {
                SceneSpec spec = spec(random);
                SceneInput input = new SceneInput(
                        "Lesson " + pick(random, List.of("#", "*a*", "<i>")),
                        "Scene " + edit,
                        words(random),
                        words(random),
                        Optional.of(spec));
                int index = random.nextInt(kind == 3 ? size : size + 1);
                lesson = kind == 3
                        ? LessonEdits.replaced(lesson, index, input, Progress.NONE)
                        : LessonEdits.added(lesson, index, input, Progress.NONE);
                assertThat(lesson.scenes().get(index).words().source())
                        .isEqualTo(input.words().stripTrailing());
                assertLooksAlike(lesson.scenes().get(index).spec(), spec);
            }
            assertThat(LessonFile.read("random.md", LessonFile.text(lesson), Progress.NONE))
                    .isEqualTo(lesson);
            assertThat(lesson.instances())
                    .extracting(StoredInstance::name)
                    .containsExactlyInAnyOrderElementsOf(lesson.scenes().stream()
                            .flatMap(scene -> scene.uses().stream())
                            .distinct()
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "## Another",
                "```scene\nstep: 1\n```",
                "```instance x\nx,y\n1,2\n3,4\n```",
                "```",
                "Underlined\n---"
            })
    void wordsThatWouldChangeTheStructureAreRefused(String words) {
        SceneInput input = new SceneInput("Lesson", "Scene", words, "", Optional.of(spec(new Random(1))));
        assertThatThrownBy(() -> LessonEdits.added(LessonEdits.BLANK, 0, input, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("line 1");
    }

    private static void assertLooksAlike(SceneSpec read, SceneSpec taken) {
        Function<SceneSpec, List<Object>> look = spec -> {
            Scene scene = spec.start();
            List<Object> sides = scene.tab() == Tab.COMPARE
                    ? List.of(scene.comparison().left(), scene.comparison().right())
                    : List.of();
            return List.of(
                    scene.instance().geometry(),
                    scene.instance().labels(),
                    scene.instance().precedence(),
                    scene.instance().depot(),
                    scene.instance().cargo(),
                    scene.before().map(Instance::geometry),
                    scene.choice(),
                    scene.tab(),
                    scene.view(),
                    scene.selection(),
                    scene.exploration(),
                    sides,
                    spec.step(),
                    spec.until(),
                    spec.goal(),
                    spec.locks());
        };
        assertThat(look.apply(read)).isEqualTo(look.apply(taken));
    }

    private static String words(Random random) {
        return "Words "
                + Stream.generate(() -> pick(random, PIECES))
                        .limit(random.nextInt(8))
                        .collect(joining(" x"))
                        .replace("``` x", "```\n");
    }

    private static SceneSpec spec(Random random) {
        Scene scene = dressed(laidOut(random), random);
        Walkthrough run =
                scene.choice().solveWithSteps(scene.instance(), Progress.NONE).run();
        StepAxis axis = StepAxis.of(scene);
        int last = axis.last(scene, () -> run);
        int step = random.nextInt(last + 1);
        int until = step + random.nextInt(last - step + 1);
        Goal.Bound bound = new Goal.Bound(random.nextBoolean(), 1000 * random.nextDouble());
        List<Goal> goals = new ArrayList<>(List.of(new Goal.Cost(bound), new Goal.CostRatio(bound)));
        if (scene.choice().can(Ability.DIRECTIONS)) {
            goals.add(new Goal.Keeps(pick(random, List.of(Direction.values()))));
            goals.add(new Goal.First(scene.instance()
                    .label((scene.instance().depot() + 1) % scene.instance().size())));
        }
        if (scene.tab() == Tab.COMPARE && scene.comparison().shows(Contender.Other.OWN)) {
            goals = List.of(new Goal.OwnTour(Optional.of(bound).filter(each -> random.nextBoolean())));
        }
        return new SceneSpec(
                axis.at(scene, () -> run, step),
                axis.at(scene, () -> run, until),
                step,
                until,
                Optional.of(pick(random, goals)).filter(each -> random.nextBoolean()),
                new Locks(someNodes(scene, random)),
                Optional.empty());
    }

    private static Scene laidOut(Random random) {
        Instance source = Examples.open(
                        pick(random, List.of("first-tour.tsp", "bakery-round.csv", "paint-shop.sop", "town-60.tsp")))
                .instance();
        Revision revision = Revision.of(source);
        if (!source.open()) {
            revision = revision.laidOut(pick(random, revision.layouts()), random.nextInt(3))
                    .withRounding(random.nextBoolean());
            revision = revision.layout() != Layout.FILE && random.nextBoolean()
                    ? revision.withCapacity(1 + random.nextInt(3))
                    : revision;
        }
        String label = pick(random, LABELS);
        Scene scene = Scene.of(
                source.labels().contains(label) ? revision : revision.relabelled(random.nextInt(source.size()), label));
        if (source.open() || random.nextBoolean()) {
            return scene;
        }
        Revision dragged = scene.revision().moved(Map.of(2, source.position(3).towards(source.position(4), 0.3)));
        Scene edited = scene.edited(dragged, scene.instance());
        return random.nextBoolean() ? edited : edited.unmarked();
    }

    private static Scene dressed(Scene plain, Random random) {
        Instance instance = plain.instance();
        TourMethod choice = pick(random, Methods.ALL).withTidying(random.nextInt(4) == 0);
        Camera fitted = Camera.fitting(instance).turned(random.nextInt(4));
        Set<Detail> details =
                Stream.of(Detail.values()).filter(each -> random.nextBoolean()).collect(Collectors.toSet());
        Scene scene = plain.withChoice(choice)
                .withTab(pick(random, List.of(Tab.values())))
                .withView(new View(
                        random.nextBoolean() ? fitted : fitted.zoomed(1 + random.nextDouble(), instance.position(1)),
                        details,
                        pick(random, List.of(Display.Arcs.values()))))
                .withSelection(someNodes(plain, random));
        List<Contender> sides = List.of(
                Contender.Other.OWN,
                Contender.Other.BEST,
                Contender.Other.OPTIMUM,
                new Contender.OfMethod(pick(random, Methods.ALL).withTidying(random.nextBoolean())),
                new Contender.OfMethod(pick(random, Methods.VARIANTS), Optional.of(Direction.CW)));
        scene = scene.withComparison(
                scene.comparison().with(pick(random, List.of(Side.values())), pick(random, sides)));
        if (scene.tab() != Tab.EXPLORE
                || instance.open()
                || instance.precedence().arcCount() == 0) {
            return scene;
        }
        return random.nextBoolean()
                ? scene.withShape(Optional.of(Exploration.Shape.unswept(Sweep.SPREAD)))
                        .withView(scene.view().fitting(instance))
                : scene.withSelection(List.of(1))
                        .withExploration(scene.exploration()
                                .withBeside(true)
                                .withMapped(true)
                                .withLayer(pick(random, List.of(Mark.Heat.Layer.values()))));
    }

    private static List<Integer> someNodes(Scene scene, Random random) {
        double share = pick(random, List.of(0.0, 0.3, 1.0));
        return IntStream.range(0, scene.instance().size())
                .filter(node -> random.nextDouble() < share)
                .boxed()
                .toList();
    }

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
