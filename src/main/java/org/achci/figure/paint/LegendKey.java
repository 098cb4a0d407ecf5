package org.achci.figure.paint;

/** The kinds of mark that a legend explains, in the order that they are listed. Those that persist from step to step come first. */
public enum LegendKey {
    NOT_YET_IN("not yet in"),
    WAITING("waiting"),
    ARC("constraint"),
    HULL("hull"),

    ORDER("start to end"),
    SHARED("in both"),
    FORESEEN("the tour to come"),
    TOUR("tour"),
    KEPT("kept"),
    GAINED("gained"),
    LOST("lost"),
    TO_BE_LOST("lost"),
    TRACE("moved from"),

    REVERSED("reversed"),
    FORCED("forced detour, by area"),
    REACH("reach of an edge"),
    GOING_IN("goes in"),
    VALID_SEGMENT("valid segment"),
    OLD_EDGE("old edge"),
    NEW_EDGES("new edges"),
    WHAT_IF("would add"),
    FORBIDDEN("forbidden"),
    FORBIDDEN_BAR("lower, but forbidden"),
    OVERLOADED("overloaded"),
    WRONG_GUESS("guess"),
    BROKEN_ARC("broken constraint");

    private final String text;

    LegendKey(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** Whether a reader could hardly guess this mark. A legend has room for only a few, and takes these first. */
    public boolean essential() {
        return switch (this) {
            case NOT_YET_IN, WAITING, ARC, HULL, TOUR, KEPT, GOING_IN, TRACE -> false;
            default -> true;
        };
    }
}
