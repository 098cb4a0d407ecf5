package org.achci.format.tour;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;

/** Reads Concorde's tours: a count, followed by that many node numbers, which count from 0. */
public final class ConcordeTour implements Format {
    /**
     * Checks that the count matches the numbers after it. A table of points may start with a count too, but has at
     * least twice as many numbers.
     */
    @Override
    public boolean recognises(TextFile text) throws IOException {
        List<Line> head = text.head();
        if (head.size() < 2 || !head.get(0).text().matches("[1-9]\\d{0,5}")) {
            return false;
        }
        int count = Integer.parseInt(head.get(0).text());
        AtomicInteger seen = new AtomicInteger(-1);
        AtomicBoolean rows = new AtomicBoolean(true);
        text.visitPieces(line -> {
            for (StringTokenizer tokens = line.tokens(); rows.get() && tokens.hasMoreTokens(); ) {
                String token = tokens.nextToken();
                rows.set(token.matches("\\d{1,6}")
                        && Integer.parseInt(token) <= count
                        && seen.incrementAndGet() <= count + (count > 1 ? 1 : 0));
            }
            return rows.get();
        });
        return rows.get() && (seen.get() >= count || head.get(1).fields().size() > 3);
    }

    @Override
    public Parsed read(TextFile text) throws IOException {
        List<Line> rows = new ArrayList<>();
        text.visitPieces(rows::add);
        return new Parsed.TourIds(rows, Parsed.Numbering.TYPED);
    }
}
