package org.achci.method.achci;

import static org.achci.figure.text.Sentence.format;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Numbers;
import org.achci.solve.Insertion;
import org.achci.solve.Rule;

/** The two numbers by which insertions are compared, as they are shown to a student. */
public enum Score {
    RATIO,
    DETOUR;

    /** The score by which a rule compares nodes. */
    static Score ofNodes(Rule rule) {
        return rule.picksNodeByRatio() ? RATIO : DETOUR;
    }

    /** The score by which a rule compares one node's edges. */
    static Score ofEdges(Rule rule) {
        return rule.picksEdgeByRatio() ? RATIO : DETOUR;
    }

    double of(Insertion insertion) {
        return this == RATIO ? insertion.ratio() : Rounding.detour(insertion);
    }

    /** A ratio has three decimals, and a detour is written as a cost. */
    DoubleFunction<String> digits() {
        return this == RATIO ? Numbers::ratio : Numbers::grouped;
    }

    /** Works the score out, as in "(27 + 117) / 114 = 1.263" or "27 + 117 − 114 = 30". */
    public Sentence workedOut(Insertion insertion) {
        String ratio = insertion.edge() == 0 ? "({} + {}) / {}, which counts as {}" : "({} + {}) / {} = {}";
        return format(
                this == RATIO ? ratio : "{} + {} − {} = {}",
                Sentence.newCost(insertion.in()),
                Sentence.newCost(insertion.out()),
                Sentence.of(Numbers.grouped(insertion.edge()), Sentence.Tone.OLD_EDGE),
                digits().apply(of(insertion)));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
