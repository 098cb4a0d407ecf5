package org.achci.figure.walkthrough;

import org.achci.format.text.Numbers;

/** A number by which a step decides, under its name, such as "ratio". */
public record Score(String name, double value, boolean isRatio) {
    /** A ratio has three decimals, and anything else is written as a cost. */
    public String text() {
        return isRatio ? Numbers.ratio(value) : Numbers.grouped(value);
    }
}
