package org.achci.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.achci.format.Examples;
import org.achci.method.MethodChoice;
import org.achci.problem.Cloud;
import org.achci.problem.Layout;
import org.achci.scene.Revision;
import org.achci.ui.work.Jobs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteRatiosTest {
    @Test
    void aCancelledHistogramIsSolvedWhenItIsNextWanted() {
        Deque<Runnable> background = new ArrayDeque<>();
        Jobs jobs = new Jobs(background::add, Runnable::run);
        SuiteRatios suite = new SuiteRatios(jobs);
        SuiteRatios.Key key = SuiteRatios.Key.of(Revision.of(Cloud.UNIFORM.generate(9, 1)), MethodChoice.PAPER);
        suite.update(key);
        jobs.cancelAll();
        suite.update(key);
        background.getLast().run();
        assertThat(suite.histogram(key, Optional.empty()).ratios().size()).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({
        "lesson-central-parents.tsp,CENTRAL_PARENTS",
        "lesson-central-children.tsp,CENTRAL_CHILDREN",
        "lesson-no-constraints.tsp,NONE"
    })
    void ownConstraintsGetTheHistogramOfTheLayoutThatTheyResemble(String file, Layout layout) {
        assertThat(SuiteRatios.Key.of(Revision.of(Examples.open(file).instance()), MethodChoice.PAPER)
                        .layout())
                .isEqualTo(layout);
    }
}
