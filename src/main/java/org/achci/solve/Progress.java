package org.achci.solve;

/** Hears how far a long computation is, and may stop it by throwing {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    /** May be called from several threads at once. */
    void report(double fraction);

    /** The progress of a piece of the work that runs from one fraction of the whole to another. */
    default Progress part(double from, double to) {
        return fraction -> report(from + (to - from) * fraction);
    }
}
