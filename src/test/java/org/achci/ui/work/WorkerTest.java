package org.achci.ui.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.problem.InputException;
import org.junit.jupiter.api.Test;

class WorkerTest {
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Jobs jobs = new Jobs(background::add, Runnable::run);
    private final Worker worker = jobs.worker("Working");
    private final List<Integer> delivered = new ArrayList<>();

    private void runAll() {
        while (!background.isEmpty()) {
            background.pop().run();
        }
    }

    @Test
    void theNewestRequestWins() {
        IntStream.of(1, 2, 3).forEach(n -> worker.submit(job -> n, delivered::add));
        runAll();
        assertThat(delivered).containsExactly(3);
        assertThat(jobs.running()).isEmpty();
    }

    @Test
    void aStreamOfRequestsDeliversTheRunningOneAndThenTheNewest() {
        IntStream.of(1, 2, 3).forEach(n -> worker.follow(job -> n, delivered::add));
        runAll();
        assertThat(delivered).containsExactly(1, 3);
        assertThat(worker.busy().get()).isFalse();
    }

    @Test
    void cancellingStopsTheWorkAtItsNextReportAndIsNoError() {
        worker.submit(
                job -> {
                    job.report(0.5);
                    return delivered.add(1);
                },
                done -> delivered.add(2));
        jobs.running().get(0).cancel();
        runAll();
        assertThat(delivered).isEmpty();
        assertThat(jobs.messages().current().getValue())
                .contains(new Messages.Message("Working was cancelled.", Messages.Kind.NOTE));
    }

    @Test
    void aResultThatIsOvertakenOnItsWayToTheUiThreadIsDropped() {
        Deque<Runnable> ui = new ArrayDeque<>();
        Worker slow = new Jobs(Runnable::run, ui::add).worker("");
        slow.submit(
                job -> {
                    slow.publish(job, () -> delivered.add(0));
                    return 1;
                },
                delivered::add);
        slow.submit(job -> 2, delivered::add);
        ui.forEach(Runnable::run);
        assertThat(delivered).containsExactly(2);
    }

    @Test
    void aCancelAfterTheCommitComesTooLate() {
        worker.submit(
                job -> {
                    job.commit();
                    job.cancel();
                    return 1;
                },
                delivered::add);
        runAll();
        assertThat(delivered).containsExactly(1);
    }

    @Test
    void aRefusalBecomesAMessage() {
        worker.<Integer>submit(
                job -> {
                    throw new InputException("no");
                },
                delivered::add);
        runAll();
        assertThat(jobs.messages().current().getValue()).contains(new Messages.Message("no", Messages.Kind.ERROR));
    }
}
