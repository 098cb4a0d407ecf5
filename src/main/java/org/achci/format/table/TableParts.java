package org.achci.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.problem.Coordinates;

/**
 * The division of a sheet into a title, a header and a body with one node or order in each row. Title and header are
 * optional.
 *
 * @param header the header, with one heading for each column of the body
 * @param first the index of the body's first row
 * @param guessed whether the headings had to be matched to the columns by a guess
 */
record TableParts(Sheet sheet, Optional<Row> header, int first, boolean guessed) {
    /**
     * Finds the table below the first header that names coordinates. Without such a header, the body starts at the
     * first row of numbers.
     */
    static Optional<TableParts> find(List<Sheet> sheets) {
        return earliest(sheets, TableParts::named)
                .or(() -> unnamed(sheets, TableParts::startsNumbers).map(TableParts::belowSettings));
    }

    /** Finds the table whose body starts at the first row with numbers in the given columns. */
    static Optional<TableParts> withNumbersIn(List<Sheet> sheets, List<Integer> columns) {
        return unnamed(
                sheets, (sheet, row) -> columns.stream().filter(row::hasNumber).count() >= 2);
    }

    /** Returns the rows of the body that lie in the sheet's head, without comments. */
    List<Row> body() {
        return sheet.head().stream()
                .filter(row -> row.index() >= first && !row.isRemark())
                .toList();
    }

    /** Returns whether a header names the coordinates, even if its words could not be matched to the columns. */
    boolean namesPlaces() {
        return header.filter(row -> row.size() == 0 || new HeaderReader(row.line(), row.cells()).namesPlaces())
                .isPresent();
    }

    /** Refuses a title that looks like a damaged first row, because taking it for a title would lose a node. */
    void requireTitle(Predicate<Row> looksLikeData) {
        for (Row above : header.isPresent() ? List.<Row>of() : above()) {
            if (!above.isComment()
                    && !isPreamble(sheet, above)
                    && above.size() >= body().get(0).size()
                    && looksLikeData.test(above)
                    && !isSetting(above)) {
                throw above.line().error(above.quoted() + " is neither a title nor a row like those below it");
            }
        }
    }

    /** Returns whether a row above the table is all numbers, and is left out by a count of the table's rows. */
    private boolean isSetting(Row above) {
        if (above.numbers() < above.filled()) {
            return false;
        }
        int rows = 1 + sheet.countBelow(body().get(0));
        return above().stream().anyMatch(row -> row.size() == 1 && row.states(rows));
    }

    boolean neverRepeats(int column) {
        List<String> cells = cells(column, cell -> !cell.isEmpty());
        return Set.copyOf(cells).size() == cells.size();
    }

    /** Returns whether a column could hold ids, which means that its numbers are all whole and all different. */
    boolean holdsIds(int column) {
        List<String> cells = cells(column, NumberOrAngle::isNumber);
        return cells.stream()
                        .map(ColumnGuesser::wholeNumber)
                        .flatMap(Optional::stream)
                        .distinct()
                        .count()
                == cells.size();
    }

    private List<String> cells(int column, Predicate<String> wanted) {
        List<String> cells = new ArrayList<>();
        sheet.rows(first, row -> {
            if (wanted.test(row.cell(column))) {
                Coordinates.requireWithinLimit(cells.size());
                cells.add(row.cell(column));
            }
        });
        return cells;
    }

    /** Returns the rows above the header, or above the body if there is no header. */
    List<Row> above() {
        return sheet.head().stream()
                .filter(row -> row.index() < header.map(Row::index).orElse(first))
                .toList();
    }

    /** Returns the headings, padded with empty ones to the width of the given rows. */
    List<String> titles(List<Row> rows) {
        List<String> titles = new ArrayList<>(header.map(Row::cells).orElse(List.of()));
        while (titles.size() < Row.widest(header.isPresent() ? rows : body())) {
            titles.add("");
        }
        return titles;
    }

