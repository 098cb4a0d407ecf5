package org.achci.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Description;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.NodeState;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.picture.StrokeKind;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Examples;
import org.achci.format.InstanceText;
import org.achci.format.text.Numbers;
import org.achci.method.nearest.NearestWalkthrough;
import org.achci.method.pairs.PairWalkthrough;
import org.achci.method.tidy.TidyWalkthrough;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.PairInsertion;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
import org.achci.solve.Tidying;
import org.junit.jupiter.api.Test;

/** Every step of NN, pair insertion and tidying up: its numbers are true, and it can be drawn. */
class WalkthroughsTest {
    private static Stream<Instance> instances() {
        return IntStream.range(0, 240)
                .mapToObj(seed -> seed % 2 == 0 ? Fixtures.random(seed / 2, 12) : Fixtures.loaded(seed / 2, 12))
                .map(instance -> instance.withRounding(true))
                .filter(instance -> !(instance.geometry() instanceof Coordinates points) || points.rounded());
    }

    @Test
    void nnNamesItsCostAndWhatItPassesOver() {
        instances().forEach(instance -> {
            Walkthrough run = NearestWalkthrough.of(instance, Progress.NONE);
            Tour tour = run.result().tour();
            for (int place = 1; place < run.last(); place++) {
                int from = tour.node(place - 1);
                double cost = instance.costs().between(from, tour.node(place));
                double nearest = tour.slice(place, run.last())
                        .nodes()
                        .mapToDouble(node -> instance.costs().between(from, node))
                        .min()
                        .orElseThrow();
                assertThat(run.step(place).sentence().text())
                        .contains("is " + instance.label(tour.node(place)) + ", at " + Numbers.grouped(cost) + ".");
                assertThat(run.step(place)
                                .sentence()
                                .text()
                                .contains("is nearer, at " + Numbers.grouped(nearest) + ", but it "))
                        .isEqualTo(nearest < cost);
                BitSet visited = tour.slice(0, place).asSet();
                assertThat(run.step(place).sentence().text().contains("a tie with"))
                        .isEqualTo(tour.slice(place + 1, run.last())
                                .nodes()
                                .anyMatch(node -> instance.costs().between(from, node) == cost
                                        && Violation.ofVisit(instance, visited, node)
                                                .isEmpty()));
            }
            assertThat(run.step(run.last()).sentence().text())
                    .endsWith(" " + Numbers.grouped(instance.cost(tour)) + ".");
        });
    }

    @Test
    void aPairAddsWhatItsSentenceSaysAndItsBarIsTheLowest() {
        instances().forEach(instance -> {
            Walkthrough run = PairWalkthrough.of(instance, Progress.NONE);
            PairInsertion pairs = PairInsertion.solve(instance, Progress.NONE);
            double sofar = 0;
            for (int position = 1; position < run.last(); position++) {
                PairStep step = pairs.step(position - 1);
                double lowest = Arrays.stream(step.added()).min().orElseThrow();
                assertThat(step.added()[step.walk().placeOf(step.chosen().from())])
                        .isEqualTo(lowest);
                assertThat(run.step(position).sentence().text())
                        .contains(
                                step.placesPartner()
                                        ? "= " + Numbers.grouped(lowest) + "."
                                        : "least, " + Numbers.grouped(lowest) + ",");
                if (!step.placesPartner()) {
                    Tour trip = Tour.of(IntStream.of(
                                    instance.depot(),
                                    step.errand().node(),
                                    step.errand().partner(),
                                    instance.finish())
                            .filter(node -> node >= 0));
                    assertThat(run.step(position).sentence().text())
                            .contains("at " + Numbers.grouped(instance.length(trip)) + ",");
                    assertThat(run.decision(position)
                                    .orElseThrow()
                                    .candidates(Progress.NONE)
                                    .rows()
                                    .get(0)
                                    .node())
                            .isEqualTo(step.chosen().node());
                    if (!step.errand().alone()) {
                        assertThat(Pattern.compile("\\((-?[\\d,]+)\\)")
                                        .matcher(run.step(position)
                                                .sentence()
                                                .text()
                                                .replace('−', '-'))
                                        .results()
                                        .mapToDouble(share -> Double.parseDouble(
                                                share.group(1).replace(",", "")))
                                        .sum())
                                .isEqualTo(lowest);
                    }
                    sofar += lowest;
                }
            }
            assertThat(run.last() == 1 ? run.result().cost() : sofar)
                    .isEqualTo(run.result().cost());
        });
    }

