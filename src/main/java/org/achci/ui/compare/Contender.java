package org.achci.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import org.achci.solve.Heuristic;
import org.achci.solve.Method;

/**
 * Where the tour on one side of Compare comes from.
 *
 * @param method matters only for a {@link Kind#VARIANT}
 */
public record Contender(Kind kind, Method method) {
    /** In the order of the menu. */
    public enum Kind {
        /** The method that is chosen in the toolbar. */
        ACHCI,
        CCW,
        CW,
        NN,
        PAIRS,
        TIDIED,
        OWN,
        BEST,
        IMPROVED,
        OPTIMUM,
        OPENED,
        VARIANT
    }

    public static Contender of(Kind kind) {
        return new Contender(kind, Method.PAPER);
    }

    static List<Contender> all() {
        return Stream.concat(
                        Stream.of(Kind.values())
                                .filter(kind -> kind != Kind.VARIANT)
                                .map(Contender::of),
                        Method.ALL.stream().map(method -> new Contender(Kind.VARIANT, method)))
                .toList();
    }

    String title() {
        return switch (kind) {
            case ACHCI -> "ACHCI";
            case CCW -> "ACHCI counter-clockwise";
            case CW -> "ACHCI clockwise";
            case NN -> "Nearest neighbour (NN)";
            case PAIRS -> Heuristic.PAIRS.title(method);
            case TIDIED -> "Tidied (ours)";
            case OWN -> "Your tour";
            case BEST -> "Best of all methods (ours)";
            case IMPROVED -> "Improved (ours)";
            case OPTIMUM -> "Optimum";
            case OPENED -> "Tour from a file";
            case VARIANT -> "ACHCI: " + method.title();
        };
    }

    /** How a sentence calls it. */
    String noun() {
        return switch (kind) {
            case ACHCI -> "ACHCI";
            case CCW -> "the counter-clockwise tour";
            case CW -> "the clockwise tour";
            case NN -> "NN";
            case PAIRS -> Heuristic.PAIRS.words();
            case TIDIED -> "the tidied tour";
            case OWN -> "your tour";
            case BEST -> "the best of all methods";
            case IMPROVED -> "the improved tour";
            case OPTIMUM -> "the optimum";
            case OPENED -> "the file's tour";
            case VARIANT -> method.equals(Method.PAPER) ? "the paper's method" : method.title();
        };
    }
}
