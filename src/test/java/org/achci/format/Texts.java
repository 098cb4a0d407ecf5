package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.achci.problem.Instance;

/** Reads files that are given as strings, with a slash for each line end. */
final class Texts {
    private Texts() {}

    static Content read(byte[] bytes) {
        return Inputs.read("in.txt", () -> new ByteArrayInputStream(bytes), Hints.NONE);
    }

    static Content read(String text) {
        return read(text.replace('/', '\n').getBytes(UTF_8));
    }

    static Reading reading(String text) {
        return (Reading) read(text);
    }

    /** Reads a text as if the user had said that any doubtful reading is meant. */
    static Reading meant(String text) {
        try {
            return reading(text);
        } catch (Doubt doubt) {
            return doubt.reading();
        }
    }

    static Instance instance(String text) {
        return reading(text).instance();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
