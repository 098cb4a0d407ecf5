package org.achci.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.achci.solve.Progress;

/** Results go to standard output; notes, progress and errors to standard error. */
final class Terminal {
    private static final int BAR_WIDTH = 30;
    private static final long NANOS_BEFORE_BAR = 300_000_000;

    private final PrintWriter out;
    private final PrintWriter err;

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** The terminal that a person is looking at, if the output goes to one. */
    static Optional<Console> console() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                // From Java 22 there may be a console even in a pipe, and this method tells.
                return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
            } catch (ReflectiveOperationException e) {
                return true;
            }
        });
    }

    void result(String line) {
        out.println(line);
    }

    /** A name and a value, in two columns. */
    void result(String name, String value) {
        result(String.format(Locale.ROOT, "%-20s %s", name, value));
    }

    void json(JsonObject object) {
        result(new GsonBuilder().disableHtmlEscaping().create().toJson(object));
    }

    void note(String line) {
        err.println(line);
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
                    err.printf(
                            Locale.ROOT,
                            "\r%s [%s%s] %3d%%",
                            what,
                            "#".repeat(filled),
                            "-".repeat(BAR_WIDTH - filled),
                            percent);
                }
            });
        } finally {
            if (shown.get() >= 0) {
                err.printf(Locale.ROOT, "\r%s\r", " ".repeat(what.length() + BAR_WIDTH + 8));
            }
        }
    }
}
