package org.achci.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.picture.Mark;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Examples;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a choice of method says that it can do, against what its runs then do. */
class AbilityTest {
    @ParameterizedTest
    @ValueSource(strings = {"first-tour.tsp", "paint-shop.sop"})
    void aChoiceHasJustTheAbilitiesThatItClaims(String file) {
        Instance instance = Examples.open(file).instance();
        for (TourMethod method : OutermostFirst.withTheOthers()) {
            for (TourMethod choice : List.of(method, method.withTidying(true))) {
                Walkthrough run = choice.solveWithSteps(instance, Progress.NONE).run();
                boolean reach = IntStream.range(0, run.last())
                        .mapToObj(position ->
                                run.step(position).panels(1, instance).get(0).picture())
                        .anyMatch(picture -> picture.mark(Mark.Reach.class).isPresent());
                boolean questions = IntStream.range(0, run.last())
                        .anyMatch(position -> run.step(position).question().isPresent());
                assertThat(choice.obstacleTo(Ability.REACH, instance).isEmpty())
                        .as(choice.name().title())
                        .isEqualTo(reach);
                assertThat(choice.can(Ability.QUESTIONS))
                        .as(choice.name().title())
                        .isEqualTo(questions);
                assertThat(choice.can(Ability.WHY))
                        .as(choice.name().title())
                        .isEqualTo(run.why(run.kept(), Progress.NONE).isPresent());
                assertThat(run.constructions().stream().flatMap(tour -> tour.direction().stream()))
                        .containsExactlyElementsOf(choice.directions());
            }
        }
    }

    @Test
    void anObstacleNamesItsCause() {
        Instance matrix = Examples.open("paint-shop.sop").instance();
        assertThat(Methods.NN.obstacleTo(Ability.DIRECTIONS, matrix))
                .contains("NN has no two directions, since it builds one tour.");
        assertThat(Methods.NN.obstacleTo(Ability.REACH, matrix).orElseThrow()).contains("not straight-line distances");
    }
}