    @Test
    void tidyingMakesTheBestOfAllMovesAndNamesABetterOneThatIsForbidden() {
        instances().forEach(instance -> {
            TidyWalkthrough run = new TidyWalkthrough(Tidying.of(
                    instance, NearestNeighbour.solve(instance, Progress.NONE).tour(), Progress.NONE));
            for (int position = 1; position <= run.last(); position++) {
                Tour tour = run.run().tours().get(position - 1);
                double allowed = bestSaving(
                        instance, tour, other -> Violation.of(instance, other).isEmpty());
                double forbidden = bestSaving(
                        instance,
                        tour,
                        other -> Violation.of(instance.withCargo(Cargo.NONE), other)
                                .isPresent());
                if (position < run.last()) {
                    Picture picture =
                            run.step(position).panels(1, instance).get(0).picture();
                    IntToDoubleFunction bars =
                            picture.mark(Mark.Scores.class).orElseThrow().onEdge();
                    assertThat(picture.marks(Mark.ValidSegment.class)
                                    .flatMapToInt(valid -> IntStream.range(valid.from(), valid.to()))
                                    .mapToDouble(bars)
                                    .filter(Double::isFinite)
                                    .min())
                            .hasValue(instance.cost(tour) - allowed)
                            .hasValue(bars.applyAsDouble(
                                    picture.spot().orElseThrow().edge()));
                }
                assertThat(crosses(run.step(position).panels(1, instance).get(0).picture()))
                        .as("a step shows only what is done")
                        .isFalse();
                String sentence = run.step(position).sentence().text();
                assertThat(sentence)
                        .contains(
                                position < run.last()
                                        ? " saves " + Numbers.grouped(allowed) + ","
                                        : "costs " + Numbers.grouped(instance.cost(tour)));
                assertThat(instance.cost(tour)
                                - instance.cost(run.run().tours().get(Math.min(position, run.last() - 1))))
                        .isEqualTo(allowed);
                assertThat(sentence.contains("would save " + Numbers.grouped(forbidden) + ","))
                        .isEqualTo(forbidden > allowed)
                        .isEqualTo(sentence.contains("would save"));
            }
        });
    }

    private static double bestSaving(Instance instance, Tour tour, Predicate<Tour> wanted) {
        int end = tour.size() - (instance.open() ? 1 : 0);
        List<Tour> others = new ArrayList<>();
        for (int from = 1; from < end; from++) {
            for (int to = from + 1; to <= end; to++) {
                List<Integer> reversed = new ArrayList<>(tour.nodes().boxed().toList());
                Collections.reverse(reversed.subList(from, to));
                others.add(Tour.of(reversed));
                for (int at = 1; to - from <= 3 && at <= end - (to - from); at++) {
                    List<Integer> shifted = new ArrayList<>(tour.nodes().boxed().toList());
                    shifted.subList(from, to).clear();
                    shifted.addAll(at, tour.slice(from, to).nodes().boxed().toList());
                    others.add(Tour.of(shifted));
                }
            }
        }
        return Math.max(
                0,
                others.stream()
                        .filter(wanted)
                        .mapToDouble(other -> instance.cost(tour) - instance.cost(other))
                        .max()
                        .orElse(0));
    }

    private static boolean crosses(Picture picture) {
        return picture.mark(Mark.BrokenArcs.class).isPresent()
                || picture.marks(Mark.Stroke.class).anyMatch(stroke -> stroke.kind() == StrokeKind.FORBIDDEN);
    }

