package org.achci.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.junit.jupiter.api.Test;

class PrecedenceTest {
    @Test
    void spellsOutACycle() {
        assertThatThrownBy(() -> Precedence.of(List.of("a", "b", "c", "d"), Fixtures.arcs(1, 2, 2, 3, 3, 1, 3, 0)))
                .hasMessage("the constraints form a precedence cycle: d before b before c before d");
    }

    @Test
    void keepsExactlyTheArcsThatNoOthersImply() {
        Random random = new Random(1);
        for (int size : List.of(5, 20, 150)) {
            boolean[][] before = new boolean[size][size];
            List<Arc> given = new ArrayList<>();
            for (int i = 0; i < 4 * size; i++) {
                int parent = random.nextInt(1, size);
                given.add(new Arc(parent, random.nextInt(parent)));
                before[parent][given.get(i).child()] = true;
            }
            for (int via = 0; via < size; via++) {
                for (boolean[] row : before) {
                    for (int to = 0; to < size; to++) {
                        row[to] |= row[via] && before[via][to];
                    }
                }
            }
            assertThat(Precedence.of(Instance.numbers(size), given.stream()).arcs())
                    .containsExactlyInAnyOrderElementsOf(given.stream()
                            .distinct()
                            .filter(arc -> IntStream.range(0, size)
                                    .noneMatch(via -> before[arc.parent()][via] && before[via][arc.child()]))
                            .toList());
        }
    }

    @Test
    void dropsAnArcOutOfTheDepotAndRefusesOneIntoIt() {
        Instance three = Fixtures.points(0, 0, 1, 0, 0, 1);
        assertThat(three.constrainedBy(0, Fixtures.arcs(0, 1, 1, 2))
                        .precedence()
                        .arcs())
                .containsExactly(new Arc(1, 2));
        assertThatThrownBy(() -> three.constrainedBy(0, Fixtures.arcs(1, 0)))
                .hasMessage("the depot 1 comes first, so it cannot follow 2");
    }

    @Test
    void namesWhatMakesATourInfeasible() {
        Instance instance = Fixtures.rectangle();
        assertThat(Violation.of(instance, Tour.of(3, 4, 0, 1, 2))).isEmpty();
        assertThat(Stream.of(Tour.of(0, 4, 1, 2, 3), Tour.of(0, 1, 2, 4), Tour.of(0, 1, 2, 2, 4))
                        .map(tour -> Violation.of(instance, tour).orElseThrow().reason()))
                .containsExactly("3 must come before 5", "node 4 is never visited", "node 3 is visited twice");
    }
}
