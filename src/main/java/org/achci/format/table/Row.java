package org.achci.format.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Remarks;
import org.achci.problem.InputException;

/**
 * The cells of one row, without the empty ones that spreadsheets leave at its end.
 *
 * @param index the row's position in its sheet. It is the line's number, except in a pasted list, where a line may hold
 *     many rows.
 * @param width the number of cells in the file, with the empty ones at the end
 * @param types how a workbook stores the cell in each column. It is empty for a text file.
 */
record Row(Line line, int index, List<String> cells, int width, Map<Integer, CellType> types) {
    static final int MOST_CELLS = 16_384;
    static final String TOO_WIDE = "this row has more cells than the limit of 16,384";

    /** The text that stands in for a workbook's formula whose value is unknown. */
    static final String NO_VALUE = "(a formula without a value)";

    /**
     * The advice on formulas without values. LibreOffice keeps stored values on opening, so opening and saving alone is
     * not enough.
     */
    static final String RECALCULATE =
            "open the workbook in a spreadsheet, recalculate it (in LibreOffice, Ctrl+Shift+F9), and save it again";

    static final String NOT_CALCULATED = "a formula has no calculated value; " + RECALCULATE;

    Row(Line line, int index, List<String> cells) {
        this(line, index, cells, cells.size(), Map.of());
    }

    static Row of(Line line, Stream<String> raw) {
        List<String> cells = raw.limit(MOST_CELLS + 1)
                .map(cell ->
                        Line.clean(cell.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ')))
                .toList();
        int count = cells.size();
        if (count > MOST_CELLS) {
            throw line.error(TOO_WIDE);
        }
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return new Row(line, line.number(), cells.subList(0, count), cells.size(), Map.of());
    }

    static int widest(List<Row> rows) {
        return rows.stream().mapToInt(Row::size).max().orElse(0);
    }

    /** Returns whether two or more cells count up from 0 or from 1. */
    static boolean countUp(List<String> cells) {
        int first = cells.size() > 1 && ColumnGuesser.wholeNumber(cells.get(0)).equals(Optional.of("1")) ? 1 : 0;
        return cells.size() > 1
                && IntStream.range(0, cells.size())
                        .allMatch(at -> ColumnGuesser.wholeNumber(cells.get(at))
                                .equals(Optional.of(Integer.toString(first + at))));
    }

    /** Returns the cell, or refuses it if it is a formula whose value is unknown. */
    static String requireValue(String cell) {
        if (cell.equals(NO_VALUE)) {
            throw new InputException(NOT_CALCULATED);
        }
        return cell;
    }

    /** Returns a cell, which is empty if the row is too short or the column is {@link ColumnRoles#NONE}. */
    String cell(int column) {
        return column == ColumnRoles.NONE || column >= cells.size() ? "" : cells.get(column);
    }

    Row withTypes(Map<Integer, CellType> stored) {
        return new Row(line, index, cells, width, stored);
    }

    CellType type(int column) {
        return types.getOrDefault(column, CellType.TEXT);
    }

    /**
     * Returns a cell for parsing with the table's {@link DecimalMark}. That mark is a matter of the text cells alone, so a
     * workbook's stored number is spelt without any: 10.125 becomes "10125e-3".
     */
    String numberText(int column) {
        String cell = cell(column);
        int point = type(column) == CellType.TEXT ? -1 : cell.indexOf('.');
        return point < 0 ? cell : cell.replace(".", "") + "e-" + (cell.length() - point - 1);
    }

    /** Returns whether the cell shows a date or a time, so that the number that is read is not the one on show. */
    boolean hasDays(int column) {
        return type(column) == CellType.DAYS && hasNumber(column);
    }

    /** Raises the doubt on a cell that {@link #hasDays}. */
    void doubtDate(int column, String what, Remarks remarks) {
        if (remarks.isFirst("date")) {
            remarks.doubts.add("A " + what + " on line " + number() + " is a date or a time, and is read as "
                    + cell(column) + " days. A spreadsheet makes a date of a number such as 12.5.");
        }
    }

    /** Returns whether the row is the headings 0, 1 and so on, as pandas writes them. */
    boolean numbersColumns() {
        return countUp(cells.subList(indent(), size())) && cell(indent()).equals("0");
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
        return (int) cells.stream().filter(NumberOrAngle::isNumber).count();
    }

    /** Returns the number of empty cells at the start of the row. */
    int indent() {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    boolean hasNumber(int column) {
        return NumberOrAngle.isNumber(cell(column));
    }

    boolean isComment() {
        return cell(0).startsWith("#");
    }

    /** Returns whether the row is an EOF mark, or the fence of a block of code in Markdown. */
    boolean isDelimiter() {
        return size() == 1 && (cell(0).equals("EOF") || cell(0).startsWith("```"));
    }

    /** Returns whether the row is a comment or a delimiter, and so is no data. */
    boolean isRemark() {
        return isDelimiter() || (isComment() && numbers() < 2);
    }

    /** Returns whether the row consists of numbers, one of which is the given size. */
    boolean states(int size) {
        return numbers() == filled()
                && cells.stream().anyMatch(cell -> Ids.plain(cell).equals(Integer.toString(size)));
    }

    String quoted() {
        return Line.quote(String.join(" ", cells));
    }
}
