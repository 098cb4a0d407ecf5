package org.achci.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.achci.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
    private final Instance instance = Fixtures.rectangle();

    @Test
    void deletingKeepsLabelsAndArcsWithTheirNodes() {
        Instance smaller = Edits.delete(instance, List.of(1));
        assertThat(smaller.labels()).containsExactly("1", "3", "4", "5");
        assertThat(smaller.precedence().arcs()).containsExactly(new Arc(1, 3));
        assertThat(Edits.addLikeNeighbours(smaller, new Point(1, 1)).label(4)).isEqualTo("6");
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

    @ParameterizedTest
    @CsvSource({
        "1 2 7, 8",
        "A B N, C",
        "S A B, C",
        "a b c, d",
        "Home A C, B",
        "Home Mill A, B",
        "Depot P3 C9, P4",
        "S00 S01 S09, S10",
        "Garage Mill Dairy, Stop 4"
    })
    void aNewNodeIsNamedLikeItsNeighbours(String labels, String expected) {
        Instance instance = Instance.cloud(
                "test",
                List.of(labels.split(" ", -1)),
                Fixtures.points(0, 0, 5, 0, 9, 9).geometry());
        assertThat(Edits.addLikeNeighbours(instance, new Point(1, 0)).label(3)).isEqualTo(expected);
    }

    @Test
    void aNodeIsRenamedButNotToNothingOrToAnother() {
        Instance instance = Fixtures.rectangle();
        assertThat(Edits.rename(instance, 1, " Old mill ").labels()).containsExactly("1", "Old mill", "3", "4", "5");
        assertThatThrownBy(() -> Edits.rename(instance, 1, "3")).hasMessage("another node is called 3 already");
        assertThatThrownBy(() -> Edits.rename(instance, 1, " ")).hasMessageContaining("cannot be empty");
        assertThatThrownBy(() -> Edits.rename(instance, 1, "a\nb")).hasMessageContaining("one line");
    }
}
