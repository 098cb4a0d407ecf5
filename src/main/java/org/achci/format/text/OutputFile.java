package org.achci.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Scanner;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOSupplier;

/**
 * A file that is about to be written, with the test of whether what is there now may be replaced unasked. That is so
 * for a picture, page or PDF that the user has named, and for a file of the same kind that this program wrote.
 */
public record OutputFile(Path path, IOSupplier<Boolean> replaceable) {
    /** What this program writes into those of its files that could not be told from another's otherwise. */
    public static final String SIGNATURE = "written by ACHCI Visualizer";

    private static final String BYTE_ORDER_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

    /** A picture, page or PDF that the user has named. */
    public static OutputFile named(Path path) {
        return new OutputFile(path, () -> true);
    }

    /** A file whose kind is known by its first line. An editor that saves it with CRLF makes it the user's own. */
    public static OutputFile withFirstLine(Path path, Predicate<String> ours) {
        return withLineAmong(1, path, line -> ours.test(line.replaceFirst("^" + BYTE_ORDER_MARK, "")));
    }

    /** A file whose kind is known by a line anywhere in it. */
    public static OutputFile withLine(Path path, Predicate<String> ours) {
        return withLineAmong(Long.MAX_VALUE, path, ours);
    }

    private static OutputFile withLineAmong(long first, Path path, Predicate<String> ours) {
        return new OutputFile(path, () -> {
            // Every byte is a character in this encoding, so a PNG or a PDF can be searched too.
            try (Scanner lines = new Scanner(path, ISO_8859_1).useDelimiter("\n")) {
                return lines.tokens().limit(first).anyMatch(ours);
            }
        });
    }

    /** A file that may be replaced only by the very same text. */
    public static OutputFile withText(Path path, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new OutputFile(
                path, () -> Files.size(path) == bytes.length && Arrays.equals(Files.readAllBytes(path), bytes));
    }

    /**
     * Returns whether something is there that writing would lose. An empty file, as mktemp makes, holds nothing.
     *
     * @throws FileException if what is there cannot be read
     */
    public boolean isForeign() {
        return holdsSomething() && !isOurs();
    }

    /** Returns whether a file is there that may be replaced, or deleted as outdated. */
    public boolean isOurs() {
        return holdsSomething() && FileErrors.naming("cannot write " + path, replaceable);
    }

    private boolean holdsSomething() {
        return FileErrors.naming(
                "cannot write " + path, () -> Files.exists(path) && SafeFile.isFile(path) && Files.size(path) > 0);
    }
}
