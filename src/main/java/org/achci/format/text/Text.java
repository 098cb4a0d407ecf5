package org.achci.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.achci.problem.InputException;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A file as people save it: perhaps gzipped, in any usual encoding, with any line ends. It is never held in memory
 * whole. Each pass reads it afresh, so a reader can count before it allocates.
 */
public final class Text {
    public static final long MOST_BYTES = 256L << 20;
    public static final String TOO_LARGE = "the file is past the limit of 256 MB, unpacked";
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Opens the file's bytes, as often as asked. */
    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private final String fileName;
    private final Bytes bytes;
    private final Charset charset;
    private final boolean guessed;

    private Text(String fileName, Bytes bytes, Charset charset, boolean guessed) {
        this.fileName = fileName;
        this.bytes = bytes;
        this.charset = charset;
        this.guessed = guessed;
    }

    public static Text of(String fileName, Bytes bytes) throws IOException {
        byte[] sample;
        try (InputStream in = unpacked(bytes.open())) {
            sample = in.readNBytes(SAMPLE_BYTES);
            count(in, MOST_BYTES - sample.length, TOO_LARGE);
        }
        Optional<Charset> wide = wideCharset(sample);
        if (wide.isEmpty() && IntStream.range(0, sample.length).anyMatch(at -> sample[at] == 0)) {
            throw new InputException(
                    sample[0] == 'P' && sample[1] == 'K'
                            ? "this is a zip archive or a workbook, not a text file; unpack it, or save the sheet as CSV"
                            : "this is not a text file");
        }
        if (wide.isPresent() || isUtf8(bytes)) {
            return new Text(fileName, bytes, wide.orElse(UTF_8), false);
        }
        return new Text(fileName, bytes, codePage(sample), true);
    }

    /** The file's name without its folder and ending. */
    public String stem() {
        return FileNames.stem(fileName);
    }

    public List<String> notes() {
        return guessed
                ? List.of("The file is not valid UTF-8, and was read as "
                        + (charset.equals(UTF_8) ? "that without its damaged bytes" : charset.name())
                        + ". If names look wrong, save it as UTF-8.")
                : List.of();
    }

    public Reader reader() throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(unpacked(bytes.open()), charset), SAMPLE_BYTES);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** Passes each line that is not blank, for as long as the visitor returns true. */
    public void visit(Predicate<Line> visitor) throws IOException {
        try (LineNumberReader reader = new LineNumberReader(reader())) {
            for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
                Line line = new Line(reader.getLineNumber(), Line.clean(raw));
                if (!line.text().isEmpty() && !line.blame(() -> visitor.test(line))) {
                    return;
                }
            }
        }
    }

    /** The first lines that are not blank. */
    public List<Line> head(int count) throws IOException {
        List<Line> lines = new ArrayList<>();
        visit(line -> {
            lines.add(line);
            return lines.size() < count;
        });
        return lines;
    }

    /** The stream itself, or what it unpacks to if it is gzipped. */
    public static InputStream unpacked(InputStream raw) throws IOException {
        BufferedInputStream in = new BufferedInputStream(raw, SAMPLE_BYTES);
        try {
            in.mark(2);
            boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzip ? new BufferedInputStream(new GZIPInputStream(in, SAMPLE_BYTES)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Reads to the end and counts the bytes, but refuses to go past the limit. */
    public static long count(InputStream in, long limit, String refusal) throws IOException {
        byte[] buffer = new byte[SAMPLE_BYTES];
        long total = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            if (total > limit) {
                throw new InputException(refusal);
            }
        }
        return total;
    }

    /** UTF-16 and UTF-32 show by their mark or, without one, by where the zero bytes of Latin letters fall. */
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

    private static boolean isUtf8(Bytes bytes) throws IOException {
        try (Reader reader = new InputStreamReader(unpacked(bytes.open()), UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** A few accents among Latin letters give the detector too little to go on, so it is asked only about more. */
    private static Charset codePage(byte[] sample) {
        // Other encodings seldom make valid UTF-8 by chance, so where most of it is valid, the rest is damage.
        if (new String(sample, UTF_8)
                        .chars()
                        .filter(c -> c > 0x7F)
                        .map(c -> c == 0xFFFD ? -2 : 1)
                        .sum()
                > 0) {
            return UTF_8;
        }
        boolean foreignWords = IntStream.range(2, sample.length)
                .anyMatch(at -> sample[at] < 0 && sample[at - 1] < 0 && sample[at - 2] < 0);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        // On a short text the detector confuses the Mac's old Cyrillic with the one that people have.
        String name =
                "MACCYRILLIC".equals(detector.getDetectedCharset()) ? "windows-1251" : detector.getDetectedCharset();
        return foreignWords && name != null && !name.equals("UTF-8") && Charset.isSupported(name)
                ? Charset.forName(name)
                : WESTERN;
    }
}
