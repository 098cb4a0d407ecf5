package org.achci.method;

/** Something that only some methods offer. It is known without solving, so that a command can be disabled with a reason. */
public enum Ability {
    /** Its steps have ellipses of reach. */
    REACH("reach to draw"),
    /** It builds a tour in each direction, and keeps the cheaper. */
    DIRECTIONS("two directions, since it builds one tour"),
    /** Predict can ask for its steps. */
    QUESTIONS("steps to predict"),
    /** It has a cost breakdown: a hull and detours, with the part of those that constraints forced. */
    WHY("forced detours to show, since it does not grow a tour from a hull");

    private final String what;

    Ability(String what) {
        this.what = what;
    }

    /** Says in a sentence that a method lacks this ability. */
    public String lackedBy(MethodName method) {
        return method.subject() + " has no " + what + ".";
    }
}
