package org.achci.format.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.table.ShapeMatch.Fit;

/**
 * A guess at where a matrix of costs lies in a sheet, and in what form. Every plausible region is tried on the sheet's
 * head, and the one that fits best is read.
 *
 * @param above the rows of the head that come before the costs
 * @param rows the other rows of the head
 * @param left the column in which the costs start
 * @param hasRowNames whether the column to the left of the costs names the rows
 */
record MatrixRegion(Sheet sheet, List<Row> above, List<Row> rows, int left, boolean hasRowNames, Form form) {
    /** The fewest nodes of a matrix without names. Two rows of two numbers are more likely two points. */
    private static final int SMALLEST = 3;

    /**
     * The fewest nodes of a matrix that has a flaw or is otherwise in doubt. Three columns may be an id and two
     * coordinates.
     */
    private static final int SMALLEST_IN_DOUBT = 4;

    /** From this size on, any square of numbers may be a matrix, since a table of points is hardly ever so wide. */
    private static final int WIDER_THAN_POINTS = 8;

    /**
     * Which part of the full matrix the cells give. In a ragged form each row starts at the left, although it begins at
     * the diagonal.
     */
    enum Form {
        /**
         * The full square. This form also covers a triangle that is padded to a square, and a lower triangle with its
         * diagonal.
         */
        SQUARE(0, 0, false),
        UPPER_RAGGED(0, 0, true),
        LOWER_WITHOUT_DIAGONAL(1, 0, false),
        UPPER_WITHOUT_DIAGONAL(0, 1, false),
        UPPER_RAGGED_WITHOUT_DIAGONAL(0, 1, true);

        final int rowsLeftOut;
        final int columnsLeftOut;
        private final boolean slanted;

        Form(int rowsLeftOut, int columnsLeftOut, boolean slanted) {
            this.rowsLeftOut = rowsLeftOut;
            this.columnsLeftOut = columnsLeftOut;
            this.slanted = slanted;
        }

        boolean hasDiagonal() {
            return rowsLeftOut + columnsLeftOut == 0;
        }

        int firstColumn(int from) {
            return columnsLeftOut + (slanted ? from : 0);
        }
    }

    /**
     * Returns the region that fits best, even if its fit is {@link Fit#NONE}, because the user may insist on a matrix.
     */
    static Optional<MatrixRegion> bestIn(List<Sheet> sheets) {
        Comparator<MatrixRegion> better = Comparator.comparing(MatrixRegion::fit)
                .thenComparing(MatrixRegion::isComplete)
                .thenComparing(MatrixRegion::showsDiagonal);
        // A separator that splits no row gives no matrix.
        List<MatrixRegion> ofEachSheet = sheets.stream()
                .filter(sheet -> Row.widest(sheet.head()) > 1)
                .flatMap(sheet -> IntStream.range(0, sheet.head().size() - 1)
                        .boxed()
                        .flatMap(top -> startingAt(sheet, top))
                        .filter(region -> region.sample().isMostlyCosts())
                        .max(better)
                        .stream())
                .toList();
        // The first separator that gives a complete matrix wins, since splitting at blanks would lose the empty cells
        // between tabs.
        return ofEachSheet.stream()
                .filter(region -> region.fit().compareTo(Fit.WHOLE) >= 0 && region.isComplete())
                .findFirst()
                .or(() -> ofEachSheet.stream().max(better));
    }

    private static Stream<MatrixRegion> startingAt(Sheet sheet, int top) {
        List<Row> head = sheet.head();
        List<Row> rows = head.stream().skip(top).filter(row -> !row.isRemark()).toList();
        if (rows.size() < 2 || head.get(top).isRemark() || isEndOfLongerTable(head.subList(0, top), rows.get(0))) {
            return Stream.empty();
        }
        int indent = rows.stream().mapToInt(Row::indent).min().orElse(0);
        return Stream.of(false, true)
                .flatMap(named -> Stream.of(Form.values())
                        .map(form -> new MatrixRegion(
                                sheet, head.subList(0, top), rows, indent + (named ? 1 : 0), named, form)))
                .filter(region ->
                        region.hasForm(SMALLEST_IN_DOUBT) && (!region.hasRowNames || region.rowNamesArePlausible()));
    }

