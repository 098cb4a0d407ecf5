package org.achci.solve;

/** The way round that the hull is run, with x to the right and y up. */
public enum Direction {
    CCW("ccw", "counter-clockwise"),
    CW("cw", "clockwise");

    private final String id;
    private final String words;

    Direction(String id, String words) {
        this.id = id;
        this.words = words;
    }

    public String id() {
        return id;
    }

    public String words() {
        return words;
    }

    public Direction other() {
        return this == CCW ? CW : CCW;
    }
}
