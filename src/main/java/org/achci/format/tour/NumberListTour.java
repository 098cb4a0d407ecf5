package org.achci.format.tour;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * A plain list of numbers, resolved to a tour of one instance. The instance is needed to tell whether the numbers count
 * from 0 or from 1, and whether the first is a node, a count or a length.
 *
 * @param length the length that the file states, as it is written
 * @param numbering what each number is, such as "row from 0"
 */
public record NumberListTour(Tour tour, Optional<String> length, String numbering) {
    /**
     * Resolves the numbers to the instance's nodes.
     *
     * @throws InputException if a number is not a node of the instance
     */
    public static NumberListTour of(Parsed.TourIds visits, Instance instance) {
        List<Line> all = visits.rows().stream()
                .flatMap(row ->
                        Collections.list(row.tokens()).stream().map(token -> new Line(row.number(), token.toString())))
                .takeWhile(id -> !id.text().equals("-1"))
                .toList();
        if (all.isEmpty()) {
            throw new InputException("the tour has no nodes");
        }
        List<Line> rest = all.subList(1, all.size());
        List<Ids> numberings = List.of(
                Ids.of(IntStream.range(0, instance.size())
                        .mapToObj(Integer::toString)
                        .toList()),
                Ids.of(Instance.numbers(instance.size())),
                Ids.of(instance.labels()));
        Predicate<List<Line>> whole = ids -> numberings.stream().anyMatch(numbering -> visitsEachOnce(ids, numbering));
        boolean counted = visits.numbering() == Parsed.Numbering.COUNTED_ROWS;
        boolean noNode = numberings.stream()
                .noneMatch(numbering -> numbering.has(all.get(0).text()));
        boolean leading = whole.test(all) ? counted && whole.test(rest) : counted || noNode || whole.test(rest);
        List<Line> ids = leading ? rest : all;

        boolean fromZero = ids.stream().anyMatch(id -> id.text().matches("0++(\\.0*+)?"));
        int choice = IntStream.of(fromZero ? 0 : 1, 2)
                .filter(at -> ids.stream().allMatch(id -> numberings.get(at).has(id.text())))
                .findFirst()
                .orElse(fromZero ? 0 : 1);
        String numbering = List.of("row from 0", "row from 1", "id").get(choice);
        Tour tour = Tour.of(ids.stream()
                .mapToInt(id -> id.blame(() -> numberings.get(choice).node(id.text(), numbering))));
        Optional<String> length = visits.length()
                .or(() -> Optional.of(all.get(0).text())
                        .filter(first -> leading
                                && !whole.test(all)
                                && (!counted || (whole.test(rest) && !first.equals(Integer.toString(rest.size()))))));
        return new NumberListTour(
                tour, length.filter(stated -> !stated.equals(Integer.toString(instance.size()))), numbering);
    }

    private static boolean visitsEachOnce(List<Line> ids, Ids numbering) {
        boolean returns = ids.size() > 1
                && ids.get(0).text().equals(ids.get(ids.size() - 1).text());
        return ids.size() - (returns ? 1 : 0) == numbering.size()
                && ids.stream().allMatch(id -> numbering.has(id.text()))
                && ids.stream().map(Line::text).distinct().count() == numbering.size();
    }

    /**
     * Returns a note on how the numbers were read, and a warning if the stated length differs from the cost by a unit
     * in its last digit or more.
     */
    public List<String> notes(double cost) {
        return Stream.concat(
                        Stream.of("Each number of the tour was read as a node's " + numbering + "."),
                        noteOnLength(length, cost).stream())
                .toList();
    }

    /** Returns that warning alone, for any list that states a length. */
    public static Optional<String> noteOnLength(Optional<String> length, double cost) {
        return length.filter(stated -> Math.abs(Numbers.toDouble(stated) - cost)
                        >= Math.max(1e-9 * cost, new BigDecimal(stated).ulp().doubleValue()))
                .map(stated ->
                        "The file states a length of " + stated + ", but the tour costs " + Numbers.cost(cost) + ".");
    }
}
