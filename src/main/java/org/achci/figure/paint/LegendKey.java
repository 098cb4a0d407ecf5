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
    PROBE("tour with the node at the pointer"),
    REVERSED("reversed"),
    REACH("reach of an edge"),
    GOING_IN("goes in"),
    VALID_SEGMENT("valid segment"),
    OLD_EDGE("old edge"),
    NEW_EDGES("new"),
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
}
