package org.achci.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.achci.Fixtures;
import org.achci.method.Selection;
import org.achci.problem.Instance;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Instance shops = Instance.cloud(
                    "shops",
                    List.of("The old depot", "A+", "A−", "Fishmonger"),
                    Fixtures.points(0, 0, 40, 0, 40, 30, 0, 30).geometry())
            .constrainedBy(0, Fixtures.arcs(1, 2));

    @Test
    void onlyALongLabelGetsALetterAndNoOtherStartsWithIt() {
        assertThat(Exercise.of(shops, Selection.PAPER).names()).containsExactly("B", "A+", "A−", "C");
    }

    @Test
    void saysThatItLeavesACapacityOut() {
        assertThat(Exercise.of(shops, Selection.PAPER).instance().name()).isEqualTo("shops");
        assertThat(Exercise.of(shops.withCapacity(1), Selection.PAPER)
                        .instance()
                        .name())
                .isEqualTo("shops, without its capacity");
    }
}
