package org.achci.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.junit.jupiter.api.Test;

class AllViolationsTest {
    private static final Instance SEVEN = Fixtures.points(0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0);

    private static List<String> reasons(Instance instance, int... tour) {
        return Violation.allOf(instance, Tour.of(tour)).stream()
                .map(Violation::reason)
                .toList();
    }

    @Test
    void aConstraintThatAChainImpliesCountsOnlyWhereTheChainIsMissed() {
        Instance chain = SEVEN.constrainedBy(0, Fixtures.arcs(1, 2, 2, 3, 3, 4, 1, 4));
        assertThat(reasons(chain, 0, 4, 1, 2, 3, 5, 6)).containsExactly("4 must come before 5");
        assertThat(reasons(chain, 0, 4, 1, 5, 6))
                .containsExactly("node 3 is never visited", "node 4 is never visited", "2 must come before 5");
    }

    @Test
    void everyRepeatedNodeIsNamedOnce() {
        assertThat(reasons(SEVEN, 0, 1, 2, 1, 2, 1, 3, 4, 5, 6))
                .containsExactly("node 2 is visited 3 times", "node 3 is visited twice");
        assertThat(reasons(SEVEN)).hasSize(7);
    }

    @Test
    void everyPickupThatDoesNotFitIsNamedAndABrokenPairNeitherHidesNorCausesOne() {
        Instance van = SEVEN.constrainedBy(0, Fixtures.arcs(1, 2, 3, 4, 5, 6)).withCapacity(1);
        assertThat(reasons(van, 0, 1, 3, 5, 2, 4, 6))
                .containsExactly(
                        "the load of 4 does not fit within the capacity",
                        "the load of 6 does not fit within the capacity");
        assertThat(reasons(van, 0, 2, 3, 5, 4, 6, 1))
                .containsExactly("2 must come before 3", "the load of 6 does not fit within the capacity");
        assertThat(reasons(van, 0, 1, 3, 4, 5, 6)).containsExactly("node 3 is never visited");
    }

    @Test
    void aFaultOrAWrongOrderIsNeverOverlooked() {
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = seed % 3 == 0 ? Fixtures.loaded(seed, 12) : Fixtures.random(seed, 12);
            List<Integer> nodes =
                    new ArrayList<>(IntStream.range(0, instance.size()).boxed().toList());
            Collections.shuffle(nodes, new Random(seed));
            Tour given = Tour.of(nodes.subList(0, Math.max(1, nodes.size() - seed % 4)));
            Tour tour = instance.open() ? given : given.readFrom(instance.depot());
            List<Violation> all = Violation.allOf(instance, given);
            // The one search is held against the rule for a single visit, which shares nothing with it.
            assertThat(all.isEmpty())
                    .isEqualTo(tour.size() == instance.size()
                            && tour.node(0) == instance.depot()
                            && (!instance.open() || tour.last() == instance.end())
                            && IntStream.range(0, tour.size())
                                    .allMatch(place -> Violation.ofVisit(
                                                    instance,
                                                    tour.slice(0, place).asSet(),
                                                    tour.node(place))
                                            .isEmpty()));

            List<Arc> wrong = new ArrayList<>();
            for (int place = 0; place < tour.size(); place++) {
                int child = tour.node(place);
                tour.slice(place, tour.size())
                        .nodes()
                        .filter(instance.precedence().ancestors(child)::get)
                        .forEach(parent -> wrong.add(new Arc(parent, child)));
            }
            List<Arc> named = all.stream().flatMap(each -> each.arc().stream()).toList();
            assertThat(named).doesNotHaveDuplicates();
            assertThat(wrong).containsAll(named);
            assertThat(named.isEmpty()).isEqualTo(wrong.isEmpty());
            assertThat(wrong.stream().filter(instance.precedence()::has)).allMatch(named::contains);
        }
    }
}
