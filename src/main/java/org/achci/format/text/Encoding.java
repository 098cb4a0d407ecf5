package org.achci.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.achci.problem.InputException;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A file's character encoding, and the means to detect it.
 *
 * @param guessed whether the encoding was guessed, so that the user should be told
 */
public record Encoding(Charset charset, boolean guessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset JAPANESE = Charset.forName("windows-31j");
    private static final Charset CHINESE = Charset.forName("GB2312");
    private static final Set<String> EAST_ASIAN = Set.of("SHIFT_JIS", "EUC-JP", "EUC-KR", "BIG5", "GB18030");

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

    static Encoding of(ByteSource bytes) throws IOException {
        byte[] sample = bytes.start();
        Optional<Charset> wide = wideCharset(sample);
        if (wide.isEmpty() && IntStream.range(0, sample.length).anyMatch(at -> sample[at] == 0)) {
            throw new InputException("this is not a text file");
        }
        return wide.isPresent() || isAscii(bytes) || isUtf8(bytes)
                ? new Encoding(wide.orElse(UTF_8), false)
                : new Encoding(codePage(sample), true);
    }

    List<String> notes() {
        return guessed
                ? List.of("The file is not valid UTF-8, and was read as "
                        + (charset.equals(UTF_8) ? "that without its damaged bytes" : charset.name())
                        + ". If names look wrong, name the encoding: --encoding, or File ▸ Columns and encoding.")
                : List.of();
    }

    /**
     * Detects UTF-16 and UTF-32 by the byte order mark or, without one, by where the zero bytes of Latin letters fall.
     */
    private static Optional<Charset> wideCharset(byte[] sample) {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            String start = new String(sample, 0, Math.min(sample.length, 400), Charset.forName(name));
            long latin = start.chars().filter(c -> c > 0 && c < 0x100).count();
            if ((start.startsWith("\uFEFF") || 2 * latin > start.length()) && start.indexOf(0) < 0) {
                return Optional.of(Charset.forName(name));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns whether the whole file is ASCII. It tests eight bytes at a time, which is much quicker than decoding
     * them.
     */
    private static boolean isAscii(ByteSource bytes) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(ByteSource.CHUNK);
        try (InputStream in = bytes.unpacked()) {
            for (int read = in.read(chunk.array()); read >= 0; read = in.read(chunk.array())) {
                // The last long may reach past the bytes just read, but what lies there is zero or has already passed
                // this test.
                for (int at = 0; at < read; at += Long.BYTES) {
                    if ((chunk.getLong(at) & 0x8080808080808080L) != 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean isUtf8(ByteSource bytes) throws IOException {
        try (Reader reader = new InputStreamReader(bytes.unpacked(), UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /**
     * Guesses the encoding of a text that is not valid UTF-8. A few names are too little for the statistical detector,
     * so clear signs of a particular script are checked first.
     */
    private static Charset codePage(byte[] sample) {
        // Other encodings seldom form valid UTF-8 by chance. So if most of the text is valid, it is UTF-8 with some
        // damage.
        if (beyondAscii(sample, UTF_8).map(c -> c == 0xFFFD ? -2 : 1).sum() > 0) {
            return UTF_8;
        }
        // In Shift JIS, kana start with bytes that Western text hardly ever uses.
        if (decodes(sample, JAPANESE)
                && beyondAscii(sample, JAPANESE)
                                .filter(c -> c >= 'ぁ' && c <= 'ヶ')
                                .count()
                        > 1) {
            return JAPANESE;
        }
        boolean foreignWords = IntStream.range(2, sample.length)
                .anyMatch(at -> sample[at] < 0 && sample[at - 1] < 0 && sample[at - 2] < 0);
        String name = foreignWords ? detected(sample) : "";
        if (foreignWords && !EAST_ASIAN.contains(name) && isHan(sample)) {
            return Charset.forName(isHangul(sample) ? "x-windows-949" : "GBK");
        }
        return name.isEmpty() || name.equals("UTF-8") || !Charset.isSupported(name) ? WESTERN : Charset.forName(name);
    }

    private static String detected(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "");
        // On a short text the detector mistakes windows-1251 for the much rarer Mac Cyrillic.
        return name.equals("MACCYRILLIC") ? "windows-1251" : name;
    }

    /**
     * Returns whether the text is valid GB2312, and has bytes from 0xA1 to 0xBF, where single-byte code pages have few
     * letters.
     */
    private static boolean isHan(byte[] sample) {
        return decodes(sample, CHINESE)
                && IntStream.range(0, sample.length)
                                .map(at -> sample[at] & 0xFF)
                                .filter(b -> b > 0xA0 && b < 0xC0)
                                .distinct()
                                .count()
                        > 1;
    }

    /**
     * Tells Korean from Chinese. Both use the same byte pairs, but only Korean decodes entirely to Hangul syllables as
     * EUC-KR.
     */
    private static boolean isHangul(byte[] sample) {
        Charset korean = Charset.forName("EUC-KR");
        return beyondAscii(sample, korean).distinct().count() > 6
                && beyondAscii(sample, korean).allMatch(c -> c >= '가' && c <= '힣');
    }

    /**
     * Returns whether the sample is valid in the charset. A full sample may be cut off in the middle of its last
     * character.
     */
    private static boolean decodes(byte[] sample, Charset charset) {
        String text = new String(sample, charset);
        int damage = text.indexOf(0xFFFD);
        return damage < 0 || (damage == text.length() - 1 && sample.length == ByteSource.BUFFER);
    }

    private static IntStream beyondAscii(byte[] sample, Charset charset) {
        return new String(sample, charset).chars().filter(c -> c > 0x7F);
    }
}
