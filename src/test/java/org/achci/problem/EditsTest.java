package org.achci.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.junit.jupiter.api.Test;

class EditsTest {
    private final Instance instance = Fixtures.rectangle();

    @Test
    void deletingKeepsLabelsAndArcsWithTheirNodes() {
        Instance smaller = Edits.delete(instance, List.of(1));
        assertThat(smaller.labels()).containsExactly("1", "3", "4", "5");
        assertThat(smaller.precedence().arcs()).containsExactly(new Arc(1, 3));
        assertThat(Edits.add(smaller, new Point(1, 1)).label(4)).isEqualTo("6");
    }

    @Test
    void refusesWhatWouldLeaveNoTourOrSayNothing() {
        assertThatThrownBy(() -> Edits.delete(instance, List.of(0))).hasMessageContaining("needs its depot");
        assertThatThrownBy(() -> Edits.toggle(instance, new Arc(4, 2))).isInstanceOf(CycleException.class);
        assertThatThrownBy(() -> Edits.toggle(instance, new Arc(0, 1)))
                .hasMessage("1 comes before 2 in every tour already");
    }

    @Test
    void aNewDepotLosesItsArcs() {
        assertThat(Edits.makeDepot(instance, 4)).isEqualTo(instance.constrainedBy(4, Stream.empty()));
    }
}
