package org.achci.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.achci.problem.InputException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Turns a file's bytes into text. A code page is never guessed: the few names in a file fit several, and detectors
 * take even valid UTF-8 with a single "ö" for Thai.
 */
public final class Encoding {
    static final String ADVICE =
            "save it as UTF-8, or name its encoding with --encoding (windows-1252 for a Western Excel) or File ▸"
                    + " Columns and encoding";

    private Encoding() {}

    /**
     * Returns the charset with this name or alias.
     *
     * @throws InputException if Java knows no such charset
     */
    public static Charset named(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    Line.quote(name) + " is no encoding that Java knows; try UTF-8, windows-1252, Shift_JIS or GBK", e);
        }
    }

    /** Decodes as the byte order mark says, or without one as the given charset. The reader throws at bytes that do not fit. */
    static Reader reader(InputStream in, Charset unmarked) throws IOException {
        BOMInputStream text = BOMInputStream.builder()
                .setInputStream(in)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        return new InputStreamReader(
                text, Charsets.toCharset(text.getBOMCharsetName(), unmarked).newDecoder());
    }
}
