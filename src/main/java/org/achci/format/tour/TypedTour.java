package org.achci.format.tour;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.tour.Word.Kind;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * Reads a tour as people type it, by labels or by numbers, among whatever else they write. The tour is the one list
 * that has every node once. If there is none, a faulty list is taken only if nothing round it may belong to it and all
 * of it surely does. Anything else is refused, since a guess would be a wrong mark.
 */
public final class TypedTour {
    /**
     * What was read.
     *
     * @param tour as {@link #fromDepot} gives it
     */
    public record Found(Tour tour, List<String> notes, boolean byLabels) {}

    private record Numbering(String name, Ids ids) {}

    private static final Pattern WORKING = Pattern.compile("(?i)hull|sub ?tour|partial|initial|insert|so far");
    private static final Pattern ANSWER = Pattern.compile("(?i)tour|route|answer|final");
    private static final Pattern PROSE = Pattern.compile("\\b(\\p{Ll}++ ){2}\\p{Ll}");
    private static final int WORDS_OF_HEADING = 4;

    private final Instance instance;
    private final int size;

    /** Whether the first line is the number of nodes, as in Concorde's tours. */
    private final boolean counted;

    private final List<Numbering> numberings;
    private final Tokenizer words;
    private final NodeLists found;

    public TypedTour(List<Line> lines, Instance instance) {
        this.instance = instance;
        this.size = instance.size();
        this.counted = lines.size() > 1 && lines.get(0).text().equals(Integer.toString(size));
        this.numberings = List.of(
                new Numbering("row from 1", Ids.ofRows(1, size)),
                new Numbering("row from 0", Ids.ofRows(0, size)),
                new Numbering("id", Ids.of(instance.labels())));
        this.words = new Tokenizer(lines, instance);
        this.found = new NodeLists(
                words.all(),
                size,
                instance.label(instance.depot()),
                list -> !fitting(list).isEmpty());
    }

    /** Drops a closed tour's return to its start, and rotates it to start at the depot. */
    public static Tour fromDepot(Instance instance, Tour tour) {
        if (instance.open()) {
            return tour;
        }
        boolean returns = tour.size() > 1 && tour.node(0) == tour.last();
        return (returns ? tour.slice(0, tour.size() - 1) : tour).readFrom(instance.depot());
    }

    /** Returns whether the text seems meant as a tour of the instance, even if it cannot be read as one. */
    public boolean resemblesTour() {
        return found.rowNames().stream().noneMatch(this::isWhole)
                && lists().stream()
                        .anyMatch(list -> isWhole(list)
                                || (2 * list.distinct() > size
                                        && (list.first().kind() == Kind.LABEL
                                                || (list.isClosed()
                                                        && !fitting(list).isEmpty()))));
    }

