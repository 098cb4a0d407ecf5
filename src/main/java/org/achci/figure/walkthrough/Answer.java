package org.achci.figure.walkthrough;

import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import org.achci.figure.text.Rounding;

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

    /**
     * Calls a guess worse if one value is above another by more than rounding error.
     *
     * @param reason is given the two values, with as many decimals as it takes to tell them apart
     */
    public static Optional<Answer> ifHigher(
            double high, double low, DoubleFunction<String> usual, BinaryOperator<String> reason) {
        DoubleFunction<String> digits = Rounding.apart(usual, high, low);
        return Rounding.below(low, high)
                ? Optional.of(worse(reason.apply(digits.apply(high), digits.apply(low))))
                : Optional.empty();
    }

    public static Answer forbidden(String reason) {
        return new Answer(Kind.FORBIDDEN, reason);
    }

    public boolean right() {
        return kind == Kind.RIGHT;
    }
}
