package org.achci.solve;

/** The way round that the hull is run, with x to the right and y up. */
public enum Direction {
    CCW,
    CW;

    public String id() {
        return this == CCW ? "ccw" : "cw";
    }

    public String words() {
        return this == CCW ? "counter-clockwise" : "clockwise";
    }

    public Direction other() {
        return this == CCW ? CW : CCW;
    }
}
