package org.achci.figure.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Slide;
import org.achci.format.Examples;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;
import org.achci.solve.NearestNeighbour;
import org.achci.solve.PairStep;
import org.achci.solve.Progress;
import org.achci.solve.Solution;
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

    private static Walkthrough run(Instance instance, Heuristic heuristic) {
        return Walkthrough.of(Solution.of(instance, Method.PAPER, Progress.NONE), heuristic, Progress.NONE);
    }

    @Test
    void nnNamesItsCostAndWhatItPassesOver() {
        instances().forEach(instance -> {
            Walkthrough run = run(instance, Heuristic.NN);
            Tour tour = run.result().tour();
            for (int place = 1; place < run.last(); place++) {
                int from = tour.node(place - 1);
                double cost = instance.costs().between(from, tour.node(place));
                double nearest = tour.slice(place, run.last())
                        .nodes()
                        .mapToDouble(node -> instance.costs().between(from, node))
                        .min()
                        .orElseThrow();
                assertThat(run.sentence(place).text())
                        .contains("is " + instance.label(tour.node(place)) + ", at " + Numbers.grouped(cost) + ".");
                assertThat(run.sentence(place)
                                .text()
                                .contains("is nearer, at " + Numbers.grouped(nearest) + ", but it "))
                        .isEqualTo(nearest < cost);
            }
            assertThat(run.sentence(run.last()).text()).endsWith(" " + Numbers.grouped(instance.cost(tour)) + ".");
        });
    }

    @Test
    void aPairAddsWhatItsSentenceSaysAndItsBarIsTheLowest() {
        instances().forEach(instance -> {
            PairWalkthrough run = (PairWalkthrough) run(instance, Heuristic.PAIRS);
            double sofar = 0;
            for (int position = 1; position < run.last(); position++) {
                PairStep step = run.run().step(position - 1);
                double lowest = Arrays.stream(step.added()).min().orElseThrow();
                assertThat(step.added()[step.walk().placeOf(step.chosen().from())])
                        .isEqualTo(lowest);
                assertThat(run.sentence(position).text())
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
                    assertThat(run.sentence(position).text())
                            .contains("at " + Numbers.grouped(instance.length(trip)) + ",");
                    assertThat(run.rivals(position).get(0).node())
                            .isEqualTo(step.chosen().node());
                    if (!step.errand().alone()) {
                        assertThat(Pattern.compile("\\((-?[\\d,]+)\\)")
                                        .matcher(run.sentence(position).text().replace('−', '-'))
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
                    Picture picture = run.panels(position, 1, instance).get(0).picture();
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
                String sentence = run.sentence(position).text();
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

    @Test
    void everyStepIsDrawnAndOnlyAchciInRed() {
        BufferedImage image = new BufferedImage(Slide.WIDTH, Slide.HEIGHT, BufferedImage.TYPE_INT_RGB);
        int red = Palette.LIGHT.tint(Palette.LIGHT.alarm(), 0.4).getRGB();
        instances().limit(26).forEach(instance -> {
            Slide.Style style = new Slide.Style(Camera.fitting(instance), Palette.LIGHT, Display.WITH_STRIP);
            Walkthrough nn = run(instance, Heuristic.NN);
            for (Walkthrough run : List.of(
                    nn,
                    run(instance, Heuristic.PAIRS),
                    new TidyWalkthrough(Tidying.of(instance, nn.result().tour(), Progress.NONE)))) {
                IntStream.rangeClosed(0, run.last())
                        .forEach(position -> Slide.ofStep(run, position, position % 3 == 0 ? 0.6 : 1, style)
                                .drawOn(image, 1));
            }
        });
        Instance seats = Examples.open("lesson-three-seats.tsp").instance();
        for (Heuristic heuristic : Heuristic.values()) {
            Walkthrough run = run(seats, heuristic);
            Slide.ofStep(run, run.last(), 1, new Slide.Style(Camera.fitting(seats), Palette.LIGHT, Display.WITH_STRIP))
                    .drawOn(image, 1);
            assertThat(IntStream.of(image.getRGB(0, 0, Slide.WIDTH, Slide.HEIGHT, null, 0, Slide.WIDTH))
                                    .filter(rgb -> rgb == red)
                                    .count()
                            > 500)
                    .isEqualTo(heuristic == Heuristic.ACHCI);
        }
    }
}
