package org.achci.solve;

import java.util.Locale;
import org.achci.problem.Instance;

/** The heuristics that build a tour from nothing. */
public enum Heuristic {
    ACHCI("ACHCI", "ACHCI"),
    NN("Nearest neighbour", "NN"),
    PAIRS("Pair insertion (ours)", "pair insertion");

    private final String title;
    private final String words;

    Heuristic(String title, String words) {
        this.title = title;
        this.words = words;
    }

    /** Returns the name for use within a sentence. */
    public String words() {
        return words;
    }

    /** Returns the name for menus and reports. For ACHCI it is the name of the variant. */
    public String title(Method variant) {
        return this == ACHCI ? variant.title() : title;
    }

    /**
     * Runs the heuristic on the calling thread. Only ACHCI uses the variant.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} cancels the work
     */
    public Result solveOnOneThread(Instance instance, Method variant, Progress progress) {
        return switch (this) {
            case ACHCI -> Achci.solveOnOneThread(instance, variant, progress).result();
            case NN -> NearestNeighbour.solve(instance, progress);
            case PAIRS -> PairInsertion.solve(instance, progress).result();
        };
    }

    /** Returns the name that the command line uses. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