    @Test
    void everyStepIsDrawnAndIsRedJustWhereItsSubtourIsOverloaded() {
        BufferedImage image = new BufferedImage(500, 400, BufferedImage.TYPE_INT_RGB);
        int red = Palette.LIGHT.tint(Palette.LIGHT.alarm(), 0.4).getRGB();
        Set<TourMethod> overloading = new HashSet<>();
        for (Instance instance : Stream.concat(
                        instances().limit(26),
                        Stream.of(Examples.open("lesson-three-seats.tsp").instance()))
                .toList()) {
            for (TourMethod choice : List.of(Methods.ACHCI, Methods.NN, Methods.PAIRS, Methods.NN.withTidying(true))) {
                Walkthrough run = choice.solveWithSteps(instance, Progress.NONE).run();
                for (int position = 0; position <= run.last(); position++) {
                    List<Panel> panels = run.step(position).panels(position % 3 == 0 ? 0.6 : 1, instance);
                    new Figure(panels, Camera.fitting(instance), Theme.PLAIN, Display.WITH_STRIP).drawOn(image, 1);
                    boolean overloaded = panels.stream().map(Panel::picture).anyMatch(WalkthroughsTest::overloaded);
                    // The legend's sample alone has this many pixels of the colour, and a smoothed edge has far fewer.
                    assertThat(IntStream.of(((DataBufferInt) image.getRaster().getDataBuffer()).getData())
                                            .filter(rgb -> (rgb | 0xFF000000) == red)
                                            .count()
                                    > 60)
                            .as(
                                    "%s, %s, step %d",
                                    instance.name(), choice.name().noun(), position)
                            .isEqualTo(overloaded);
                    if (overloaded) {
                        overloading.add(choice);
                    }
                }
            }
        }
        assertThat(overloading).containsExactly(Methods.ACHCI);
    }

