package org.achci.solve.improve;

/** A limit on how long local search runs. */
public sealed interface Budget {
    /** Returns the fraction of the budget that is used after this many rounds and seconds. The search ends at 1. */
    double spent(long rounds, double seconds);

    /** A limit on time. The result then depends on the machine's speed. */
    record Seconds(double limit) implements Budget {
        @Override
        public double spent(long rounds, double seconds) {
            return seconds >= limit ? 1 : seconds / limit;
        }
    }

    /** A limit on rounds. The same seed then always gives the same result. */
    record Rounds(long limit) implements Budget {
        @Override
        public double spent(long rounds, double seconds) {
            return rounds >= limit ? 1 : (double) rounds / limit;
        }
    }
}
