package org.achci.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessorClockTest {
    @ParameterizedTest
    @CsvSource({"1000, 990, false", "1000, 1700, false", "1000, 600, true", "12, 0, false", "1000, , false"})
    void aProgramIsStarvedIfItGotClearlyLessThanOneCore(long wall, @Nullable Long used, boolean starved) {
        Duration start = Duration.ofSeconds(7);
        ProcessorClock later = new ProcessorClock(
                start.plusMillis(wall), Optional.ofNullable(used).map(start::plusMillis));
        assertThat(later.starvedSince(new ProcessorClock(start, Optional.of(start))))
                .isEqualTo(starved);
    }
}
