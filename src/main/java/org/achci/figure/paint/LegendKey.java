package org.achci.figure.paint;

/** The kinds of mark that a legend explains, in the order that they are listed. Those that persist from step to step come first. */
public enum LegendKey {
    NOT_YET_IN("not yet in"),
    WAITING("waiting"),
    ARC("constraint"),
    HULL("hull"),
    SUBTOUR("subtour"),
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

    /** How much a reader needs this entry. A legend has room for only a few. */
    public Need need() {
        return switch (this) {
            case NOT_YET_IN, WAITING, ARC, HULL, TOUR, KEPT, GOING_IN -> Need.HELPFUL;
            case SUBTOUR, TRACE -> Need.EVIDENT;
            default -> Need.ESSENTIAL;
        };
    }

    /** From the most needed to the least. */
    public enum Need {
        ESSENTIAL,
        HELPFUL,
        EVIDENT
    }
}