    /** Returns the first result of the attempt, trying the rows from the top, and each row with every separator. */
    private static Optional<TableParts> earliest(
            List<Sheet> sheets, BiFunction<Sheet, Row, Optional<TableParts>> attempt) {
        record Candidate(Sheet sheet, Row row) {}
        return sheets.stream()
                .flatMap(sheet -> sheet.head().stream().map(row -> new Candidate(sheet, row)))
                .sorted(Comparator.comparingInt(candidate -> candidate.row().index()))
                .flatMap(candidate -> attempt.apply(candidate.sheet(), candidate.row()).stream())
                .findFirst();
    }

    /** Returns the table below this row, if the row is a header that names coordinates. */
    private static Optional<TableParts> named(Sheet sheet, Row row) {
        if (row.numbers() > row.size() - 2 || !new HeaderReader(row.line(), row.cells()).namesPlaces()) {
            return Optional.empty();
        }
        TableParts parts = new TableParts(sheet, Optional.of(row), row.index() + 1, false);
        List<Row> body = parts.body();
        if (body.isEmpty()) {
            return Optional.of(parts);
        }
        // R writes quoted row names in a first column that has no heading.
        if (body.stream()
                        .allMatch(each -> each.size() <= row.size() + 1
                                && each.line().text().startsWith("\""))
                && body.get(0).size() == row.size() + 1) {
            return Optional.of(parts.titled(
                    Stream.concat(Stream.of("name"), row.cells().stream()).toList(), true));
        }
        if (!sheet.splitBy(Separator.BLANKS)) {
            // A line with x and y between commas is only a title if the rows below it have no commas.
            return Optional.of(parts)
                    .filter(each -> body.get(0).size() > 1
                            || body.stream().anyMatch(below -> below.size() > 1)
                            || body.get(0).hasNumber(0));
        }
        if (body.get(0).numbers() < 2 || SpacedHeader.isProse(row)) {
            return Optional.empty();
        }
        Optional<List<String>> titles = SpacedHeader.fit(row, Row.widest(body))
                .or(() -> SpacedHeader.fit(row, body.get(0).size()))
                .filter(each -> new HeaderReader(row.line(), each).namesPlaces());

        // If the words cannot be matched to the columns, the header is left without cells, and the reader then asks the
        // user for the roles.
        return Optional.of(parts.titled(titles.orElse(List.of()), !titles.equals(Optional.of(row.cells()))));
    }

    /**
     * Returns these parts with the first rows of the body moved to the title, if a count above them shows that they are
     * settings. A count often leaves out the depot, so such a row must also be unlike the points: of another width, or
     * far from them all and below another setting.
     */
    private TableParts belowSettings() {
        List<Row> title = above();
        List<Row> body = body();
        Optional<Row> count = title.stream()
                .filter(row -> row.size() == 1 && row.cell(0).matches("\\d{1,6}"))
                .findFirst();
        if (header.isPresent() || count.isEmpty() || body.isEmpty()) {
            return this;
        }
        int surplus =
                1 + sheet.countBelow(body.get(0)) - Integer.parseInt(count.get().cell(0));
        if (surplus < 1 || 2 * surplus >= body.size() - 1) {
            return this;
        }
        List<Row> points = body.subList(surplus, body.size());
        boolean belowSetting = title.get(title.size() - 1).index() > count.get().index();
        boolean settings = body.stream()
                .limit(surplus)
                .allMatch(row -> points.stream().allMatch(point -> point.size() != row.size() && point.numbers() > 1)
                        || (belowSetting && isFarFrom(points, row)));
        return settings ? new TableParts(sheet, header, points.get(0).index(), guessed) : this;
    }

    /**
     * Returns whether each number of a row is further from its column's range than that range is wide. A 0 never counts
     * as far, since a depot is often put there.
     */
    private static boolean isFarFrom(List<Row> points, Row row) {
        return IntStream.range(0, row.size()).allMatch(column -> {
            DoubleSummaryStatistics range = points.stream()
                    .mapToDouble(point -> MatrixSample.value(point.cell(column)))
                    .summaryStatistics();
            double value = MatrixSample.value(row.cell(column));
            return value != 0
                    && Math.max(range.getMin() - value, value - range.getMax()) > range.getMax() - range.getMin();
        });
    }

    private TableParts titled(List<String> titles, boolean guess) {
        return new TableParts(sheet, header.map(row -> new Row(row.line(), row.index(), titles)), first, guess);
    }

