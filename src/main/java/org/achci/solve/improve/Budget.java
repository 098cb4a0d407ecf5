package org.achci.solve.improve;

/** How long local search may go on. */
public sealed interface Budget {
    /** The share that is used up after so many rounds and seconds. The search ends at 1. */
    double spent(long rounds, double seconds);

    /** The result depends on the machine's speed. */
    record Seconds(double limit) implements Budget {
        @Override
        public double spent(long rounds, double seconds) {
            return seconds >= limit ? 1 : seconds / limit;
        }
    }

    /** The result repeats exactly for a seed. */
    record Rounds(long limit) implements Budget {
        @Override
        public double spent(long rounds, double seconds) {
            return rounds >= limit ? 1 : (double) rounds / limit;
        }
    }
}
