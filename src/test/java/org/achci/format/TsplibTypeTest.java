package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.achci.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TsplibTypeTest {
    private static final String POINTS = "/DIMENSION: 3/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 0 5/3 4 ";

    @Test
    void aTypeThatCannotBeReadIsRefusedByItsName() {
        assertThatThrownBy(() -> Inputs.read(Fixtures.resource("cases/course/groups.pcgtsp")))
                .hasMessageContainingAll("line 2", "PCGTSP")
                .hasMessageNotContaining("negative");
    }

    @Test
    void anotherTypeIsStillReadWhereItCanBe() {
        assertThat(Texts.reading("TYPE: GTSP" + POINTS + "4").notes()).anyMatch(note -> note.contains("GTSP"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TSP", "CVRP", "PDTSPL"})
    void aFaultUnderAKnownTypeKeepsItsOwnReason(String type) {
        assertThatThrownBy(() -> Texts.read("TYPE: " + type + POINTS + "four"))
                .hasMessageContainingAll("line 7", "four");
    }
}
