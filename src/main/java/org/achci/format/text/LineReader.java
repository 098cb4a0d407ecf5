package org.achci.format.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that end in LF, CR or CRLF. It returns a very long line in pieces, so that no line can exhaust the
 * memory.
 */
final class LineReader implements Closeable {
    private final Reader in;
    private final char[] buffer = new char[ByteSource.CHUNK];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int filled;
    private int number = 1;
    private boolean afterReturn;

    LineReader(Reader in) {
        this.in = in;
    }

    /**
     * Returns the next line or piece of a line, or null at the end. A result that is longer than
     * {@link TextFile#LONGEST_LINE} shows that the line exceeds the limit.
     */
    @Nullable
    Line next() throws IOException {
        while (fill()) {
            if (afterReturn && buffer[at] == '\n') {
                at++;
            }
            afterReturn = false;
            int from = at;
            while (at < filled && buffer[at] != '\n' && buffer[at] != '\r' && !endsPiece(line.length() + at - from)) {
                at++;
            }
            line.append(buffer, from, at - from);
            if (at < filled) {
                Line taken = take();
                if (buffer[at] == '\n' || buffer[at] == '\r') {
                    afterReturn = buffer[at++] == '\r';
                    number++;
                }
                return taken;
            }
        }
        return line.isEmpty() ? null : take();
    }

    /**
     * Returns whether an overlong line is to be cut here. The cut is at the first blank past the limit, so that no
     * number is split, or a little later if there is no blank.
     */
    private boolean endsPiece(int length) {
        return length > TextFile.LONGEST_LINE
                && (buffer[at] <= ' ' || length > TextFile.LONGEST_LINE + ByteSource.BUFFER);
    }

    private Line take() {
        Line taken = new Line(number, line.toString());
        line.setLength(0);
        return taken;
    }

    private boolean fill() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, in.read(buffer));
        }
        return at < filled;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
