package org.achci.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.achci.problem.InputException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.BOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns a file's bytes into text. */
public final class Encoding {
    static final String ADVICE =
            "save it as UTF-8, or name its encoding with --encoding or File ▸ Columns and encoding";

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

    /** Returns the encoding of a file. Valid Unicode is not shown to the detector, which takes a lone "ö" in UTF-8 for Thai. */
    static Charset of(ByteSource bytes) throws IOException {
        try (Reader text = reader(bytes.unpacked(), UTF_8)) {
            text.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            try (InputStream in = bytes.unpacked()) {
                String name = UniversalDetector.detectCharset(in);
                // On a short text the detector mistakes windows-1251 for the long-gone Mac Cyrillic.
                name = "MACCYRILLIC".equals(name) ? "windows-1251" : name;
                return name != null && Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
            }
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