    /**
     * Returns the tour.
     *
     * @throws InputException if there is none, or there is doubt about it
     */
    public Found read() {
        if (found.rowNames().stream().anyMatch(this::isWhole)) {
            throw new InputException("this is an instance, not a tour: it has a row of numbers for each node");
        }
        List<NodeList> lists = lists();
        NodeList list = lists.stream()
                .filter(this::isWhole)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> faulty(lists));
        if (list.mayBeTwo() && !counted) {
            throw list.line().error("the tour may or may not go on in the next line; write it on one line");
        }
        if (mayHaveInitial(list)) {
            throw list.line()
                    .error("a letter at one end of the tour may or may not belong; start and end the tour at the"
                            + " depot");
        }
        Numbering numbering = numberingOf(list);
        Tour tour = tour(list, numbering);
        for (NodeList other : lists) {
            if (isWhole(other)
                    ? !tour(other, numberingOf(other)).equals(tour)
                    : !other.equals(list) && rivals(other, list)) {
                throw secondTour(list, other);
            }
        }
        boolean byLabels = !list.visits().stream().allMatch(Numbers::isNumber);
        List<String> notes = new ArrayList<>();
        if (!byLabels) {
            notes.add("Each number of the tour was read as a node's " + numbering.name() + ".");
        }
        noteOnLength(tour).ifPresent(notes::add);
        return new Found(tour, notes, byLabels);
    }

    /** Returns the lists that are long enough for a tour. Beside labels, numbers that count up are those of the steps. */
    private List<NodeList> lists() {
        List<NodeList> lists = found.lists().stream()
                .filter(list -> list.size() >= Math.min(3, size))
                .map(this::withoutCount)
                .toList();
        boolean labels =
                lists.stream().anyMatch(list -> list.first().kind() == Kind.LABEL && 2 * list.distinct() > size);
        return lists.stream().filter(list -> !(labels && list.countsUp())).toList();
    }

    /** Solvers put the number of nodes, or the length, before a tour. */
    private NodeList withoutCount(NodeList list) {
        NodeList rest = list.slice(1, list.size());
        String first = list.first().text();
        boolean leads = Numbers.isDigits(first)
                && rest.size() > 0
                && isWhole(rest)
                && (!rest.visits().contains(first)
                        || (first.equals(Integer.toString(size))
                                && ((counted && list.first().index() == 0) || !isWhole(list))));
        return leads ? rest : list;
    }

    /** Returns the list that misses or repeats a node, if it is surely all that was meant. */
    private NodeList faulty(List<NodeList> lists) {
        NodeList list = lists.stream()
                .max(Comparator.comparingLong(NodeList::distinct))
                .filter(longest -> 2 * longest.distinct() > size
                        || longest.size() == words.all().size())
                .filter(longest -> 2 * longest.visits().size() <= 3 * size)
                .filter(longest -> !WORKING.matcher(heading(longest)).find())
                .orElseThrow(() -> new InputException("no tour was found: there is no list of the instance's nodes"));
        Ids ids = numberingOf(list).ids();
        Set<String> visited = new HashSet<>(list.visits());
        if (visited.size() < size) {
            wordBeside(list).ifPresent(slip -> {
                throw unknown(slip, "");
            });
        }
        for (Word word : words.all()) {
            if (word.nodeLike()
                    && ids.has(word.text())
                    && !visited.contains(word.text())
                    && !found.isRowNumber(word)
                    && !(counted && word.index() == 0)) {
                throw list.line()
                        .error("the list here lacks " + Line.quote(word.text()) + ", which stands apart on line "
                                + word.line() + " and may or may not belong; write the tour alone on one line");
            }
        }
        if (IntStream.rangeClosed(0, list.size() - size).anyMatch(start -> hasTourAt(list, start))) {
            throw list.line()
                    .error("a whole tour is joined to other nodes, which may or may not belong; write it alone on one"
                            + " line");
        }
        for (NodeList other : lists) {
            if (!other.equals(list)
                    && 2 * other.distinct() > size
                    && !WORKING.matcher(heading(other)).find()) {
                throw secondTour(list, other);
            }
        }
        String after = words.all().stream()
                .skip(list.last().index() + 1L)
                .map(Word::text)
                .collect(joining(" "));
        if (visited.size() < size && PROSE.matcher(after).find()) {
            throw list.line().error("this list lacks nodes and words follow it, so it may be only working");
        }
        if (list.size() == size - 1
                && visited.stream()
                                .filter(id -> ids.node(id, "id") != instance.depot())
                                .count()
                        == size - 1) {
            throw list.line().error("only the depot is left out; start and end the tour at the depot");
        }
        return list;
    }

    /** Recognises the "A" of "A S B C", just before the depot S, and the "C" of "S A B, C Smith". */
    private boolean mayHaveInitial(NodeList list) {
        if (list.isClosed() || list.size() <= 3 || list.first().kind() != Kind.LABEL) {
            return false;
        }
        boolean leads = list.first().text().length() == 1
                && list.words().get(1).text().equals(instance.label(instance.depot()));
        boolean trails = list.last().text().length() == 1
                && !list.last().endsLine()
                && changesMark(list.words(), list.size() - 2)
                && words.all().get(list.last().index() + 1).text().matches("\\p{Lu}\\p{Ll}+");
        return leads || trails;
    }

    /** Returns a word at a loose end of the list, which may be a misspelt node. */
    private Optional<Word> wordBeside(NodeList list) {
        boolean down = list.first().endsLine();
        boolean fromDepot = numberingOf(list).ids().node(list.first().text(), "id") == instance.depot();
        return Stream.of(list.last().index(), fromDepot ? -1 : list.first().index() - 1)
                .filter(gap ->
                        !list.isClosed() && gap >= 0 && gap + 1 < words.all().size())
                .filter(gap -> !words.all().get(gap).stops()
                        && (down || !words.all().get(gap).endsLine()))
                .map(gap -> words.all().get(gap == list.last().index() ? gap + 1 : gap))
                .filter(word ->
                        !word.text().isEmpty() && !ANSWER.matcher(word.text()).matches())
                .filter(word -> word.kind() == Kind.OTHER
                        || (word.kind() == list.first().kind() && !word.nodeLike()))
                .findFirst();
    }

    /** Returns whether a whole tour starts here, which a return, the depot or other marks set apart from the rest. */
    private boolean hasTourAt(NodeList list, int start) {
        List<Word> all = list.words();
        int end = start + size;
        boolean returns =
                end < all.size() && all.get(end).text().equals(all.get(start).text());
        boolean starts = start == 0
                || changesMark(all, start)
                || numberingOf(list).ids().node(all.get(start).text(), "id") == instance.depot();
        boolean ends = end == all.size()
                || changesMark(all, end - 1)
                || !(list.isClosed() || list.last().after().matches("[\\])]?\n+"));
        return (returns || (starts && ends)) && isWhole(list.slice(start, end));
    }

    private static boolean changesMark(List<Word> words, int at) {
        return at > 0 && !words.get(at).after().equals(words.get(at - 1).after());
    }

    /** Returns whether a list that is not whole may be the answer, and not just working towards the tour. */
    private boolean rivals(NodeList other, NodeList tour) {
        String heading = heading(other);
        boolean calledAnswer = ANSWER.matcher(heading).find();
        boolean nearlyWhole = 4 * other.distinct() >= 3L * size
                && (other.isClosed()
                        || other.size() >= size
                        || other.first().text().equals(tour.first().text()));
        boolean leadsUp = other.first().index() < tour.first().index()
                && isSubtour(other, tour)
                && (!calledAnswer || ANSWER.matcher(heading(tour)).find());
        return (calledAnswer || nearlyWhole)
                && !leadsUp
                && !WORKING.matcher(heading).find();
    }

    /** Returns whether crossing nodes out of the tour leaves the other list, in either direction. */
    private static boolean isSubtour(NodeList other, NodeList tour) {
        List<String> left = tour.visits().stream()
                .filter(new HashSet<>(other.visits())::contains)
                .toList();
        List<String> turned = new ArrayList<>(other.visits());
        if (left.size() != turned.size()) {
            return false;
        }
        Collections.rotate(turned, -turned.indexOf(left.get(0)));
        boolean forwards = turned.equals(left);
        Collections.reverse(turned.subList(1, turned.size()));
        return forwards || turned.equals(left);
    }

    /** Returns the words just before a list, on its line or on a line of their own above it. */
    private String heading(NodeList list) {
        int end = list.first().index();
        int start = end;
        while (start > Math.max(0, end - WORDS_OF_HEADING)
                && !words.all().get(start - 1).nodeLike()
                && (start == end || !words.all().get(start - 1).endsLine())) {
            start--;
        }
        return words.all().subList(start, end).stream().map(Word::text).collect(joining(" "));
    }

    private boolean isWhole(NodeList list) {
        return list.size() >= size
                && list.visits().size() == size
                && list.distinct() == size
                && !fitting(list).isEmpty();
    }

    private List<Numbering> fitting(NodeList list) {
        return numberings.stream()
                .filter(numbering ->
                        list.words().stream().allMatch(word -> numbering.ids().has(word.text())))
                .toList();
    }

    /** A faulty list is infeasible in any numbering, so its own ids name its faults best. A whole one must be clear. */
    private Numbering numberingOf(NodeList list) {
        List<Numbering> fitting = fitting(list);
        if (fitting.isEmpty()) {
            Numbering nearest = numberings.get(
                    list.visits().contains("0") ? 1 : list.visits().stream().allMatch(Numbers::isNumber) ? 0 : 2);
            Word word = list.words().stream()
                    .filter(each -> !nearest.ids().has(each.text()))
                    .findFirst()
                    .orElseThrow();
            throw unknown(word, Numbers.isNumber(word.text()) ? "the " + nearest.name() + " " : "");
        }
        Numbering first = fitting.get(0);
        Numbering last = fitting.get(fitting.size() - 1);
        if (!isWhole(list)) {
            return last.name().equals("id") ? last : first;
        }
        if (!(counted && list.visits().contains("0")) && !tour(list, first).equals(tour(list, last))) {
            throw list.line()
                    .error("each number may be a node's id or its row, and these differ;"
                            + " for ids, write TOUR_SECTION on a line above the list");
        }
        return first;
    }

    private Tour tour(NodeList list, Numbering numbering) {
        return fromDepot(
                instance,
                Tour.of(list.words().stream().mapToInt(word -> numbering.ids().node(word.text(), "id"))));
    }

    /** Returns a note if the text states lengths, and each differs from the cost by a unit in its last digit or more. */
    private Optional<String> noteOnLength(Tour tour) {
        double cost = instance.costIfAny(tour).orElse(Double.NaN);
        boolean agrees = words.lengths().stream()
                .anyMatch(length -> Math.abs(Numbers.toDouble(length) - cost)
                        < Math.max(1e-9 * cost, new BigDecimal(length).ulp().doubleValue()));
        return words.lengths().stream()
                .filter(length -> !agrees && !Double.isNaN(cost))
                .findFirst()
                .map(length ->
                        "The file states a length of " + length + ", but the tour costs " + Numbers.cost(cost) + ".");
    }

    private static InputException secondTour(NodeList one, NodeList other) {
        NodeList later = one.first().index() > other.first().index() ? one : other;
        return later.line().error("a second tour starts here; give one tour to a file");
    }

    private static InputException unknown(Word word, String what) {
        return new Line(word.line(), "").error(what + Line.quote(word.text()) + " is not a node of the instance");
    }
}
