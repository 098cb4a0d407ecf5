package org.achci.solve;

import java.util.Locale;
import org.achci.problem.Instance;

/** The ways to build a tour. */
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

    /** Its name within a sentence. */
    public String words() {
        return words;
    }

    /** Its name, which for ACHCI is that of the variant. */
    public String title(Method variant) {
        return this == ACHCI ? variant.title() : title;
    }

    public Result solveOnOneThread(Instance instance, Method variant, Progress progress) {
        return switch (this) {
            case ACHCI -> Achci.solveOnOneThread(instance, variant, progress).result();
            case NN -> NearestNeighbour.solve(instance, progress);
            case PAIRS -> PairInsertion.solve(instance, progress).result();
        };
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
