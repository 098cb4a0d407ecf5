package org.achci.ui.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DerivedTest {
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final Jobs jobs = new Jobs(background::add, ui::add);
    private final List<Integer> worked = new ArrayList<>();
    private final Derived<Integer, Integer> square = new Derived<>(
            jobs.worker("Squaring"),
            (number, job, onDraft) -> {
                job.report(0);
                worked.add(number);
                onDraft.accept(-number);
                return number * number;
            },
            () -> {});

    private void runOldest() {
        background.pop().run();
        while (!ui.isEmpty()) {
            ui.pop().run();
        }
    }

    private void settle() {
        while (!background.isEmpty()) {
            runOldest();
        }
    }

    @Test
    void aValueIsStaleJustWhileOtherInputsAreWanted() {
        square.want(Optional.of(3));
        settle();
        square.want(Optional.of(4));
        assertThat(square.current()).isEmpty();
        assertThat(square.pending()).isTrue();
        assertThat(square.latest(number -> number == 3)).contains(9);

        square.want(Optional.of(3));
        assertThat(square.current()).contains(9);
        settle();
        assertThat(square.current()).contains(9);
        assertThat(worked).containsExactly(3);
    }

    @Test
    void aStreamLetsTheRunningWorkFinishAndSkipsToTheNewestInputs() {
        List.of(1, 2, 3).forEach(number -> square.want(Optional.of(number), true));
        runOldest();
        assertThat(square.latest(number -> true)).contains(1);
        settle();
        assertThat(square.current()).contains(9);
        assertThat(worked).containsExactly(1, 3);
    }

    @Test
    void theEndOfAStreamWaitsForNoEarlierWork() {
        List.of(1, 2).forEach(number -> square.want(Optional.of(number), true));
        square.want(Optional.of(2));
        settle();
        assertThat(worked).containsExactly(2);
    }

    @Test
    void aDraftStandsInAndIsFinishedWhenItIsWantedAgain() {
        square.want(Optional.of(5));
        background.pop().run();
        ui.pop().run();
        assertThat(square.current()).isEmpty();
        assertThat(square.latest(number -> true)).contains(-5);
        square.want(Optional.empty());
        square.want(Optional.of(5));
        settle();
        assertThat(square.current()).contains(25);
    }

    @Test
    void cancelledWorkStartsAgainOnlyWhenItIsAskedTo() {
        square.want(Optional.of(2));
        jobs.cancelAll();
        square.want(Optional.of(2));
        settle();
        assertThat(square.pending()).isFalse();
        assertThat(square.current()).isEmpty();
        square.retry();
        settle();
        assertThat(square.current()).contains(4);
    }
}
