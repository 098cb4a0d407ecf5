package org.achci.ui.steps;

import org.achci.figure.walkthrough.Answer;

/**
 * How a learner's predictions have gone.
 *
 * @param forbidden how many of the wrong ones broke a constraint
 * @param hint what to look for with this method
 */
public record Tally(int asked, int right, int forbidden, String hint) {
    static final Tally NONE = new Tally(0, 0, 0, "");

    Tally plus(Answer answer, String newHint) {
        int broke = answer.kind() == Answer.Kind.FORBIDDEN ? 1 : 0;
        return new Tally(asked + 1, right + (answer.right() ? 1 : 0), forbidden + broke, newHint);
    }

    String score() {
        return right + " of " + asked + " right";
    }

    /** What the wrong guesses had in common, and what to look for. */
    String summary() {
        int dearer = asked - right - forbidden;
        String were = dearer == 1 ? " was" : " were";
        return "You were right in " + right + " of " + (asked == 1 ? "1 guess." : asked + " guesses.")
                + (right == asked ? " You think like the method." : "")
                + (forbidden == 0 ? "" : " " + guesses(forbidden) + " broke a constraint: first see what is allowed.")
                + (dearer == 0
                        ? ""
                        : " " + guesses(dearer) + were + " allowed, but not the best: look for " + hint + ".");
    }

    private static String guesses(int count) {
        return count == 1 ? "One guess" : count + " guesses";
    }
}