    Fit fit() {
        MatrixSample sample = sample();
        int size = size();
        boolean marked = !form.hasDiagonal() || sample.hasPlaceholderDiagonal();
        if (down(left).stream().noneMatch(MatrixSample::couldBeCost)) {
            // A list of edges has a second column of names, and its first rows may match across and down by chance.
            return Fit.NONE;
        }
        if (headingsMatchRows()) {
            // Two rows numbered 0 and 1 under the headings 0 and 1 may as well be two points, so numbers as names need
            // more evidence.
            return marked
                            || (size >= SMALLEST_IN_DOUBT && Row.countUp(across()))
                            || !across().stream().allMatch(NumberOrAngle::isNumber)
                    ? Fit.NAMES_MATCH
                    : Fit.NONE;
        }
        boolean idsFirst = !hasRowNames
                && Row.countUp(down(left))
                && (!form.hasDiagonal() || !marked || (size == SMALLEST && !isLower()));
        boolean headingsFirst = rows.get(0).size() >= SMALLEST
                && Row.countUp(rows.get(0).cells())
                && !(form.hasDiagonal()
                        && cell(rows.get(1), 1, 1).equals(rows.get(0).cell(0)));
        if (size < SMALLEST || idsFirst || headingsFirst) {
            return Fit.NONE;
        }
        if (!isComplete()) {
            return marked && Math.min(size, rows.size() + 1) >= SMALLEST_IN_DOUBT ? Fit.FLAWED : Fit.NONE;
        }
        boolean stated = statesSize(size) && size >= SMALLEST_IN_DOUBT;
        if (marked || sample.isSymmetric() || rows.size() > size || (stated && sample.isTriangle())) {
            return rows.size() < SMALLEST && !(statesSize(size) && above.size() == 1) ? Fit.PARTIAL : Fit.WHOLE;
        }
        return (stated || size >= WIDER_THAN_POINTS) && !sample.isTriangle() ? Fit.PARTIAL : Fit.NONE;
    }

    /** Returns the cell with the cost from one node to another, given the row of the first node. */
    String cell(Row row, int from, int to) {
        return row.cell(column(from, to));
    }

    /** Returns the sheet's column that has the cost between two nodes, or {@link ColumnRoles#NONE} if the form leaves it out. */
    int column(int from, int to) {
        return to < form.firstColumn(from) ? ColumnRoles.NONE : left + to - form.firstColumn(from);
    }

    /**
     * Returns the number of nodes. For a lower triangle without headings this is only a lower bound, as it may go on
     * below the head.
     */
    int size() {
        return form.hasDiagonal() && headingsMatchRows() ? across().size() : sizeByCells();
    }

    /** Returns whether the rows grow by one cell each, as those of a lower triangle do. */
    boolean isLower() {
        return (form == Form.SQUARE || form.rowsLeftOut > 0)
                && rows.get(0).size() <= left + 1
                && rows.get(1).size() <= left + 2;
    }

    /** Returns the column headings without any cell in the corner, or an empty list if the costs have none. */
    List<String> across() {
        if (above.isEmpty()) {
            return List.of();
        }
        Row row = above.get(above.size() - 1);
        List<List<String>> candidates = IntStream.of(left, left - 1)
                .limit(hasRowNames ? 2 : 1)
                .filter(first -> row.size() >= first + 2
                        && (first == 0 || !row.hasNumber(first - 1) || (first == left && countsOverLargerCosts(row))))
                .mapToObj(first -> row.cells().subList(first, row.size()))
                .toList();
        Stream<List<String>> inOrder = candidates.stream()
                .filter(names -> Row.countUp(names)
                        ? names.size() >= sizeByCells() - (form.hasDiagonal() ? 0 : 1)
                        : names.size() == sizeByCells() && names.stream().noneMatch(NumberOrAngle::isNumber));
        return Stream.concat(candidates.stream().filter(this::matchRowNames), inOrder)
                .findFirst()
                .orElse(List.of());
    }

