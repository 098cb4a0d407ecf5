package org.achci.ui.steps;

import org.achci.format.text.Numbers;
import org.achci.solve.Rule;

/**
 * How a learner's predictions have gone.
 *
 * @param forbidden how many of the wrong ones broke a constraint
 */
public record Tally(int asked, int right, int forbidden) {
    static final Tally NONE = new Tally(0, 0, 0);

    Tally plus(boolean wasRight, boolean wasForbidden) {
        return new Tally(asked + 1, right + (wasRight ? 1 : 0), forbidden + (wasForbidden ? 1 : 0));
    }

    String score() {
        return right + " of " + asked + " right";
    }

    /** What the wrong guesses had in common, and what to look for. */
    String summary(Rule rule) {
        if (asked == 0) {
            return "There was no insertion to predict.";
        }
        int dearer = asked - right - forbidden;
        return "You predicted " + right + " of " + Numbers.count(asked, "insertion") + "."
                + (right == asked ? " You think like the method." : "")
                + (forbidden == 0
                        ? ""
                        : " " + guesses(forbidden) + " broke a constraint: find the valid segment first.")
                + (dearer == 0
                        ? ""
                        : " " + guesses(dearer) + (dearer == 1 ? " was" : " were")
                                + " allowed, but not the lowest: look for "
                                + (rule.picksNodeByRatio()
                                        ? "a flat triangle on a long edge."
                                        : "the node that is least out of the way."));
    }

    private static String guesses(int count) {
        return count == 1 ? "One guess" : count + " guesses";
    }
}
