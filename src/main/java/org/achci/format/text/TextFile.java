package org.achci.format.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.achci.problem.InputException;
import org.apache.commons.io.IOUtils;

/**
 * A text file, which may be gzipped and may have any line ends. Each pass decodes it
 * again, so that a reader can count the data before it allocates memory.
 */
public final class TextFile {
    public static final int LONGEST_LINE = 1_000_000;
    public static final String TOO_LONG = "this row is past the limit of 1,000,000 characters";
    public static final int LINES_OF_HEAD = 40;

    private final String fileName;
    private final ByteSource bytes;
    private final Charset charset;
    private final int skipped;
    private final Remarks remarks;
    private final List<Line> rawHead = new ArrayList<>();
    private final List<Line> head;

    public TextFile(String fileName, ByteSource bytes) throws IOException {
        this(fileName, bytes, Optional.empty(), 0, new Remarks());
    }

    /**
     * Opens a text, and reads its first lines.
     *
     * @param charset the encoding of a file without a byte order mark, or empty to detect it
     * @param skipped how many lines to pass over. The others keep their numbers.
     * @throws InputException if the file is not text, or nothing is left of it
     */
    public TextFile(String fileName, ByteSource bytes, Optional<Charset> charset, int skipped, Remarks remarks)
            throws IOException {
        this.remarks = remarks;
        this.fileName = fileName;
        this.bytes = bytes;
        this.charset = charset.isPresent() ? charset.get() : Encoding.of(bytes);
        this.skipped = skipped;
        visitRaw(this::addToHead);
        this.head = rawHead.stream().map(Line::cleaned).toList();
        if (rawHead.isEmpty()) {
            throw new InputException(
                    skipped == 0 ? "empty file" : "nothing follows the " + Numbers.count(skipped, "skipped line"));
        }
    }

    private boolean addToHead(Line line) {
        if (line.text().indexOf(0) >= 0) {
            throw new InputException(
                    "this is not a text file; if it is UTF-16 without a byte order mark, " + Encoding.ADVICE);
        }
        if (!line.cleaned().text().isEmpty()) {
            rawHead.add(line);
        }
        return rawHead.size() < LINES_OF_HEAD && line.text().length() <= LONGEST_LINE;
    }

    public Remarks remarks() {
        return remarks;
    }

    public Charset charset() {
        return charset;
    }

    /** Returns the file's name without its folder and extension. */
    public String stem() {
        return FileNames.stem(fileName);
    }

    /** Returns the first 40 lines that are not blank, with their ends stripped. There is at least one. */
    public List<Line> head() {
        return head;
    }

    /** Returns the lines of {@link #head} unstripped, because a leading or trailing tab may mark an empty cell. */
    public List<Line> rawHead() {
        return List.copyOf(rawHead);
    }

    /** Opens the text, and skips any byte order mark. */
    public Reader reader() throws IOException {
        return Encoding.reader(bytes.unpacked(), charset);
    }

    public String text() throws IOException {
        try (Reader in = reader()) {
            return IOUtils.toString(in);
        }
    }

    /**
     * Passes each line that is not blank to the visitor, until it returns false. An error from the visitor gets the
     * line's number.
     *
     * @throws InputException if a line is longer than {@link #LONGEST_LINE}
     */
    public void visit(Predicate<Line> visitor) {
        visitRaw(raw -> offer(raw.withinLimit(), visitor));
    }

    /**
     * Passes each line to the visitor as {@link #visit} does, but passes a very long line in pieces that share its line
     * number. This suits a stream of numbers, which may all be on one line.
     */
    public void visitPieces(Predicate<Line> visitor) {
        visitRaw(raw -> offer(raw, visitor));
    }

    private static boolean offer(Line raw, Predicate<Line> visitor) {
        Line line = raw.cleaned();
        return line.text().isEmpty() || line.blame(() -> visitor.test(line));
    }

    private void visitRaw(Predicate<Line> visitor) {
        try (Reader in = reader()) {
            LineReader.visit(in, line -> line.number() <= skipped || visitor.test(line));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
