package org.achci.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import org.achci.problem.InputException;

/** A line of a file with its number, counted from 1, so that an error can name it. */
public record Line(int number, String text) {
    private static final int LONGEST_QUOTE = 40;

    /** An input error whose message starts with a line number. */
    public static final class Fault extends InputException {
        private static final long serialVersionUID = 1;

        private final String reason;
        private final boolean asksForColumns;

        private Fault(String reason, String advice, boolean asksForColumns) {
            super(reason + advice);
            this.reason = reason;
            this.asksForColumns = asksForColumns;
        }

        /** Returns the message without its advice. */
        String reason() {
            return reason;
        }

        /**
         * Returns a copy of this error with the given advice, marked as one that naming the table's shape or columns
         * may put right.
         */
        public Fault asking(String advice) {
            return new Fault(reason, advice, true);
        }

        /** Returns whether the user could put the error right by naming the table's columns. */
        public boolean asksForColumns() {
            return asksForColumns;
        }
    }

    /** Replaces no-break spaces, byte order marks and DOS end-of-file marks with blanks, and strips both ends. */
    public static String clean(String raw) {
        return raw.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u001A', ' ')
                .replace('\uFEFF', ' ')
                .strip();
    }

    /** Quotes a value from a file for a message. It shortens a long value, and replaces control characters. */
    public static String quote(String value) {
        String shown = value.codePointCount(0, value.length()) > LONGEST_QUOTE
                ? value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                : value;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    public Line cleaned() {
        return new Line(number, clean(text));
    }

    /**
     * Returns this line.
     *
     * @throws InputException if it is longer than {@link TextFile#LONGEST_LINE}
     */
    public Line withinLimit() {
        if (text.length() > TextFile.LONGEST_LINE) {
            throw error(TextFile.TOO_LONG);
        }
        return this;
    }

    /** Returns whether the line has exactly this many fields, and all of them are numbers. */
    public boolean hasNumbers(int count) {
        List<String> fields = fields();
        return fields.size() == count && fields.stream().allMatch(Numbers::isNumber);
    }

    /** Parses one of the fields, as {@link Numbers#parse} does. */
    public double value(int field, String what) {
        return blame(() -> Numbers.parse(fields().get(field), what));
    }

    /** Parses one of the fields, as {@link Numbers#parseWhole} does. */
    public long count(int field, String what) {
        return blame(() -> Numbers.parseWhole(fields().get(field), what));
    }

    /**
     * Returns an error on this line that the user can put right by naming the table's columns.
     *
     * @param advice the rest of the message, which the dialog for choosing columns has no need of
     */
    public InputException unclearColumns(String cause, String advice) {
        return new Fault("line " + number + ": " + cause, advice, true);
    }

    /** Returns an error on this line, for the caller to throw. */
    public InputException error(String cause) {
        return new Fault("line " + number + ": " + cause, "", false);
    }

    /**
     * Runs the work, and returns its result. If it throws an {@link InputException} without a line number, this line's
     * is added.
     */
    public <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e instanceof Fault ? e : error(String.valueOf(e.getMessage()));
        }
    }

    /** Runs work that has no result, and adds this line's number to an error as {@link #blame} does. */
    public void check(Runnable work) {
        blame(() -> {
            work.run();
            return true;
        });
    }

    /** Returns the blank-separated tokens lazily, because a whole matrix may be on one line. */
    public StringTokenizer tokens() {
        return new StringTokenizer(text);
    }

    /** Returns up to the first 100 blank-separated fields. No valid row has that many, so the rest are not needed. */
    public List<String> fields() {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer tokens = tokens(); tokens.hasMoreTokens() && fields.size() < 100; ) {
            fields.add(tokens.nextToken());
        }
        return fields;
    }

    /**
     * Returns the fields of a row that must match a form such as "id x y".
     *
     * @throws InputException if the row has another number of fields than the form
     */
    public List<String> fields(String form) {
        List<String> fields = fields();
        if (fields.size() != new StringTokenizer(form).countTokens()) {
            throw error("expected \"" + form + "\", but found " + quote(text));
        }
        return fields;
    }
}