    /**
     * Returns whether a row with a number in the corner holds headings that count. Costs may count too, as for points along
     * a line, but then the triangle inequality would keep the costs below them small.
     */
    private boolean countsOverLargerCosts(Row row) {
        List<String> names = row.cells().subList(left, row.size());
        long larger = rows.get(0).cells().stream()
                .skip(left)
                .filter(cell -> MatrixSample.value(cell) > names.size() + 1)
                .count();
        return hasRowNames
                && names.size() >= SMALLEST
                && Row.countUp(names)
                && Row.countUp(down(left - 1))
                && 2 * larger > names.size();
    }

    /** Returns whether the first row and column are read as costs, although both count the nodes as headings would. */
    boolean mayStartWithHeadings() {
        List<String> first = rows.get(0).cells();
        return !hasRowNames
                && across().isEmpty()
                && first.size() > left + SMALLEST
                && Row.countUp(first.subList(left + 1, first.size()))
                && Row.countUp(down(left).subList(1, rows.size()));
    }

    /** Returns the rows above the costs and their headings. */
    List<Row> title() {
        return above.subList(0, above.size() - (across().isEmpty() ? 0 : 1));
    }

    /** Returns a row above the costs that has too many numbers to be a title or a line of sizes. */
    Optional<Row> strayRow() {
        return title().stream()
                .filter(row -> !row.isComment() && row.numbers() > SMALLEST && row.numbers() >= row.filled() - 1)
                .findFirst();
    }

    /** Returns whether the column headings match the row names. */
    boolean headingsMatchRows() {
        return matchRowNames(across());
    }

    /** The last rows of a longer table may look like a small matrix by chance. */
    private static boolean isEndOfLongerTable(List<Row> above, Row first) {
        return above.stream()
                .filter(row -> !row.isComment()
                        && row.size() == first.size()
                        && row.cells().stream().anyMatch(NumberOrAngle::isNumber))
                .skip(SMALLEST)
                .findAny()
                .isPresent();
    }

    private boolean showsDiagonal() {
        return form.hasDiagonal() && !rows.get(0).cell(left).isEmpty();
    }

    private boolean statesSize(int size) {
        return title().stream().anyMatch(row -> row.states(size));
    }

    private int sizeByCells() {
        return isLower() ? rows.size() + form.rowsLeftOut : Row.widest(rows) - left + form.columnsLeftOut;
    }

    /**
     * Returns whether there are as many rows as the form needs. Rows of two numbers below them, such as time windows,
     * do not count.
     */
    private boolean isComplete() {
        int wanted = size() - form.rowsLeftOut - form.columnsLeftOut;
        boolean more = sheet.head().size() >= Sheet.ROWS_OF_HEAD;
        boolean windows = wanted > 0
                && rows.size() > wanted
                && (more || rows.size() == 2 * wanted || wanted >= SMALLEST_IN_DOUBT)
                && !isTwoNumbers(rows.get(wanted - 1))
                && rows.stream().skip(wanted).allMatch(MatrixRegion::isTwoNumbers);
        boolean lastIsOnlyNamed = hasRowNames && rows.size() == wanted + form.columnsLeftOut;
        return (rows.size() == wanted || lastIsOnlyNamed || (more && rows.size() < wanted) || windows)
                && (form == Form.SQUARE || size() == sizeByCells())
                && hasForm(rows.size())
                && strayRow().isEmpty();
    }

    static boolean isTwoNumbers(Row row) {
        return row.size() == 2 && row.numbers() == 2;
    }

