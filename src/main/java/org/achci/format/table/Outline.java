package org.achci.format.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table starts below any title, and what its header says.
 *
 * @param header as it was matched to the cells, if there is one
 * @param first the number of the first line that may hold a node
 * @param guessed whether words had to be joined to make the headings
 */
record Outline(Sheet sheet, Optional<Row> header, int first, boolean guessed) {
    /** A header that names places, if there is one; else the first rows of numbers, with any header above them. */
    static Optional<Outline> find(List<Sheet> sheets) {
        return earliest(sheets, Outline::named).or(() -> unnamed(sheets, Outline::startsNumbers));
    }

    /** The first rows that have numbers in these columns, with whatever header stands above them. */
    static Optional<Outline> withNumbersIn(List<Sheet> sheets, List<Integer> columns) {
        return unnamed(
                sheets, (sheet, row) -> columns.stream().filter(row::hasNumber).count() >= 2);
    }

    /** The rows of the head that may hold nodes. */
    List<Row> body() {
        return sheet.head().stream()
                .filter(row -> row.number() >= first && !(row.isComment() && row.numbers() < 2))
                .toList();
    }

    /** The rows above the table. */
    List<Row> title() {
        return sheet.head().stream()
                .filter(row -> row.number() < header.map(Row::number).orElse(first))
                .toList();
    }

    /** A heading for each column. They are empty if there is no header. */
    List<String> titles() {
        return header.map(Row::cells).orElseGet(() -> Collections.nCopies(width(body()), ""));
    }

    private static Optional<Outline> earliest(List<Sheet> sheets, BiFunction<Sheet, Row, Optional<Outline>> attempt) {
        record Candidate(Sheet sheet, Row row) {}
        return sheets.stream()
                .flatMap(sheet -> sheet.head().stream().map(row -> new Candidate(sheet, row)))
                .sorted(Comparator.comparingInt(candidate -> candidate.row().number()))
                .flatMap(candidate -> attempt.apply(candidate.sheet(), candidate.row()).stream())
                .findFirst();
    }

    private static Optional<Outline> named(Sheet sheet, Row row) {
        if (row.numbers() > row.size() - 2 || !new Header(row.line(), row.cells()).namesPlaces()) {
            return Optional.empty();
        }
        Outline outline = new Outline(sheet, Optional.of(row), row.number() + 1, false);
        List<Row> body = outline.body();
        if (body.isEmpty()) {
            return Optional.of(outline);
        }
        // R quotes its row names, and gives them no heading.
        if (body.stream()
                        .allMatch(each -> each.size() <= row.size() + 1
                                && each.line().text().startsWith("\""))
                && body.get(0).size() == row.size() + 1) {
            return Optional.of(outline.titled(
                    Stream.concat(Stream.of("name"), row.cells().stream()).toList(), true));
        }
        if (!sheet.splitBy(Separator.BLANKS)) {
            // A title may have x and y between commas, over rows that have none.
            return Optional.of(outline)
                    .filter(each -> body.get(0).size() > 1
                            || body.stream().anyMatch(below -> below.size() > 1)
                            || body.get(0).hasNumber(0));
        }
        if (body.get(0).numbers() < 2 || SpacedHeader.isProse(row)) {
            return Optional.empty();
        }
        Optional<List<String>> titles = SpacedHeader.fit(row, width(body))
                .or(() -> SpacedHeader.fit(row, body.get(0).size()))
                .filter(each -> new Header(row.line(), each).namesPlaces());

        // If the words fit no way, the header has no cells, and reading it asks the user.
        return Optional.of(outline.titled(titles.orElse(List.of()), !titles.equals(Optional.of(row.cells()))));
    }

    private Outline titled(List<String> titles, boolean guess) {
        return new Outline(sheet, header.map(row -> new Row(row.line(), titles)), first, guess);
    }

    private static Optional<Outline> unnamed(List<Sheet> sheets, java.util.function.BiPredicate<Sheet, Row> starts) {
        Optional<Sheet> blanks =
                sheets.stream().filter(sheet -> sheet.splitBy(Separator.BLANKS)).findAny();
        return earliest(
                sheets,
                (sheet, row) -> starts.test(sheet, row)
                                && blanks.filter(other -> splitsBetter(other, sheet, row))
                                        .isEmpty()
                        ? Optional.of(new Outline(sheet, headerAbove(sheet, row), row.number(), false))
                        : Optional.empty());
    }

    private static boolean startsNumbers(Sheet sheet, Row row) {
        boolean likeNext = sheet.below(row).stream().limit(1).allMatch(next -> next.size() == row.size());
        return !row.cell(0).matches("#\\D*")
                && IntStream.range(1, row.size()).anyMatch(at -> row.hasNumber(at - 1) && row.hasNumber(at))
                && (2 * row.numbers() >= row.filled() || likeNext);
    }

    /** In "1,5 2,5" the commas are decimal, and tabs that only line numbers up leave no empty cells. */
    private static boolean splitsBetter(Sheet blanks, Sheet sheet, Row row) {
        List<Row> spaced = blanks.head().stream()
                .filter(each -> each.number() >= row.number())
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
                && width(spaced) == spaced.get(0).size()
                && spaced.stream().allMatch(each -> each.size() == spaced.get(0).size() || each.size() == 1);
    }

    /** A row with the table's own separator is a header, never a title. Among blanks there is no telling. */
    private static Optional<Row> headerAbove(Sheet sheet, Row first) {
        return sheet.above(first).stream()
                .filter(row -> !sheet.splitBy(Separator.BLANKS)
                        && row.filled() > 1
                        && row.numbers() < Math.max(1, first.numbers() - 1)
                        && !isRemark(row, first))
                .reduce((upper, lower) -> lower);
    }

    /** numpy writes its header as a comment, but with a heading to each column and no sentence. */
    private static boolean isRemark(Row row, Row first) {
        return row.isComment() && (row.size() != first.size() || row.cell(0).split(" +", -1).length > 3);
    }

    private static int width(List<Row> rows) {
        return rows.stream().mapToInt(Row::size).max().orElse(0);
    }
}
