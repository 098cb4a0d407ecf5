package org.achci.method.achci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.achci.Fixtures;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Precedence;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Step;
import org.achci.solve.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DetoursTest {
    private static final int SEEDS = 500;

    private record Expected(int node, int bound, double detour, double forced) {}

    static List<Variant> methods() {
        return Variant.ALL;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void equalTheLiteralAlgorithmsAndAddUpToTheCost(Variant method) {
        int forcedOnAsymmetricCosts = 0;
        int forcedOnOpenPaths = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = Fixtures.random(seed, 30);
            Walkthrough run = AchciWalkthrough.of(instance, method, Progress.NONE);
            for (Construction tour : run.constructions()) {
                CostBreakdown why = run.why(tour, Progress.NONE).orElseThrow();
                assertAsLiteral(why, method, tour.direction().orElseThrow());
                assertThat(why.hull() + why.detours())
                        .as("seed %d", seed)
                        .isCloseTo(tour.result().cost(), within(1e-9 * (1 + why.cost())));
                forcedOnAsymmetricCosts +=
                        instance.geometry().symmetric() ? 0 : why.largestFirst().size();
                forcedOnOpenPaths += instance.open() ? why.largestFirst().size() : 0;
            }
        }
        assertThat(forcedOnAsymmetricCosts).isPositive();
        assertThat(forcedOnOpenPaths).isPositive();
    }

    /** A grid of this size has many ties, and is replayed with the k-d tree. */
    @ParameterizedTest
    @MethodSource("methods")
    void equalTheLiteralAlgorithmsOnALargeGrid(Variant method) {
        Walkthrough run =
                AchciWalkthrough.of(Layout.RANDOM.apply(Cloud.GRID.generate(420, 3), 3), method, Progress.NONE);
        assertAsLiteral(
                run.why(run.kept(), Progress.NONE).orElseThrow(),
                method,
                run.kept().direction().orElseThrow());
    }

    @Test
    void eachDetourKnowsItsStep() {
        Instance instance = Layout.CENTRAL_PARENTS.apply(Cloud.UNIFORM.generate(40, 2), 1);
        AchciWalkthrough run = AchciWalkthrough.of(instance, Method.PAPER, Progress.NONE);
        for (Construction tour : run.constructions()) {
            for (CostBreakdown.Detour detour :
                    run.why(tour, Progress.NONE).orElseThrow().insertions()) {
                Step step = run.timeline().step(detour.position()).orElseThrow();
                assertThat(step.chosen().node()).isEqualTo(detour.node());
                assertThat(step.forbidden(step.chosen()).orElse(step.chosen()).detour())
                        .isEqualTo(detour.length() - detour.forced());
            }
        }
    }

    @Test
    void theSentenceHasTheSumAndTheWorst() {
        Walkthrough run = AchciWalkthrough.of(Fixtures.rectangle(), Method.PAPER, Progress.NONE);
        assertThat(run.constructions().stream()
                        .map(tour -> run.why(tour, Progress.NONE)
                                .orElseThrow()
                                .sentence()
                                .text()))
                .containsExactly(
                        "Constraints forced 32.11 of 172.11. The most was at node 5, which must follow node 3.",
                        "Constraints forced none of 140.");
    }

    private static void assertAsLiteral(CostBreakdown why, Variant method, Direction direction) {
        LiteralAchci literal = new LiteralAchci(why.instance(), method);
        List<Expected> expected = new ArrayList<>();
        literal.tour(
                direction,
                (ring, ranking) -> expected.add(expect(why.instance(), method, literal, ring, ranking.get(0))));
        assertThat(why.insertions()).hasSameSizeAs(expected);
        for (int at = 0; at < expected.size(); at++) {
            CostBreakdown.Detour found = why.insertions().get(at);
            Expected wanted = expected.get(at);
            String where = why.instance().name() + ", " + direction + ", insertion " + at;
            assertThat(found.node()).as(where).isEqualTo(wanted.node());
            assertThat(found.length()).as(where).isCloseTo(wanted.detour(), within(1e-6));
            assertThat(found.forced()).as(where).isCloseTo(wanted.forced(), within(1e-6));
            if (wanted.forced() > 0) {
                assertThat(found.bound()).as(where).isEqualTo(wanted.bound());
            }
        }
    }

    /** Tries every edge before the valid segment. Of those that are better by score and by detour, the last of the best counts. */
    private static Expected expect(
            Instance instance, Variant method, LiteralAchci literal, List<Integer> ring, LiteralAchci.Option chosen) {
        int k = chosen.node();
        Precedence precedence = instance.precedence();
        int start = (method.backwards() ? precedence.children(k) : precedence.parents(k))
                .map(ring::indexOf)
                .max()
                .orElse(0);
        double own = method.rule() == Rule.RATIO ? chosen.ratio() : chosen.detour();
        double lowest = own;
        double forced = 0;
        for (int at = 0; at < start; at++) {
            double via = literal.cost(ring.get(at), k) + literal.cost(k, ring.get(at + 1));
            double edge = literal.cost(ring.get(at), ring.get(at + 1));
            double ratio = edge > 0 ? via / edge : via == 0 ? 1 : Double.POSITIVE_INFINITY;
            double score = method.rule() == Rule.RATIO ? ratio : via - edge;
            if (score < own && score <= lowest && via - edge < chosen.detour() - 1e-9) {
                lowest = score;
                forced = chosen.detour() - (via - edge);
            }
        }
        return new Expected(k, ring.get(Math.max(0, start)), chosen.detour(), forced);
    }

    @Test
    void itSaysHowManyChildrenLieOutsideTheHull() {
        Instance points = Cloud.UNIFORM.generate(41, 1);
        for (Layout layout : Layout.OF_THE_PAPER) {
            Instance instance = layout.apply(points, 1);
            CostBreakdown why = Contest.of(instance, Methods.ACHCI, Progress.NONE)
                    .why(Progress.NONE)
                    .orElseThrow();
            Path2D hull = new Path2D.Double();
            hull.moveTo(
                    instance.position(why.corners().node(0)).x(),
                    instance.position(why.corners().node(0)).y());
            why.corners().nodes().mapToObj(instance::position).forEach(corner -> hull.lineTo(corner.x(), corner.y()));
            long outside = instance.precedence()
                    .arcs()
                    .map(arc -> instance.position(arc.child()))
                    .filter(child -> !hull.contains(child.x(), child.y()))
                    .count();
            String expected = outside == 0
                    ? "All 20 children lie inside"
                    : outside == 20 ? "All 20 children lie outside" : outside + " of 20 children lies? outside";
            assertThat(why.explanation().text())
                    .matches(Pattern.quote(why.sentence().text()) + " " + expected + " the hull\\.");
        }
    }
}
