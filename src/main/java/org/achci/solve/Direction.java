package org.achci.solve;

/** The direction of travel round the hull, with x to the right and y up. */
public enum Direction {
    CCW,
    CW;

    /** Returns the abbreviation that commands and files use. */
    public String id() {
        return this == CCW ? "ccw" : "cw";
    }

    /** Returns the name for use within a sentence. */
    public String words() {
        return this == CCW ? "counter-clockwise" : "clockwise";
    }

    public Direction other() {
        return this == CCW ? CW : CCW;
    }
}
