package org.achci.figure.task;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;

/**
 * A ruled table of a worksheet.
 *
 * @param shares the proportions of the columns' widths
 * @param headed whether the first row has the columns' titles
 */
public record TaskTable(List<Double> shares, boolean headed, List<List<Cell>> rows) {
    /** A cell's text. An answer is printed only in the key. */
    public record Cell(String text, boolean answer) {}

    /** A table under titles. The first cell of each row is given, and the others are answers if it is asked for. */
    public static TaskTable of(List<Double> shares, List<String> titles, List<List<String>> rows, boolean asked) {
        Stream<List<Cell>> body = rows.stream().map(row -> cells(row, column -> asked && column > 0));
        return new TaskTable(
                shares,
                true,
                Stream.concat(Stream.of(cells(titles, column -> false)), body).toList());
    }

    /** One row, in which captions and their answers take turns. */
    public static TaskTable line(List<Double> shares, boolean asked, String... texts) {
        return new TaskTable(shares, false, List.of(cells(List.of(texts), column -> asked && column % 2 == 1)));
    }

    /** A row that names something, such as a tour, and gives a figure for it. All such rows line up. */
    public static TaskTable result(boolean asked, String caption, String text, String figureCaption, double figure) {
        return line(List.of(1.2, 5.4, 0.8, 1.6), asked, caption, text, figureCaption, Numbers.cost(figure));
    }

    private static List<Cell> cells(List<String> texts, IntPredicate answers) {
        return IntStream.range(0, texts.size())
                .mapToObj(column -> new Cell(texts.get(column), answers.test(column)))
                .toList();
    }
}