    /** Returns the table whose body starts at the first row that passes the test. */
    private static Optional<TableParts> unnamed(List<Sheet> sheets, BiPredicate<Sheet, Row> starts) {
        Optional<Sheet> blanks =
                sheets.stream().filter(sheet -> sheet.splitBy(Separator.BLANKS)).findAny();
        return earliest(
                sheets,
                (sheet, row) -> starts.test(sheet, row)
                                && blanks.filter(other -> splitsBetter(other, sheet, row))
                                        .isEmpty()
                        ? Optional.of(new TableParts(sheet, headerAbove(sheet, row), row.index(), false))
                        : Optional.empty());
    }

    private static boolean startsNumbers(Sheet sheet, Row row) {
        boolean likeNext = sheet.below(row).stream().limit(1).allMatch(next -> next.size() == row.size());
        return !row.cell(0).matches("#\\D*")
                && IntStream.range(1, row.size()).anyMatch(at -> row.hasNumber(at - 1) && row.hasNumber(at))
                && (2 * row.numbers() >= row.filled() || likeNext)
                && !isPreamble(sheet, row);
    }

    /**
     * Returns whether a first line of numbers is something other than a node. It is if its width differs from that of
     * all rows below it, if it gives the number of rows above their ids, or if it is the headings 0, 1 that pandas
     * writes.
     */
    private static boolean isPreamble(Sheet sheet, Row row) {
        List<Row> below =
                sheet.below(row).stream().filter(each -> !each.isRemark()).toList();
        if (row.numbers() < row.filled()
                || below.size() < 2
                || sheet.above(row).stream().anyMatch(above -> above.numbers() > 1 && !above.isComment())
                || below.stream().anyMatch(each -> each.size() != below.get(0).size() || each.numbers() < 2)) {
            return false;
        }
        boolean headings = row.numbersColumns()
                && (row.indent() > below.get(0).indent()
                        || below.stream()
                                .allMatch(each -> each.cell(each.size() - 1).contains(".")));
        List<String> ids = below.stream().map(each -> each.cell(0)).toList();
        boolean overIds = row.size() > 2
                && (Row.countUp(ids) || ids.stream().noneMatch(NumberOrAngle::isNumber))
                && !row.cell(0).equals("0")
                && row.cell(0).equals(Integer.toString(sheet.countBelow(row)));
        return row.size() != below.get(0).size() || headings || overIds;
    }

    /**
     * Returns whether blanks split the rows better than this sheet's separator. They do where commas are decimal marks,
     * as in "1,5 2,5", and where runs of tabs only align the numbers.
     */
    private static boolean splitsBetter(Sheet blanks, Sheet sheet, Row row) {
        List<Row> spaced = blanks.head().stream()
                .filter(each -> each.index() >= row.index())
                .toList();
        if (spaced.isEmpty() || spaced.get(0).numbers() < 2) {
            return false;
        }
        if (sheet.splitBy(Separator.COMMA)) {
            return !row.line().text().contains(", ")
                    && spaced.get(0).numbers() >= spaced.get(0).size() - 1;
        }
        return sheet.splitBy(Separator.TAB)
                && sheet.below(row).stream().anyMatch(each -> each.size() > 1 && each.size() != row.size())
                && Row.widest(spaced) == spaced.get(0).size()
                && spaced.stream().allMatch(each -> each.size() == spaced.get(0).size() || each.size() == 1);
    }

    /**
     * Returns the nearest row of words above the body that the table's separator splits into cells. In a
     * blank-separated file a title would split too, so no row is taken as the header there.
     */
    private static Optional<Row> headerAbove(Sheet sheet, Row first) {
        return sheet.above(first).stream()
                .filter(row -> !sheet.splitBy(Separator.BLANKS)
                        && row.filled() > 1
                        && row.numbers() < Math.max(1, first.numbers() - 1)
                        && !isRemark(row, first))
                .reduce((upper, lower) -> lower);
    }

    /**
     * Returns whether a row is a real comment. NumPy writes its header as a comment too, but with one short heading for
     * each column.
     */
    private static boolean isRemark(Row row, Row first) {
        return row.isComment() && (row.size() != first.size() || row.cell(0).split(" +", -1).length > 3);
    }
}
