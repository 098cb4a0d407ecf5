package org.achci.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.story.Rounding;
import org.achci.figure.task.Grid;
import org.achci.figure.task.Task;
import org.achci.figure.task.Wording;
import org.achci.method.MethodChoice;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Instance shops = Instance.cloud(
                    "shops",
                    List.of("The old depot", "A+", "A−", "Fishmonger"),
                    Fixtures.points(0, 0, 40, 0, 40, 30, 0, 30).geometry())
            .constrainedBy(0, Fixtures.arcs(1, 2));

    @Test
    void onlyALongLabelGetsALetterAndNoOtherStartsWithIt() {
        assertThat(Exercise.of(shops, MethodChoice.PAPER, false).instance().labels())
                .containsExactly("B", "A+", "A−", "C");
    }

    @Test
    void saysThatItLeavesACapacityOut() {
        assertThat(Exercise.of(shops, MethodChoice.PAPER, false).instance().name())
                .isEqualTo("shops");
        assertThat(Exercise.of(shops.withCapacity(1), MethodChoice.PAPER, false)
                        .instance()
                        .name())
                .isEqualTo("shops, without its capacity");
    }

    /** The expected places are those on the sheets of the first release, whose keys may still have to be printed. */
    @Test
    void aSeedKeepsItsInstances() {
        List<String> places = ClassSet.of(5, 100, MethodChoice.of(Methods.PAIRS), true).stream()
                .map(Exercise::instance)
                .map(instance -> IntStream.range(0, instance.size())
                        .mapToObj(node -> instance.label(node) + " "
                                + (int) instance.position(node).x() + " "
                                + (int) instance.position(node).y())
                        .collect(Collectors.joining(",")))
                .toList();
        assertThat(places)
                .startsWith("S 13 21,A 41 33,B 12 42,C 51 0,D 30 38,E 43 43,F 6 8,G 2 43")
                .endsWith("S 19 9,A 38 3,B 18 26,C 50 30,D 31 45,E 29 9,F 39 25,G 29 25");
    }

    @Test
    void everyMethodHasTasksThatEndInItsOwnTourAndAskWhyOnlyIfItLoses() {
        int lost = 0;
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = Fixtures.random(seed, Exercise.MOST_NODES);
            for (TourMethod method : Methods.ALL.stream()
                    .filter(each -> each.tasks().isPresent())
                    .toList()) {
                MethodChoice choice = new MethodChoice(method, seed % 3 == 0);
                Exercise exercise = Exercise.of(instance, choice, false);
                Result own = choice.solve(instance, Progress.NONE);
                List<Task> tasks = exercise.tasks();
                assertThat(tasks.stream()
                                .flatMap(task -> task.grids().stream())
                                .flatMap(grid -> grid.rows().stream())
                                .flatMap(List::stream)
                                .filter(Grid.Cell::answer)
                                .map(Grid.Cell::text))
                        .contains(new Wording(exercise.instance()).spelt(instance.walk(own.tour())));
                boolean loses = Rounding.below(
                        choice.yardstick().solve(instance, Progress.NONE).cost(), own.cost());
                assertThat(tasks.stream().filter(task -> !task.reasoning().isEmpty()))
                        .hasSize(loses ? 1 : 0);
                lost += loses ? 1 : 0;
            }
        }
        assertThat(lost).isGreaterThan(20);
    }
}
