package org.achci.method.achci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.achci.figure.picture.Mark;
import org.achci.problem.Cloud;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Metric;
import org.achci.solve.HullOf;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Step;
import org.achci.solve.Variant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With unrounded costs the ellipses are exact. */
class ReachTest {
    @ParameterizedTest
    @EnumSource(
            value = Metric.class,
            names = {"EUC_2D", "ATT"})
    void theNodeThatGoesInLiesOnItsEdgesEllipseAndNoReadyNodeLiesInsideOneThatItMayUse(Metric metric) {
        int insideAForbiddenOne = 0;
        for (int seed = 0; seed < 40; seed++) {
            Instance cloud = Cloud.UNIFORM.generate(20, seed);
            Instance instance = Layout.RANDOM.apply(
                    cloud.withGeometry(
                            Coordinates.of(metric, cloud.geometry().positions()).withRounding(false)),
                    seed);
            Variant method = new Variant(
                    seed % 2 == 0 ? Rule.RATIO : Rule.DETOUR, seed % 4 < 2 ? HullOf.PARENTS : HullOf.CHILDREN);
            AchciWalkthrough run = AchciWalkthrough.of(instance, method, Progress.NONE);
            for (int position = 0; position < run.last(); position++) {
                Optional<Step> step = run.timeline().step(position);
                Optional<Mark.Reach> reach =
                        run.step(position).panels(1, instance).get(0).picture().mark(Mark.Reach.class);
                assertThat(reach.isPresent()).isEqualTo(step.isPresent());
                insideAForbiddenOne += step.map(
                                each -> check(each, reach.orElseThrow().ovals().get()))
                        .orElse(0);
            }
        }
        assertThat(insideAForbiddenOne).isPositive();
    }

    /** Returns how many times a ready node lies inside an ellipse, which must then be one that it may not use. */
    private static int check(Step step, List<Mark.Reach.Oval> ovals) {
        Instance instance = step.instance();
        ToDoubleBiFunction<Integer, Mark.Reach.Oval> beyond =
                (node, oval) -> instance.position(node).distanceTo(instance.position(oval.from()))
                        + instance.position(node).distanceTo(instance.position(oval.to()))
                        - oval.wayRound(instance);
        assertThat(ovals).filteredOn(Mark.Reach.Oval::chosen).singleElement().satisfies(oval -> {
            assertThat(oval.from()).isEqualTo(step.chosen().from());
            assertThat(beyond.applyAsDouble(step.chosen().node(), oval)).isCloseTo(0, within(1e-6));
        });
        int inside = 0;
        for (int node : step.outside().filter(step::ready).toArray()) {
            for (int edge = 0; edge < ovals.size(); edge++) {
                if (beyond.applyAsDouble(node, ovals.get(edge)) < -1e-6) {
                    assertThat(step.valid(node, edge)).isFalse();
                    inside++;
                }
            }
        }
        return inside;
    }
}
