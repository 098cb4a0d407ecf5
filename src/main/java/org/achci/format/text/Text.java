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
 * A file as people save it: perhaps gzipped, in any usual encoding, with any line ends. It is never held in memory
 * whole. Each pass reads it afresh, so a reader can count before it allocates.
 */
public final class Text {
    public static final int LONGEST_LINE = 1_000_000;
    public static final String TOO_LONG = "this row is past the limit of 1,000,000 characters";
    private static final int LINES_OF_HEAD = 40;

    private final String fileName;
    private final Bytes bytes;
    private final Encoding encoding;
    private final List<Line> rawHead = new ArrayList<>();

    private Text(String fileName, Bytes bytes, Encoding encoding) {
        this.fileName = fileName;
        this.bytes = bytes;
        this.encoding = encoding;
    }

    /** Without a charset, it is told from the bytes. */
    public static Text of(String fileName, Bytes bytes, Optional<Charset> charset) throws IOException {
        try (InputStream in = bytes.unpacked()) {
            Bytes.count(in, Bytes.MOST, Bytes.TOO_LARGE);
        }
        Text text = new Text(
                fileName, bytes, charset.isPresent() ? new Encoding(charset.get(), false) : Encoding.of(bytes));
        text.visitRaw(line -> {
            if (!line.cleaned().text().isEmpty()) {
                text.rawHead.add(line);
            }
            return text.rawHead.size() < LINES_OF_HEAD && line.text().length() <= LONGEST_LINE;
        });
        if (text.rawHead.isEmpty()) {
            throw new InputException("empty file");
        }
        return text;
    }

    /** The file's name without its folder and ending. */
    public String stem() {
        return FileNames.stem(fileName);
    }

    public List<String> notes() {
        return encoding.notes();
    }

    /** The first lines that are not blank. There is at least one. */
    public List<Line> head() {
        return rawHead.stream().map(Line::cleaned).toList();
    }

    /** The same with the blanks at their ends, where a tab may stand for an empty cell. */
    public List<Line> rawHead() {
        return List.copyOf(rawHead);
    }

    public Reader reader() throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(bytes.unpacked(), encoding.charset()), Bytes.BUFFER);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** Passes each line that is not blank, for as long as the visitor returns true. One that is too long is refused. */
    public void visit(Predicate<Line> visitor) throws IOException {
        visitRaw(raw -> offer(raw.withinLimit(), visitor));
    }

    /** The same for a stream of numbers, which may all stand on one line. That comes in pieces, under one number. */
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
            while (line != null && visitor.test(line)) {
                line = lines.next();
            }
        }
    }
}
