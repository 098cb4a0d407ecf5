package org.achci.format.tour;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.tour.Word.Kind;

/** Finds the lists of nodes in a text: along a line, wrapped over several, or down a column. */
final class NodeLists {
    /** So few nodes on a line may be initials, or the row of a table. */
    private static final int FEW = 3;

    /** What follows this counts as a line of its own, as it may be the top of a column. */
    private static final Pattern HEADING = Pattern.compile("(?i)(tour|route|path)[:=].*");

    private static final Pattern COORDINATE = Pattern.compile("(?i)[xy]|lat|latitude");
    private static final Pattern NODE_HEADING = Pattern.compile("(?i)node|city|id|from");

    private final List<Word> all;
    private final int size;
    private final String depot;
    private final Predicate<NodeList> fits;
    private final List<NodeList> lists = new ArrayList<>();
    private final Set<Word> rowNumbers = new HashSet<>();
    private final List<NodeList> rowNames = new ArrayList<>();

    /**
     * Finds the lists among all the words of a text.
     *
     * @param size the number of nodes in the instance
     * @param fits whether all the words of a list are nodes, in one way of numbering them
     */
    NodeLists(List<Word> all, int size, String depot, Predicate<NodeList> fits) {
        this.all = all;
        this.size = size;
        this.depot = depot;
        this.fits = fits;
        List<List<Word>> lines = groups(
                all,
                (word, next) -> !word.endsLine()
                        && !HEADING.matcher(word.text() + word.after()).matches());
        List<NodeList> pieces = new ArrayList<>();
        for (List<List<Word>> block : groups(lines, (line, next) -> shape(line).equals(shape(next)))) {
            if (isTable(block)) {
                takeColumns(block);
            } else {
                block.forEach(line -> pieces.addAll(along(line)));
            }
        }
        groups(pieces, this::goesOn).forEach(wrapped -> lists.add(withLegsJoined(joined(wrapped))));
    }

    List<NodeList> lists() {
        return lists;
    }

    /** Returns the columns that name the rows of a table of points or costs. Their order means nothing. */
    List<NodeList> rowNames() {
        return rowNames;
    }

    boolean isRowNumber(Word word) {
        return rowNumbers.contains(word);
    }

    /** Splits a line at other words and at stops. A stop that stands between all the nodes is just their separator. */
    private List<NodeList> along(List<Word> line) {
        Map<String, Long> marks = line.stream().collect(groupingBy(Word::after, counting()));
        return runs(line, word -> {
            boolean separator = marks.getOrDefault(word.after(), 0L) >= Math.max(FEW, size - 1)
                    && !word.after().matches(".*[<←].*");
            return (word.stops() && !separator) || standsBeforeTour(word, line);
        });
    }

    /** Recognises the "3" of "3 - 1 2 4" and the "A" of "A S→B→C": the depot follows, and then another separator. */
    private boolean standsBeforeTour(Word word, List<Word> line) {
        int at = word.index() - line.get(0).index();
        return at < FEW
                && at + FEW < line.size()
                && List.of(depot, "0", "1").contains(line.get(at + 1).text())
                && !word.after().equals(line.get(at + 1).after());
    }

    private static List<NodeList> runs(List<Word> words, Predicate<Word> endsRun) {
        return groups(words, (word, next) -> areAlike(word, next) && !endsRun.test(word)).stream()
                .filter(run -> run.get(0).nodeLike())
                .map(NodeList::new)
                .toList();
    }

    private static boolean areAlike(Word word, Word next) {
        return word.nodeLike() && next.nodeLike() && word.kind() == next.kind();
    }

    /** A list may go on in the next line, unless either part is a tour or a subtour of its own. */
    private boolean goesOn(NodeList piece, NodeList next) {
        return piece.last().endsLine()
                && !piece.last().stops()
                && next.first().index() == piece.last().index() + 1
                && areAlike(piece.last(), next.first())
                && next.last().endsLine()
                && !piece.isClosed()
                && !next.isClosed()
                && next.distinct() < size
                && (piece.size() > 1
                        || next.size() == 1
                        || !piece.last().after().isBlank())
                && (next.size() == 1
                        || !next.first().text().equals(piece.first().text()));
    }

    private NodeList joined(List<NodeList> pieces) {
        NodeList list = new NodeList(
                pieces.stream().flatMap(piece -> piece.words().stream()).toList());
        NodeList first = pieces.get(0);
        NodeList last = pieces.get(pieces.size() - 1);
        boolean mayBeTwo = pieces.size() > 1
                && !list.isClosed()
                && first.last().after().isBlank()
                && !last.last().after().contains("]")
                && (first.size() <= FEW || (pieces.size() == 2 && last.size() <= FEW));
        boolean overlaps = IntStream.range(1, pieces.size())
                .anyMatch(at -> pieces.get(at - 1)
                        .last()
                        .text()
                        .equals(pieces.get(at).first().text()));
        return new NodeList(list.words(), mayBeTwo || overlaps);
    }

