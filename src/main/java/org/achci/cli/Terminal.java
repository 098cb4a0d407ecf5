package org.achci.cli;

import static java.util.stream.Collectors.joining;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.achci.solve.Progress;

/** Results go to standard output; notes, progress and errors to standard error. */
final class Terminal {
    private static final int BAR_WIDTH = 30;
    private static final Map<String, String> ASCII_FORMS =
            Map.of("−", "-", "–", "-", "→", "->", "▸", ">", "…", "...", "±", "+/-", "∞", "inf", "×", "x");
    private static final long NANOS_BEFORE_BAR = 300_000_000;

    private final PrintWriter out;
    private final PrintWriter err;

    private final CharsetEncoder screen;

    Terminal(PrintWriter out, PrintWriter err, Charset charset) {
        this.screen = charset.newEncoder();
        this.out = out;
        this.err = err;
    }

    /** The terminal that a person is looking at, if the output goes to one. */
    static Optional<Console> console() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                // From Java 22 there may be a console even in a pipe. Its isTerminal method does not exist in Java 17,
                // hence the reflection.
                return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
            } catch (ReflectiveOperationException e) {
                return true;
            }
        });
    }

    void result(String line) {
        out.println(printable(line));
    }

    /** A name and a value, in two columns. */
    void result(String name, String value) {
        row("%-20s %s", name, value);
    }

    /** A row of a table, whose columns a format string lays out. */
    @SuppressWarnings("AnnotateFormatMethod") // A table's format is worked out from the widths of its cells.
    void row(String format, Object... cells) {
        result(String.format(Locale.ROOT, format, cells));
    }

    void json(Json object) {
        out.println(replacing(object.toString(), Terminal::escaped));
    }

    /** Tells of something that the user may not have expected. */
    void remark(String text) {
        note("Note: " + text);
    }

    void note(String line) {
        err.println(printable(line));
    }

    void error(String cause) {
        note("achci: " + cause);
    }

    /** Runs work under a progress bar, which shows only in a terminal, and only if the work takes a while. */
    <T> T withProgress(String what, Function<Progress, T> work) {
        if (console().isEmpty()) {
            return work.apply(Progress.NONE);
        }
        out.flush();
        long start = System.nanoTime();
        AtomicInteger shown = new AtomicInteger(-1);
        try {
            return work.apply(fraction -> {
                int percent = (int) (100 * fraction);
                if (percent > shown.get()
                        && System.nanoTime() - start > NANOS_BEFORE_BAR
                        && shown.getAndAccumulate(percent, Math::max) < percent) {
                    int filled = Math.min(BAR_WIDTH, percent * BAR_WIDTH / 100);
                    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
                    err.printf(Locale.ROOT, "\r%s [%s] %3d%%", what, bar, percent);
                }
            });
        } finally {
            if (shown.get() >= 0) {
                err.printf(Locale.ROOT, "\r%s\r", " ".repeat(what.length() + BAR_WIDTH + 8));
            }
        }
    }

    /**
     * Escapes control characters, so that a label cannot send commands to the terminal, and replaces characters that
     * the terminal cannot encode.
     */
    String printable(String text) {
        return replacing(text, c -> ASCII_FORMS.getOrDefault(Character.toString(c), escaped(c)));
    }

    private synchronized String replacing(String text, IntFunction<String> substitute) {
        return text.codePoints()
                .mapToObj(c -> !Character.isISOControl(c) && (c < 0x80 || screen.canEncode(Character.toString(c)))
                        ? Character.toString(c)
                        : substitute.apply(c))
                .collect(joining());
    }

    private static String escaped(int codePoint) {
        return Character.toString(codePoint)
                .chars()
                .mapToObj(unit -> String.format(Locale.ROOT, "\\u%04x", unit))
                .collect(joining());
    }
}
