package org.achci.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import org.achci.problem.InputException;

/** A line of a file, with its number from 1, so that an error can point to it. */
public record Line(int number, String text) {
    private static final int LONGEST_QUOTE = 40;

    /** An error that already knows its line. */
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

        /** Returns whether the user could put the error right by naming the table's columns. */
        public boolean asksForColumns() {
            return asksForColumns;
        }
    }

    /** Without the blanks at its ends, and with the no-break spaces and end-of-file marks of editors as blanks. */
    public static String clean(String raw) {
        return raw.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u001A', ' ')
                .replace('\uFEFF', ' ')
                .strip();
    }

    /** A value from the file, fit to stand in a message. */
    public static String quote(String value) {
        String shown = value.codePointCount(0, value.length()) > LONGEST_QUOTE
                ? value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
                : value;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    public Line cleaned() {
        return new Line(number, clean(text));
    }

    public Line withinLimit() {
        if (text.length() > Text.LONGEST_LINE) {
            throw error(Text.TOO_LONG);
        }
        return this;
    }

    /** Whether it has just so many fields, and all are numbers. */
    public boolean hasNumbers(int count) {
        List<String> fields = fields();
        return fields.size() == count && fields.stream().allMatch(Numbers::isNumber);
    }

    /**
     * Returns an error on this line that the user can put right by naming the table's columns.
     *
     * @param advice the rest of the message, which the dialog for choosing columns has no need of
     */
    public InputException unclearColumns(String cause, String advice) {
        return new Fault("line " + number + ": " + cause, advice, true);
    }

    public InputException error(String cause) {
        return new Fault("line " + number + ": " + cause, "", false);
    }

    /** Runs the work, and lays a refusal that names no line at this one. */
    public <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e instanceof Fault ? e : error(String.valueOf(e.getMessage()));
        }
    }

    public void check(Runnable work) {
        blame(() -> {
            work.run();
            return true;
        });
    }

    /** One at a time, because a whole matrix may stand on one line. */
    public StringTokenizer tokens() {
        return new StringTokenizer(text);
    }

    /** No kind of row has more than a few fields, so a longer one is cut off after enough to tell. */
    public List<String> fields() {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer tokens = tokens(); tokens.hasMoreTokens() && fields.size() < 100; ) {
            fields.add(tokens.nextToken());
        }
        return fields;
    }

    /** The fields of a row that must have exactly the given form, such as "id x y". */
    public List<String> fields(String form) {
        List<String> fields = fields();
        if (fields.size() != new StringTokenizer(form).countTokens()) {
            throw error("expected \"" + form + "\", but found " + quote(text));
        }
        return fields;
    }
}