    /** Returns whether the first {@code count} rows have the lengths that the form requires. */
    private boolean hasForm(int count) {
        int first = rows.get(0).size();
        return IntStream.range(0, Math.min(count, rows.size())).allMatch(at -> {
            Row row = rows.get(at);
            return switch (form) {
                case SQUARE ->
                    isLower()
                            ? row.size() <= left + at + 1
                            : at != 2 || row.size() != first - 2 || rows.get(1).size() != first - 1;
                case LOWER_WITHOUT_DIAGONAL -> row.size() == left + at + 1;
                case UPPER_WITHOUT_DIAGONAL ->
                    row.size() == first && IntStream.range(left, left + at).noneMatch(row::hasNumber);
                case UPPER_RAGGED, UPPER_RAGGED_WITHOUT_DIAGONAL -> row.size() == first - at;
            };
        });
    }

    private boolean rowNamesArePlausible() {
        List<String> names = down(left - 1);
        boolean words = names.stream().noneMatch(name -> name.isEmpty() || NumberOrAngle.isNumber(name));
        return headingsMatchRows() || (form.rowsLeftOut == 0 && (words || Row.countUp(names)));
    }

    /** Returns whether these column headings name the same nodes as the column to the left of the costs. */
    private boolean matchRowNames(List<String> names) {
        if (!hasRowNames || names.isEmpty() || startsWithCosts(names)) {
            return false;
        }
        List<String> across = names.stream().map(MatrixRegion::key).toList();
        List<String> down = down(left - 1).stream().map(MatrixRegion::key).toList();
        if (across.contains("") || Set.copyOf(across).size() < across.size()) {
            return false;
        }
        if (form == Form.SQUARE && !names.stream().allMatch(NumberOrAngle::isNumber)) {
            List<String> first = down.subList(0, Math.min(down.size(), across.size()));
            return Set.copyOf(first).size() == first.size()
                    && Set.copyOf(across).containsAll(first)
                    && rows.get(1).size() <= left + names.size();
        }
        // Numeric names might match by chance, so they must be in the same order, and every row must have its column.
        int shift = form.rowsLeftOut - (down.get(0).equals(across.get(0)) ? 0 : form.columnsLeftOut);
        return down.size() <= across.size()
                && (down.size() >= across.size() - 1 || rows.size() > Sheet.ROWS_OF_HEAD / 2)
                && Set.copyOf(down).size() == down.size()
                && IntStream.range(Math.max(0, -shift), Math.min(down.size(), across.size() - shift))
                        .allMatch(at -> down.get(at).equals(across.get(at + shift)));
    }

    /**
     * Returns whether the supposed headings are really the first row of a symmetric matrix, which also matches the
     * first column. They are if the corner cell equals the next one on the diagonal, unless they are consecutive
     * numbers.
     */
    private boolean startsWithCosts(List<String> names) {
        Row heading = above.get(above.size() - 1);
        boolean consecutive = names.stream().allMatch(name -> name.matches("\\d{1,9}"))
                && IntStream.range(1, names.size())
                        .allMatch(at -> Integer.parseInt(names.get(at)) == Integer.parseInt(names.get(at - 1)) + 1);
        return !consecutive
                && !Row.countUp(names)
                && names.stream().skip(1).allMatch(NumberOrAngle::isNumber)
                && heading.cell(left - 1).equals(rows.get(0).cell(left));
    }

    /** Returns one column's cells in the rows of costs. */
    private List<String> down(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    private MatrixSample sample() {
        int count = Math.min(size(), rows.size() + form.rowsLeftOut + form.columnsLeftOut);
        return new MatrixSample(count, (from, to) -> {
            int at = from - form.rowsLeftOut;
            return at < 0 || at >= rows.size() ? "" : cell(rows.get(at), from, to);
        });
    }

    /** Returns the form in which a heading and a row name are compared. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