    /** Turns "S-A, A-B, B-S" into "S A B S", and leaves any other list as it is. */
    private static NodeList withLegsJoined(NodeList list) {
        List<Word> words = list.words();
        boolean legs = words.size() > FEW + 1
                && words.size() % 2 == 0
                && IntStream.range(1, words.size() / 2)
                        .allMatch(leg -> words.get(2 * leg - 1)
                                .text()
                                .equals(words.get(2 * leg).text()));
        return legs
                ? new NodeList(IntStream.range(0, words.size())
                        .filter(at -> at == 0 || at % 2 == 1)
                        .mapToObj(words::get)
                        .toList())
                : list;
    }

    /** Returns what the rows of one table share: the mark after a row's number, and its kinds of word up to any numbers. */
    private static String shape(List<Word> line) {
        String kinds =
                line.stream().map(word -> word.kind().name().substring(0, 1)).collect(joining());
        int end = Math.max(kinds.lastIndexOf('L'), kinds.lastIndexOf('O')) + 1;
        Word first = line.get(0);
        String mark = first.stops() || (first.kind() == Kind.NUMBER && line.size() > 1)
                ? first.after().strip()
                : "";
        return mark.replace("(", "")
                + kinds.substring(0, kinds.contains("L") ? end : Math.min(kinds.length(), end + 2));
    }

    /** Lines of one shape are a table, unless they are subtours, or one list of different nodes that is wrapped. */
    private boolean isTable(List<List<Word>> block) {
        NodeList words = new NodeList(block.stream().flatMap(List::stream).toList());
        boolean wrapped = words.size() > block.size()
                && words.words().stream().allMatch(word -> areAlike(word, words.first()))
                && 4 * words.distinct() >= 3L * words.size();
        return block.size() >= FEW
                && !wrapped
                && block.stream()
                        .flatMap(line -> along(line).stream())
                        .allMatch(run -> run.size() <= Math.max(FEW, size / 2));
    }

    private void takeColumns(List<List<Word>> rows) {
        int width = rows.stream().mapToInt(List::size).min().orElseThrow();
        List<NodeList> columns = IntStream.range(0, width)
                .mapToObj(
                        at -> new NodeList(rows.stream().map(row -> row.get(at)).toList()))
                .toList();
        List<String> header = lineAbove(rows.get(0).get(0));
        for (int at = 0; at + 1 < width; at++) {
            NodeList from = columns.get(at);
            NodeList to = columns.get(at + 1);
            NodeList legs = new NodeList(
                    Stream.concat(Stream.of(from.first()), to.words().stream()).toList());
            if (!from.first().stops()
                    && IntStream.range(0, rows.size())
                            .allMatch(row -> from.words()
                                    .get(row)
                                    .text()
                                    .equals(legs.words().get(row).text()))
                    && fits.test(legs)) {
                lists.add(legs);
                return;
            }
        }
        for (int at = 0; at < width; at++) {
            boolean mayCount = header.size() < width
                    ? at == 0
                    : !NODE_HEADING.matcher(header.get(at)).matches();
            if (width > 1 && mayCount && columns.get(at).countsUp()) {
                rowNumbers.addAll(columns.get(at).words());
                continue;
            }
            long numbersBeside = columns.stream()
                    .skip(at + 1L)
                    .filter(column -> column.first().kind() == Kind.NUMBER)
                    .count();
            boolean points = width > 1
                    && !columns.get(at).isClosed()
                    && (numbersBeside > 1 || header.stream().anyMatch(COORDINATE.asMatchPredicate()));
            (points ? rowNames : lists).addAll(runs(columns.get(at).words(), word -> false));
        }
    }

    /** Returns the line before the one that this word starts, if it has no numbers and so may be a header. */
    private List<String> lineAbove(Word first) {
        int start = first.index();
        while (start > 0 && (start == first.index() || !all.get(start - 1).endsLine())) {
            start--;
        }
        List<Word> line = all.subList(start, first.index());
        return line.stream().anyMatch(word -> word.kind() == Kind.NUMBER)
                ? List.of()
                : line.stream().map(Word::text).toList();
    }

    /** Splits items into groups of neighbours that belong together. */
    private static <T> List<List<T>> groups(List<T> items, BiPredicate<T, T> together) {
        List<List<T>> groups = new ArrayList<>();
        for (int start = 0, end = 1; end <= items.size(); end++) {
            if (end == items.size() || !together.test(items.get(end - 1), items.get(end))) {
                groups.add(items.subList(start, end));
                start = end;
            }
        }
        return groups;
    }
}
