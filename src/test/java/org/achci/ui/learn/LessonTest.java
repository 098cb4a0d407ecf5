package org.achci.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Examples;
import org.achci.method.achci.AchciWalkthrough;
import org.achci.method.achci.Timeline;
import org.achci.problem.Arc;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Role;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.Heuristic;
import org.achci.solve.Hull;
import org.achci.solve.HullOf;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.Optimum;
import org.achci.solve.PairInsertion;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Run;
import org.achci.solve.Solution;
import org.achci.solve.Step;
import org.achci.solve.Trace;
import org.junit.jupiter.api.Test;

/** Each lesson shows what its text claims. */
class LessonTest {
    private static Solution solved(Lesson lesson) {
        return Solution.of(
                Examples.open(lesson.file()).instance(),
                lesson.method().variant().orElseThrow(),
                Progress.NONE);
    }

    private static long constrained(Run run) {
        return run.constrainedInsertions(Progress.NONE).cardinality();
    }

    @Test
    void theOpeningExampleHasAForbiddenEdgeAndTwoDifferentTours() {
        Trace trace = Achci.solve(Examples.open(Examples.OPENING).instance(), Method.PAPER, Progress.NONE);
        assertThat(constrained(trace.ccw())).isPositive();
        assertThat(trace.ccw().cost()).isNotEqualTo(trace.cw().cost());
    }

    @Test
    void theRoundCannotBeDrivenTheWayThatIsShortestWithoutItsConstraints() {
        Instance round = solved(Course.A_ROUND).instance();
        assertThat(round.precedence().arcs().map(arc -> round.label(arc.parent()) + " " + round.label(arc.child())))
                .containsExactly("Bakery Café", "Farm Market", "Printer School");
        assertThat(Optimum.solve(Layout.NONE.apply(round, 1), Progress.NONE).cost())
                .isLessThan(Optimum.solve(round, Progress.NONE).cost());
    }

    @Test
    void noConstraints() {
        Solution solution = solved(Course.THE_METHOD);
        Trace trace = solution.trace();
        assertThat(solution.instance().precedence().arcCount()).isZero();
        assertThat(trace.cw().tour())
                .isEqualTo(trace.ccw()
                        .tour()
                        .reversed()
                        .readFrom(solution.instance().depot()));
        assertThat(Tour.of(trace.ccw().tour().nodes().filter(trace.hull().asSet()::get))
                        .readFrom(trace.hull().node(0)))
                .isEqualTo(trace.hull());
        assertThat(solution.achci().cost())
                .isEqualTo(Optimum.solve(solution.instance(), Progress.NONE).cost())
                .isLessThan(solution.nn().cost());
    }

    @Test
    void aConstraintThatCosts() {
        Solution solution = solved(Course.A_COSTLY_CONSTRAINT);
        Instance instance = solution.instance();
        assertThat(List.of(
                        constrained(solution.trace().ccw()),
                        constrained(solution.trace().cw())))
                .containsExactly(1L, 1L);
        Timeline timeline = new Timeline(solution.trace());
        assertThat(new AchciWalkthrough(timeline)
                        .constrainedPositions(Progress.NONE)
                        .get(new AchciWalkthrough(timeline).nextChild(0)))
                .as("the first child is denied an edge")
                .isTrue();
        Instance freed = Edits.toggle(
                instance,
                new Arc(instance.labels().indexOf("P2"), instance.labels().indexOf("C2")));
        assertThat(freed.precedence().arcCount()).isEqualTo(1);
        assertThat(Achci.solve(freed, Method.PAPER, Progress.NONE).result().cost())
                .isLessThan(solution.achci().cost())
                .isEqualTo(Optimum.solve(Layout.NONE.apply(instance, 1), Progress.NONE)
                        .cost());
    }

    @Test
    void gGoesInFirstAndBothRulesStartWithL() {
        Solution plain = solved(Course.WHO_GOES_FIRST);
        assertThat(plain.instance()
                        .label(plain.trace().ccw().insertions().get(1).node()))
                .isEqualTo("G");
        Instance reach = solved(Course.RATIO_OR_DETOUR).instance();
        assertThat(Stream.of(Rule.RATIO, Rule.DETOUR)
                        .map(rule -> Achci.solve(reach, new Method(rule, HullOf.PARENTS), Progress.NONE))
                        .map(trace ->
                                reach.label(trace.ccw().insertions().get(0).node())))
                .containsExactly("L", "L");
    }

