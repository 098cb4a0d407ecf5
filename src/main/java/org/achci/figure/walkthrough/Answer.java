package org.achci.figure.walkthrough;

/** What a learner is told about a prediction. A tie with the method's choice is right, even if rounding error parts the two. */
public record Answer(Kind kind, String reason) {
    /** From the best to the worst. */
    public enum Kind {
        RIGHT,
        /** It is allowed, but the method prefers something else. */
        WORSE,
        FORBIDDEN
    }

    public static final Answer SAME = new Answer(Kind.RIGHT, "That is the method's choice.");

    public static Answer tie(String choice) {
        return new Answer(Kind.RIGHT, "That ties with the method's choice, " + choice + ".");
    }

    public static Answer worse(String reason) {
        return new Answer(Kind.WORSE, reason);
    }

    public static Answer forbidden(String reason) {
        return new Answer(Kind.FORBIDDEN, reason);
    }

    public boolean right() {
        return kind == Kind.RIGHT;
    }
}
