package org.achci.solve;

/**
 * Receives the progress of a long computation. It can cancel the computation by throwing
 * {@link java.util.concurrent.CancellationException}.
 */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /** Reports the fraction that is done, from 0 to 1. It may be called from several threads at once. */
    void report(double fraction);

    /** Returns a progress for a subtask, whose range from 0 to 1 is mapped onto the given range of this one. */
    default Progress part(double from, double to) {
        return fraction -> report(from + (to - from) * fraction);
    }

    /** Returns the progress of one of several equal parts of the work, counted from 0. */
    default Progress share(int index, int count) {
        return part((double) index / count, (index + 1.0) / count);
    }
}
