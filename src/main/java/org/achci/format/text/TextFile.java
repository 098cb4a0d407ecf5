package org.achci.format.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.achci.problem.InputException;

/**
 * A text file, which may be gzipped and may have any common encoding and line ends. It is never held in memory as a
 * whole. Each pass reads it again, so that a reader can count the data before it allocates memory.
 */
public final class TextFile {
    public static final int LONGEST_LINE = 1_000_000;
    public static final String TOO_LONG = "this row is past the limit of 1,000,000 characters";
    private static final int LINES_OF_HEAD = 40;

    private final String fileName;
    private final ByteSource bytes;
    private final Encoding encoding;
    private final int skipped;
    private final List<Line> rawHead = new ArrayList<>();

    private TextFile(String fileName, ByteSource bytes, Encoding encoding, int skipped) {
        this.skipped = skipped;
        this.fileName = fileName;
        this.bytes = bytes;
        this.encoding = encoding;
    }

    /**
     * Opens a text, and reads its first lines.
     *
     * @param charset the encoding, or empty to detect it
     * @throws InputException if the file is empty, is too large, or is not text
     */
    public static TextFile of(String fileName, ByteSource bytes, Optional<Charset> charset) throws IOException {
        try (InputStream in = bytes.unpacked()) {
            ByteSource.count(in, ByteSource.MOST, ByteSource.TOO_LARGE);
        }
        return new TextFile(
                        fileName,
                        bytes,
                        charset.isPresent() ? new Encoding(charset.get(), false) : Encoding.of(bytes),
                        0)
                .withHead();
    }

    /**
     * Returns this text without its first lines. The others keep their numbers.
     *
     * @throws InputException if nothing is left
     */
    public TextFile skipping(int lines) throws IOException {
        return lines == 0 ? this : new TextFile(fileName, bytes, encoding, lines).withHead();
    }

    private TextFile withHead() throws IOException {
        visitRaw(line -> {
            if (!line.cleaned().text().isEmpty()) {
                rawHead.add(line);
            }
            return rawHead.size() < LINES_OF_HEAD && line.text().length() <= LONGEST_LINE;
        });
        if (rawHead.isEmpty()) {
            throw new InputException(
                    skipped == 0 ? "empty file" : "nothing follows the " + Numbers.count(skipped, "skipped line"));
        }
        return this;
    }

    /** Returns the file's name without its folder and extension. */
    public String stem() {
        return FileNames.stem(fileName);
    }

    public List<String> notes() {
        return encoding.notes();
    }

    /** Returns the first 40 lines that are not blank, with their ends stripped. There is at least one. */
    public List<Line> head() {
        return rawHead.stream().map(Line::cleaned).toList();
    }

    /** Returns the lines of {@link #head} unstripped, because a leading or trailing tab may mark an empty cell. */
    public List<Line> rawHead() {
        return List.copyOf(rawHead);
    }

    /** Opens the text, and skips any byte order mark. */
    public Reader reader() throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(bytes.unpacked(), encoding.charset()), ByteSource.CHUNK);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /**
     * Passes each line that is not blank to the visitor, until it returns false. An error from the visitor gets the
     * line's number.
     *
     * @throws InputException if a line is longer than {@link #LONGEST_LINE}
     */
    public void visit(Predicate<Line> visitor) throws IOException {
        visitRaw(raw -> offer(raw.withinLimit(), visitor));
    }

    /**
     * Passes each line to the visitor as {@link #visit} does, but passes a very long line in pieces that share its line
     * number. This suits a stream of numbers, which may all be on one line.
     */
    public void visitPieces(Predicate<Line> visitor) throws IOException {
        visitRaw(raw -> offer(raw, visitor));
    }

    private static boolean offer(Line raw, Predicate<Line> visitor) {
        Line line = raw.cleaned();
        return line.text().isEmpty() || line.blame(() -> visitor.test(line));
    }

    private void visitRaw(Predicate<Line> visitor) throws IOException {
        try (LineReader lines = new LineReader(reader())) {
            Line line = lines.next();
            while (line != null && (line.number() <= skipped || visitor.test(line))) {
                line = lines.next();
            }
        }
    }
}
