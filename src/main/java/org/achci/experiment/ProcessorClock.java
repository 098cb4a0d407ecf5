package org.achci.experiment;

import java.time.Duration;
import java.util.Optional;

/**
 * A reading of the wall clock and of the processor time that this program has used. Two readings tell whether it had a
 * core to itself between them.
 *
 * @param used empty on a system that does not report it
 */
record ProcessorClock(Duration wall, Optional<Duration> used) {
    private static final double LEAST_SHARE_OF_A_CORE = 0.85;

    /** Systems count processor time in ticks, which are 16 ms long on Windows, so two readings may be off by this much. */
    private static final Duration RESOLUTION = Duration.ofMillis(32);

    static ProcessorClock now() {
        return new ProcessorClock(
                Duration.ofNanos(System.nanoTime()),
                ProcessHandle.current().info().totalCpuDuration());
    }

    /** Whether the program, which must have been computing all the while, got clearly less than one core. */
    boolean starvedSince(ProcessorClock earlier) {
        double due = LEAST_SHARE_OF_A_CORE * (double) wall.minus(earlier.wall).toNanos();
        return used.flatMap(now -> earlier.used.map(now::minus))
                .filter(got -> (double) got.plus(RESOLUTION).toNanos() < due)
                .isPresent();
    }
}
