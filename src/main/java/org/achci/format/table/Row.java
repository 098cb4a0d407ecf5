package org.achci.format.table;

import java.util.List;
import java.util.stream.Stream;
import org.achci.format.text.Line;

/** The cells of one row, without the empty ones that spreadsheets leave at its end. */
record Row(Line line, List<String> cells) {
    static final int MOST_CELLS = 16_384;
    static final String TOO_WIDE = "this row has more cells than the limit of 16,384";

    /** What a workbook's cell holds if it is a formula whose value was not saved. */
static final String NO_VALUE = "(a formula without a value)";

static Row of(Line line, Stream<String> raw) {
        List<String> cells = raw.map(cell ->
                        Line.clean(cell.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ')))
                .toList();
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return new Row(line, cells.subList(0, count));
    }

    /** Empty where the row is too short, or the table lacks the column. */
    String cell(int column) {
        return column == Columns.NONE || column >= cells.size() ? "" : cells.get(column);
    }

    int size() {
        return cells.size();
    }

    int number() {
        return line.number();
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    int numbers() {
        return (int) cells.stream().filter(Numeral::isOne).count();
    }

    /** How many empty cells it starts with. */
    int indent() {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    boolean hasNumber(int column) {
        return Numeral.isOne(cell(column));
    }

    boolean isComment() {
        return cell(0).startsWith("#");
    }
}
