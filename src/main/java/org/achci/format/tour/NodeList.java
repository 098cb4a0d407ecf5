package org.achci.format.tour;

import java.util.List;
import java.util.stream.IntStream;
import org.achci.format.text.Line;

/**
 * Words that follow each other as the nodes of a tour do. They may be the tour, its hull, or someone's initials.
 *
 * @param mayBeTwo whether it runs over two lines that may not belong together
 */
record NodeList(List<Word> words, boolean mayBeTwo) {
    NodeList(List<Word> words) {
        this(words, false);
    }

    int size() {
        return words.size();
    }

    Word first() {
        return words.get(0);
    }

    Word last() {
        return words.get(size() - 1);
    }

    Line line() {
        return new Line(first().line(), "");
    }

    NodeList slice(int from, int to) {
        return new NodeList(words.subList(from, to), mayBeTwo);
    }

    boolean isClosed() {
        return size() > 2 && first().text().equals(last().text());
    }

    /** Returns the nodes as they are written, without a return to the first. */
    List<String> visits() {
        return words.stream()
                .limit(size() - (isClosed() ? 1 : 0))
                .map(Word::text)
                .toList();
    }

    long distinct() {
        return words.stream().map(Word::text).distinct().count();
    }

    /** Returns whether the words count up from 0 or 1, as the numbers of steps do. */
    boolean countsUp() {
        int start = first().text().equals("0") ? 0 : 1;
        return IntStream.range(0, size()).allMatch(at -> words.get(at).text().equals(Integer.toString(start + at)));
    }
}
