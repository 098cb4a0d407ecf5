package org.achci.method;

import static org.assertj.core.api.Assertions.assertThat;

import org.achci.Fixtures;
import org.achci.format.Examples;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.achci.solve.Tidying;
import org.junit.jupiter.api.Test;

class ContestTest {
    private static final TourMethod TIDIED = Methods.ACHCI.withTidying(true);

    private final Instance seats = Examples.open("lesson-three-seats.tsp").instance();

    @Test
    void tidyingAnOverloadedTourTidiesPairInsertionsInstead() {
        Tour pairs = PairInsertion.solve(seats, Progress.NONE).result().tour();
        Result expected = Tidying.of(seats, pairs, Progress.NONE).result();
        Contest contest = Contest.of(seats, TIDIED, Progress.NONE);
        assertThat(TIDIED.solve(seats, Progress.NONE)).isEqualTo(expected);
        assertThat(contest.chosen().result()).isEqualTo(expected);
        assertThat(contest.asked()).isEqualTo(TIDIED);
        assertThat(contest.chosen().method()).isEqualTo(Methods.PAIRS.withTidying(true));
        assertThat(contest.note()).contains("The tour of ACHCI is overloaded, so pair insertion's takes its place.");
    }

    @Test
    void anOverloadedTourThatIsNotTidiedIsShownAsItIs() {
        Contest contest = Contest.of(seats, Methods.ACHCI, Progress.NONE);
        assertThat(contest.chosen().overloaded()).isTrue();
        assertThat(contest.note()).isEmpty();
    }

    @Test
    void noTidiedTourIsOverloaded() {
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = Fixtures.loaded(seed, 14);
            for (TourMethod method : Methods.ALL) {
                Contest contest = Contest.of(instance, method.withTidying(true), Progress.NONE);
                assertThat(Violation.of(instance, contest.chosen().result().tour()))
                        .isEmpty();
                assertThat(contest.note().isPresent())
                        .isEqualTo(instance.overloaded(
                                method.solver().apply(instance, Progress.NONE).tour()));
            }
        }
    }
}
