package org.achci.format.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Matrix;

/** Formats and parses numbers, independently of the locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    /** Formats a value without an exponent, and with enough digits to read back the same double. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Formats a value with this many decimals, rounding half up. Infinity is written as ∞. */
    public static String fixed(double value, int decimals) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /**
     * Formats a cost: a whole one without decimals, and any other with three significant digits below 1, three decimals
     * below 10, or else two.
     */
    public static String cost(double value) {
        double size = Math.abs(value);
        if (value == Math.rint(value)) {
            return fixed(value, 0);
        }
        return size < 1
                ? new BigDecimal(value).round(new MathContext(3)).toPlainString()
                : fixed(value, size < 10 ? 3 : 2);
    }

    /** Formats a cost as {@link #cost} does, with thousands separators: "28,201". */
    public static String grouped(double value) {
        String text = cost(value);
        int point = text.indexOf('.') < 0 ? text.length() : text.indexOf('.');
        StringBuilder grouped = new StringBuilder(text);
        for (int at = point - 3; at > 0 && Character.isDigit(text.charAt(at - 1)); at -= 3) {
            grouped.insert(at, ',');
        }
        return grouped.toString();
    }

    public static String ratio(double value) {
        return fixed(value, 3);
    }

    /** Formats a value with its sign and one decimal. */
    public static String signed(double value) {
        String text = fixed(value, 1);
        return text.startsWith("-") ? "−" + text.substring(1) : "+" + text;
    }

    /** Formats an ordinal number: "1st", "12th", "22nd". */
    public static String ordinal(int number) {
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    /** Formats a count with its noun: "1 node", or "1,577 nodes". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /**
     * Returns whether the text is a decimal number. Unlike {@link Double#parseDouble}, it rejects NaN, hexadecimal and
     * "1d".
     */
    public static boolean isNumber(String text) {
        // The first character rules out most words, at a fraction of the pattern's cost.
        return isDigits(text)
                || (!text.isEmpty()
                        && !Character.isLetter(text.charAt(0))
                        && DECIMAL.matcher(withPlainMinus(text)).matches());
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /**
     * Parses a number.
     *
     * @param what what an error message should call the number, such as "coordinate"
     * @throws InputException if the text is not a number, or is beyond ±10¹⁵
     */
    public static double parse(String text, String what) {
        if (!isNumber(text)) {
            throw new InputException("the " + what + " " + Line.quote(text) + " is not a number"
                    + (isNumber(text.replace(',', '.')) ? "; this format takes a decimal point, not a comma" : ""));
        }
        double value = toDouble(text);
        if (Math.abs(value) > Coordinates.LARGEST_VALUE) {
            throw new InputException("the " + what + " " + Line.quote(text) + " is past the limit of ±1e15");
        }
        return value + 0.0;
    }

    /**
     * Parses a whole number from 0 up.
     *
     * @throws InputException as {@link #parse} does, or if the number is negative or has a fraction
     */
    public static long parseWhole(String text, String what) {
        double value = parse(text, what);
        if (value != Math.rint(value) || value < 0) {
            throw new InputException("the " + what + " " + Line.quote(text) + " is not a whole number from 0 up");
        }
        return (long) value;
    }

    /**
     * Returns a matrix's cost, or refuses it if it is negative.
     *
     * @param ordering whether −1 may mark a precedence constraint, as in a SOP file
     */
    public static double requireCost(double cost, boolean ordering) {
        if (cost < 0 && !(ordering && cost == Matrix.FORBIDDEN)) {
            throw new InputException("the cost " + exact(cost) + " is negative"
                    + (cost == Matrix.FORBIDDEN ? "; -1 marks a constraint only with TYPE: SOP" : ""));
        }
        return cost;
    }

    /** Converts a text that {@link #isNumber} accepts, however large its value. */
    public static double toDouble(String text) {
        return Double.parseDouble(withPlainMinus(text));
    }

    private static String withPlainMinus(String text) {
        return text.replace('−', '-');
    }
}