    @Test
    void directionMatters() {
        Trace trace = solved(Course.DIRECTION_MATTERS).trace();
        Tour clockwise = trace.cw().tour();
        assertThat(trace.instance().precedence().arcs())
                .isNotEmpty()
                .allMatch(arc -> clockwise.placeOf(arc.child()) == clockwise.placeOf(arc.parent()) + 1);
        assertThat(constrained(trace.cw())).isZero();
        assertThat(constrained(trace.ccw())).isPositive();
        assertThat(trace.ccw().cost()).isGreaterThan(1.25 * trace.cw().cost());
    }

    @Test
    void centralChildren() {
        Solution solution = solved(Course.CENTRAL_CHILDREN);
        assertThat(Layout.CENTRAL_CHILDREN.apply(solution.instance(), 1)).isEqualTo(solution.instance());
        assertThat(Hull.corners(IntStream.range(0, solution.instance().size()), solution.instance()::position))
                .as("the children lie inside")
                .isEqualTo(solution.trace().hull());
        assertThat(solution.costRatio()).isLessThan(0.85);
        assertThat(Optimum.solve(solution.instance(), Progress.NONE).cost())
                .as("both can be beaten")
                .isLessThan(solution.achci().cost());
    }

    @Test
    void centralParents() {
        Solution solution = solved(Course.CENTRAL_PARENTS);
        Instance children = solved(Course.CENTRAL_CHILDREN).instance();
        assertThat(solution.instance().geometry()).isEqualTo(children.geometry());
        assertThat(solution.instance().precedence())
                .isEqualTo(children.precedence().reversed());
        List<Insertion> insertions = solution.trace().cw().insertions();
        Insertion longest = Collections.max(insertions, Comparator.comparingDouble(Insertion::detour));
        assertThat(insertions.subList(insertions.size() - 3, insertions.size())).contains(longest);
        assertThat(solution.instance().role(longest.node())).isEqualTo(Role.CHILD);
        assertThat(solution.costRatio()).isGreaterThan(1);
    }

    @Test
    void theChildrensHull() {
        Solution solution = Solution.of(
                solved(Course.CENTRAL_PARENTS).instance(), new Method(Rule.RATIO, HullOf.CHILDREN), Progress.NONE);
        assertThat(solution.costRatio()).isLessThan(1);
        Timeline timeline = new Timeline(solution.trace());
        Step step = timeline.step(new AchciWalkthrough(timeline).nextChild(0)).orElseThrow();
        assertThat(solution.instance().precedence().children(step.chosen().node()))
                .containsExactly(step.validSegment(step.chosen().node()).last());

        assertThat(List.of(wins("ratio parents"), wins("ratio children"), wins("detour children")))
                .containsExactly(3L, 45L, 60L);
        assertThat(Course.CENTRAL_PARENTS.moral()).contains("from 3 to 45, and to 60");
    }

    private static long wins(String variants) {
        return Fixtures.table(Fixtures.resource("expected/tours.tsv")).stream()
                .filter(row -> row.get("layout").equals("central-parents")
                        && (row.get("rule") + " " + row.get("hull")).matches(variants))
                .filter(row -> Math.min(Long.parseLong(row.get("ccw")), Long.parseLong(row.get("cw")))
                        < Long.parseLong(row.get("nn")))
                .map(row -> row.get("instance"))
                .distinct()
                .count();
    }

    @Test
    void pairsBeatBothAndThreeSeatsOverloadAchciEitherWay() {
        Solution together = solved(Course.PAIRS_TOGETHER);
        assertThat(together.feasible(Heuristic.PAIRS, Progress.NONE).cost())
                .isLessThan(together.nn().cost())
                .isLessThan(together.achci().cost());
        Solution seats = solved(Course.THREE_SEATS);
        assertThat(seats.instance().cargo().capacity()).isEqualTo(3);
        assertThat(List.of(seats.trace().ccw(), seats.trace().cw()))
                .allMatch(run -> seats.instance().overloaded(run.tour()));
        PairInsertion pairs = PairInsertion.solve(seats.instance(), Progress.NONE);
        assertThat(IntStream.range(0, pairs.insertions().size()).mapToObj(pairs::step))
                .anyMatch(step ->
                        !step.placesPartner() && Arrays.stream(step.added()).anyMatch(Double::isInfinite));
    }
}
