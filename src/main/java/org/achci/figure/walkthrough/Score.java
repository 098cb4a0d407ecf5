package org.achci.figure.walkthrough;

import static org.achci.figure.text.Sentence.format;

import java.util.function.DoubleFunction;
import org.achci.figure.text.Rounding;
import org.achci.format.text.Numbers;

/** A number by which a step decides, under its name, such as "ratio". */
public record Score(String name, double value, boolean isRatio) {
    public String text() {
        return format().apply(value);
    }

    /** The text, with as many decimals as it takes to tell it from another score's. */
    public String textBeside(Score other) {
        return Rounding.apart(format(), value, other.value).apply(value);
    }

    /** A ratio has three decimals, and anything else is written as a cost. */
    public DoubleFunction<String> format() {
        return isRatio ? Numbers::ratio : Numbers::grouped;
    }

    /** Whether the two are equal but for rounding error. */
    public boolean ties(Score other) {
        return Rounding.ties(value, other.value);
    }

    /** Whether this is the lower by more than rounding error. */
    public boolean below(Score other) {
        return Rounding.below(value, other.value);
    }
}
