package org.achci.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.file.BundledLesson;
import org.achci.method.Contest;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each goal of the shipped lessons can be met, and only by doing something. */
class ShippedGoalsTest {
    /** So many guesses may be wrong, and a goal of predictions can still be met. */
    private static final int SPARE_QUESTIONS = 3;

    @TestFactory
    Stream<DynamicTest> aGoalIsOpenOnArrivalAndCanBeMet() {
        return Stream.of(BundledLesson.values())
                .flatMap(shipped -> shipped.read(Progress.NONE).scenes().stream()
                        .filter(scene -> scene.spec().goal().isPresent())
                        .map(scene -> DynamicTest.dynamicTest(
                                shipped.title() + ": " + scene.title(), () -> meet(scene.spec()))));
    }

    private static void meet(SceneSpec spec) {
        Goal goal = spec.goal().orElseThrow();
        Contest given = Contest.of(spec.start().instance(), spec.start().choice(), Progress.NONE);
        assertThat(goal.metBy(Attempt.at(given))).as("met on arrival").isFalse();
        assertThat(spec.obstacleIn(spec.start())).isEmpty();
        if (goal instanceof Goal.Predict) {
            Walkthrough run = given.chosen().run();
            long right = IntStream.rangeClosed(spec.step() + 1, run.last())
                    .mapToObj(at -> run.step(at).question())
                    .flatMap(Optional::stream)
                    .skip(SPARE_QUESTIONS)
                    .filter(ShippedGoalsTest::hasARightAnswer)
                    .count();
            assertThat(goal.metBy(new Attempt(given, (int) right, Optional.empty())))
                    .as("met after some wrong guesses")
                    .isTrue();
        } else if (goal instanceof Goal.OwnTour) {
            Attempt best = new Attempt(given, 0, Optional.of(Optimum.solve(given.instance(), Progress.NONE)));
            assertThat(goal.metBy(best)).as("met by the shortest tour").isTrue();
            assertThat(spec.answered().orElseThrow().comparison().shows(Contender.Other.OPTIMUM))
                    .as("the answer has that tour")
                    .isTrue();
        } else {
            assertThat(Drags.of(spec).roomy())
                    .as("met by a drag without careful aim")
                    .isTrue();
            Scene answer = spec.answered().orElseThrow();
            assertThat(goal.metBy(Attempt.at(Contest.of(answer.instance(), answer.choice(), Progress.NONE))))
                    .as("met by its answer")
                    .isTrue();
        }
    }

    private static boolean hasARightAnswer(Question question) {
        int edges = Math.max(0, question.walk().size() - 1);
        return question.nodes()
                .anyMatch(node -> (edges == 0 ? IntStream.of(Guess.MISSING) : IntStream.range(0, edges))
                        .anyMatch(edge -> question.judge(new Guess(node, edge)).right()));
    }
}
