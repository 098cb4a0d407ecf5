package org.achci.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.task.TaskWording;
import org.achci.figure.text.Rounding;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseTest {
    private final Instance shops = Instance.cloud(
                    "shops",
                    List.of("The old depot", "A+", "A−", "Fishmonger"),
                    Fixtures.points(0, 0, 40, 0, 40, 30, 0, 30).geometry())
            .constrainedBy(0, Fixtures.arcs(1, 2));

    @Test
    void onlyALongLabelGetsALetterAndNoOtherStartsWithIt() {
        assertThat(Exercise.of(shops, Methods.ACHCI, false).instance().labels()).containsExactly("B", "A+", "A−", "C");
    }

    @Test
    void refusesACapacityThatItsQuestionsWouldIgnore() {
        assertThatThrownBy(() -> Exercise.of(shops.withCapacity(1), Methods.ACHCI, false))
                .hasMessageContaining("--capacity none");
    }

    /** The expected places are those on the sheets of the first release, whose keys may still have to be printed. */
    @Test
    void aSeedKeepsItsInstances() {
        List<String> places = ClassSet.of(5, 100, Methods.PAIRS, true).stream()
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
        assertThat(String.join(";", places).hashCode()).isEqualTo(-24848437);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void everySheetOfAClassHasTheSameFormAndGivesNothingButOtherToursAndPlaces(boolean tidied, boolean given) {
        List<Instance> instances = ClassSet.of(3, 60, Methods.NN, false).stream()
                .map(Exercise::instance)
                .toList();
        for (TourMethod method : Methods.ALL) {
            assertThat(instances.stream()
                            .map(instance -> Exercise.of(instance, method.withTidying(tidied), given))
                            .map(exercise -> exercise.tasks().stream()
                                    .map(ExerciseTest::form)
                                    .toList())
                            .distinct())
                    .as(method.name().id())
                    .hasSize(1);
        }
    }

    /** All that a sheet prints of a task. Only a whole tour, a cost, or a move that names no node may vary. */
    private static List<Object> form(Task task) {
        String move = "(?i)(shift|reverse) places? \\d( to \\d)?( to follow \\d)?";
        String varying = "S(  [A-G]){7}  S|\\d+|" + move + "(, then " + move + ")*";
        return List.of(
                task.heading(),
                task.text(),
                task.workingSpaces().stream()
                        .map(room -> room.caption() + room.lines())
                        .toList(),
                task.grids().stream()
                        .flatMap(grid -> grid.rows().stream())
                        .flatMap(List::stream)
                        .map(cell -> cell.answer() ? "?" : cell.text().matches(varying) ? "given" : cell.text())
                        .toList(),
                task.reasoning().isEmpty(),
                task.shortAnswer().map(Task.ShortAnswer::form));
    }

    @Test
    void keepingJustTheMovesThatPayLeadsToTheTidiedTour() {
        Pattern move = Pattern.compile("(?i)(shift|reverse) places? (\\d)(?: to (\\d))?(?: to follow (\\d))?");
        for (Exercise exercise : ClassSet.of(3, 100, Methods.NN.withTidying(true), false)) {
            Instance instance = exercise.instance();
            Tour tour = Methods.NN.solve(instance, Progress.NONE).tour();
            List<List<TaskTable.Cell>> rows =
                    exercise.tasks().get(1).grids().get(0).rows();
            for (List<TaskTable.Cell> row : rows.subList(1, rows.size())) {
                List<Integer> nodes = new ArrayList<>(tour.nodes().boxed().toList());
                move.matcher(row.get(0).text()).results().forEach(told -> {
                    int first = Integer.parseInt(told.group(2));
                    int end = 1 + (told.group(3) == null ? first : Integer.parseInt(told.group(3)));
                    if (told.group(4) == null) {
                        Collections.reverse(nodes.subList(first, end));
                    } else {
                        Integer before = nodes.get(Integer.parseInt(told.group(4)));
                        List<Integer> stretch = List.copyOf(nodes.subList(first, end));
                        nodes.removeAll(stretch);
                        nodes.addAll(nodes.indexOf(before) + 1, stretch);
                    }
                });
                Tour after = Tour.of(nodes);
                boolean breaks = instance.precedence()
                        .arcs()
                        .anyMatch(arc -> after.placeOf(arc.parent()) > after.placeOf(arc.child()));
                int saving = (int) (instance.cost(tour) - instance.cost(after));
                boolean kept = !breaks && saving > 0;
                assertThat(row.subList(1, 4))
                        .map(TaskTable.Cell::text)
                        .containsExactly(
                                new TaskWording(instance).spelt(instance.walk(after)),
                                breaks ? "breaks" : Integer.toString(saving).replace('-', '−'),
                                kept ? "yes" : "no");
                tour = kept ? after : tour;
            }
            assertThat(tour).isEqualTo(exercise.contest().chosen().result().tour());
        }
    }

    @Test
    void everyMethodHasTasksThatEndInItsOwnTourAndAskWhyWhoeverWins() {
        int lost = 0;
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = Fixtures.random(seed, Exercise.MOST_NODES);
            for (TourMethod method : Methods.ALL.stream()
                    .filter(each -> each.tasks().isPresent())
                    .toList()) {
                TourMethod choice = method.withTidying(seed % 3 == 0);
                Exercise exercise = Exercise.of(instance, choice, false);
                Result own = choice.solve(exercise.instance(), Progress.NONE);
                List<Task> tasks = exercise.tasks();
                assertThat(tasks.stream()
                                .flatMap(task -> task.grids().stream())
                                .flatMap(grid -> grid.rows().stream())
                                .flatMap(List::stream)
                                .filter(TaskTable.Cell::answer)
                                .map(TaskTable.Cell::text))
                        .contains(new TaskWording(exercise.instance()).spelt(instance.walk(own.tour())));
                boolean loses = Rounding.below(
                        choice.yardstick()
                                .solve(exercise.instance(), Progress.NONE)
                                .cost(),
                        own.cost());
                assertThat(tasks.stream().filter(task -> !task.reasoning().isEmpty()))
                        .hasSize(choice.untidied().equals(choice.yardstick().untidied()) ? 0 : 1);
                lost += loses ? 1 : 0;
            }
        }
        assertThat(lost).isGreaterThan(20);
    }
}
