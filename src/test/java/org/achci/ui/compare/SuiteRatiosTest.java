package org.achci.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.achci.problem.Cloud;
import org.achci.ui.document.Document;
import org.achci.ui.document.Revision;
import org.achci.ui.work.Jobs;
import org.junit.jupiter.api.Test;

class SuiteRatiosTest {
    @Test
    void aCancelledHistogramIsSolvedWhenItIsNextWanted() {
        Deque<Runnable> background = new ArrayDeque<>();
        Jobs jobs = new Jobs(background::add, Runnable::run);
        SuiteRatios suite = new SuiteRatios(new Document(Revision.of(Cloud.UNIFORM.generate(9, 1))), jobs);
        suite.update();
        jobs.cancelAll();
        suite.update();
        background.getLast().run();
        assertThat(suite.histogram(Optional.empty()).ratios().size()).isEqualTo(60);
    }
}