    @Test
    void everyQuestionHasItsOwnStepAsARightAnswerAndEveryOtherGuessHasAReasonAndAPicture() {
        Set<Answer.Kind> met = new HashSet<>();
        BufferedImage image = new BufferedImage(200, 150, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        instances()
                .limit(60)
                .forEach(instance -> Methods.MAIN.forEach(method -> {
                    Walkthrough run = method.walkthrough().apply(instance, Progress.NONE);
                    IntStream.range(0, run.last())
                            .forEach(position -> run.step(position).question().ifPresent(question -> {
                                Tour walk = question.walk();
                                List<Integer> focus = run.decision(position)
                                        .map(decision -> decision.placement().nodes())
                                        .orElse(List.of());
                                assertThat(question.judge(new Guess(
                                                focus.get(0),
                                                walk.size() == 0 ? Guess.MISSING : walk.placeOf(focus.get(1)))))
                                        .isEqualTo(Answer.SAME);
                                int[] nodes = question.nodes().toArray();
                                Guess guess = new Guess(
                                        nodes[random.nextInt(nodes.length)],
                                        walk.size() == 0 ? Guess.MISSING : random.nextInt(walk.size() - 1));
                                met.add(question.judge(guess).kind());
                                Picture mistake = question.mistake(guess, instance);
                                assertThat(mistake.named().get(0).node()).isEqualTo(guess.node());
                                new Figure(
                                                List.of(Panel.of(mistake)),
                                                Camera.fitting(instance),
                                                Theme.PLAIN,
                                                Display.WITH_STRIP)
                                        .drawOn(image, 1);
                            }));
                }));
        assertThat(met).containsExactlyInAnyOrder(Answer.Kind.values());
    }

    @Test
    void thePictureAndTheTableAgreeOnWhoWaits() {
        Stream<Instance> examples = Stream.of("first-tour.tsp", "bakery-round.csv")
                .map(name -> Examples.open(name).instance());
        Stream.concat(examples, instances().limit(80))
                .forEach(instance -> Methods.ALL.forEach(method -> {
                    Walkthrough run = method.walkthrough().apply(instance, Progress.NONE);
                    IntStream.range(0, run.last())
                            .forEach(position -> run.decision(position).ifPresent(step -> {
                                for (double phase : new double[] {0, 1}) {
                                    Picture picture =
                                            step.panels(phase, instance).get(0).picture();
                                    assertThat(step.candidates(Progress.NONE).rows())
                                            .as(
                                                    "%s, %s, step %d",
                                                    instance.name(),
                                                    method.name().noun(),
                                                    position)
                                            .allMatch(row -> (row.faint()
                                                            && !row.cells().contains("comes after the depot"))
                                                    == (picture.nodeState().apply(row.node()) == NodeState.WAITING));
                                }
                            }));
                }));
    }

    @Test
    void noStepNamesAnEdgeFromANodeToItself() {
        Pattern loop = Pattern.compile("(?i)between (\\d+) and \\1\\b|\\b(\\d+) → \\2\\b");
        instances()
                .forEach(instance -> Methods.MAIN.forEach(method -> {
                    Walkthrough run = method.walkthrough().apply(instance, Progress.NONE);
                    IntStream.range(0, run.last())
                            .forEach(position -> run.decision(position).ifPresent(step -> {
                                assertThat(step.sentence().text()).doesNotContainPattern(loop);
                                assertThat(step.candidates(Progress.NONE)
                                                .rows()
                                                .get(0)
                                                .cells())
                                        .noneMatch(loop.asPredicate());
                            }));
                }));
    }

    private static boolean overloaded(Picture picture) {
        Instance instance = picture.instance();
        Tour walk = picture.walk();
        BitSet halves = new BitSet();
        instance.precedence()
                .arcs()
                .filter(arc -> picture.closed() && (walk.placeOf(arc.parent()) < 0 || walk.placeOf(arc.child()) < 0))
                .forEach(arc -> halves.set(arc.parent()));
        return walk.size() > 0
                && walk.node(0) == instance.depot()
                && instance.overloaded(Tour.of(walk.nodes().filter(node -> !halves.get(node))));
    }

    @Test
    void aChildWaitsJustWhileItsParentIsOutside() {
        Instance instance = Examples.open("first-tour.tsp").instance();
        Walkthrough run = Methods.ACHCI.solveWithSteps(instance, Progress.NONE).run();
        for (int at = 1; at <= 3; at++) {
            Picture picture = run.step(at).panels(1, instance).get(0).picture();
            assertThat(picture.marks(Mark.ValidSegment.class))
                    .as("a band before the depot is in")
                    .isEmpty();
            assertThat(Stream.of("B", "E").map(instance.labels()::indexOf).map(picture.nodeState()::apply))
                    .containsExactly(NodeState.READY, NodeState.WAITING);
        }
    }

    @Test
    void aSmallQuestionTellsEveryCostThatItNeeds() {
        Instance instance = InstanceText.read("four.csv", "name,x,y,after\nS,0,0,\nA,8,0,\nB,8,6,\nC,4,3,A\n")
                .instance();
        Question question = Methods.ACHCI
                .solveWithSteps(instance, Progress.NONE)
                .run()
                .step(3)
                .question()
                .orElseThrow();
        assertThat(Description.of(question.asking(Guess.NONE, instance)))
                .endsWith(
                        "S to A costs 8. A to B costs 6. B to S costs 10. C to S costs 5. C to A costs 5. C to B costs 5.");
    }

    @Test
    void aPickedChildHasItsParentNamed() {
        Instance instance = Examples.open("first-tour.tsp").instance();
        Question question = Methods.ACHCI
                .solveWithSteps(instance, Progress.NONE)
                .run()
                .step(4)
                .question()
                .orElseThrow();
        assertThat(question.asking(Guess.NONE, instance).named()).isEmpty();
        assertThat(question.asking(new Guess(instance.labels().indexOf("E"), Guess.MISSING), instance)
                        .named())
                .extracting(Mark.Named::text)
                .containsExactly("E", "parent G");
    }
}
