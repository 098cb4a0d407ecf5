package org.achci.format.text;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Predicate;

/**
 * Reads lines that end in LF, CR or CRLF. It passes on a very long line in pieces, so that no line can exhaust the
 * memory.
 */
final class LineReader {
    private LineReader() {}

    /**
     * Passes each line or piece of a line to the visitor, until it returns false. A text that is longer than
     * {@link TextFile#LONGEST_LINE} shows that the line exceeds the limit.
     */
    static void visit(Reader in, Predicate<Line> visitor) throws IOException {
        char[] buffer = new char[ByteSource.CHUNK];
        StringBuilder line = new StringBuilder();
        int number = 1;
        char previous = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            // Asking once for each buffer keeps the loop below quick.
            boolean overlong = line.length() > TextFile.LONGEST_LINE;
            int from = 0;
            for (int at = 0; at < read; at++) {
                char next = buffer[at];
                boolean endsLine = next == '\n' || next == '\r';
                if (next == '\n' && previous == '\r') {
                    from = at + 1;
                } else if (endsLine || (overlong && endsPiece(line.length(), next))) {
                    line.append(buffer, from, at - from);
                    if (!visitor.test(new Line(number, line.toString()))) {
                        return;
                    }
                    line.setLength(0);
                    number += endsLine ? 1 : 0;
                    from = endsLine ? at + 1 : at;
                }
                previous = next;
            }
            line.append(buffer, from, read - from);
        }
        if (!line.isEmpty()) {
            boolean unusedAtEnd = visitor.test(new Line(number, line.toString()));
        }
    }

    /**
     * Returns whether an overlong line is to be cut here. The cut is at a blank past the limit, so that no
     * number is split, or a little later if there is no blank.
     */
    private static boolean endsPiece(int length, char next) {
        return length > TextFile.LONGEST_LINE && (next <= ' ' || length > TextFile.LONGEST_LINE + ByteSource.BUFFER);
    }
}
