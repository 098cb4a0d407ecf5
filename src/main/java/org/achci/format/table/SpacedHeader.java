package org.achci.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups the words of a blank-separated header into headings, since a heading such as "due date" has a blank of its
 * own.
 */
final class SpacedHeader {
    private static final Set<String> PROSE = Set.of("and", "of", "the", "with", "vs", "against", "for", "by");

    private SpacedHeader() {}

    /** Returns one heading for each of so many cells, or empty if the words cannot be grouped so with confidence. */
    static Optional<List<String>> fit(Row header, int cells) {
        List<String> all = header.cells();
        String text = header.line().cleaned().text();
        List<String> words = Stream.concat(
                        Stream.of(all.get(0).replaceFirst("^[#%]+", "")).filter(word -> !word.isEmpty()),
                        all.stream().skip(1))
                .toList();
        List<String> byGaps = List.of(text.replaceFirst("^[#%]+\\s*", "").split("\\s{2,}|\\t", -1));
        // The last choice keeps a leading #, which may be the heading of the row numbers and not a comment mark.
        Optional<List<String>> exact = Stream.of(byGaps, words, joined(words), all)
                .filter(titles -> titles.size() == cells)
                .findFirst();
        return exact.or(() -> anchored(words, cells));
    }

    /** Returns whether a row is a title that merely mentions an axis, such as "Plot of x and y". */
    static boolean isProse(Row row) {
        return row.cells().stream()
                .dropWhile(word -> !PROSE.contains(word.toLowerCase(Locale.ROOT)))
                .anyMatch(word -> Heading.of(word).axis() != Column.UNUSED);
    }

    private static List<String> joined(List<String> words) {
        List<String> titles = new ArrayList<>();
        for (String word : words) {
            int last = titles.size() - 1;
            if (last >= 0 && Heading.of(word).continues(Heading.of(titles.get(last)))) {
                titles.set(last, titles.get(last) + " " + word);
            } else {
                titles.add(word);
            }
        }
        return titles;
    }

    /**
     * Returns headings for a header with too many words, if all those with a role stand together at its start.
     * Their columns are then certain, however the other words are grouped.
     */
    private static Optional<List<String>> anchored(List<String> words, int cells) {
        List<String> titles = joined(words);
        int[] known = IntStream.range(0, titles.size())
                .filter(at -> Heading.of(titles.get(at)).standsAlone())
                .toArray();
        int spare = titles.size() - cells;
        if (spare < 0 || known.length == 0) {
            return Optional.empty();
        }
        // A last column of parents may be empty in every row of the head, and then has a heading but no cells.
        boolean endsInParents = Heading.of(titles.get(titles.size() - 1)).isParents();
        int leading = known.length - (endsInParents && spare == 1 ? 1 : 0);
        return leading > 0 && known[leading - 1] == leading - 1 ? Optional.of(titles) : Optional.empty();
    }
}
