package org.achci.format.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.table.Claim.Fit;

/**
 * One way in which costs could lie in a sheet.
 *
 * @param above the rows of the head that come before the costs
 * @param rows the other rows of the head
 * @param left the column in which the costs start
 * @param namedDown whether the column before that names the rows
 */
record CostFrame(Sheet sheet, List<Row> above, List<Row> rows, int left, boolean namedDown, Form form) {
    /** Two rows of two numbers are likelier two points. */
    private static final int SMALLEST = 3;

    /** Three columns may be an id and two coordinates, so a frame with a flaw or a doubt must be larger to count. */
    private static final int SMALLEST_IN_DOUBT = 4;

    /** Tables of points are hardly ever square and as wide as this. */
    private static final int WIDER_THAN_POINTS = 8;

    /** Where a row's first cell lies in the whole matrix. */
    enum Form {
        /** Also a triangle that is padded to a square, and a lower one with its diagonal. */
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

    /** Returns the frame that fits best. Its fit may be none, which matters only if the user insists on a matrix. */
    static Optional<CostFrame> nearest(List<Sheet> sheets) {
        Comparator<CostFrame> better = Comparator.comparing(CostFrame::fit)
                .thenComparing(CostFrame::addsUp)
                .thenComparing(CostFrame::showsDiagonal);
        List<CostFrame> ofEachSheet = sheets.stream()
                .flatMap(sheet -> IntStream.range(0, sheet.head().size() - 1)
                        .boxed()
                        .flatMap(top -> startingAt(sheet, top))
                        .filter(frame -> frame.sample().isMostlyCosts())
                        .max(better)
                        .stream())
                .toList();
        // The first separator that does is kept, since splitting at blanks would lose the empty cells between tabs.
        return ofEachSheet.stream()
                .filter(frame -> frame.fit().compareTo(Fit.WHOLE) >= 0 && frame.addsUp())
                .findFirst()
                .or(() -> ofEachSheet.stream().max(better));
    }

    private static Stream<CostFrame> startingAt(Sheet sheet, int top) {
        List<Row> head = sheet.head();
        List<Row> rows = head.stream().skip(top).filter(row -> !row.isRemark()).toList();
        int indent = rows.stream().mapToInt(Row::indent).min().orElse(0);
        Stream<Boolean> namedDown = rows.size() < 2 || head.get(top).isRemark() ? Stream.of() : Stream.of(false, true);
        return namedDown
                .flatMap(named -> Stream.of(Form.values())
                        .map(form -> new CostFrame(
                                sheet, head.subList(0, top), rows, indent + (named ? 1 : 0), named, form)))
                .filter(frame -> !frame.isTail()
                        && frame.hasForm(SMALLEST_IN_DOUBT)
                        && (!frame.namedDown || frame.hasNamesDown()));
    }

    Fit fit() {
        CostSample sample = sample();
        int size = size();
        boolean marked = !form.hasDiagonal() || sample.hasIdleDiagonal();
        if (down(left).stream().noneMatch(CostSample::couldBeCost)) {
            // A list of edges has a second column of names, and its first rows may match across and down by chance.
            return Fit.NONE;
        }
        if (crossed()) {
            // Under the headings 0 and 1, with rows numbered alike, there may as well be two points.
            return marked
                            || (size >= SMALLEST_IN_DOUBT && Row.count(across()))
                            || !across().stream().allMatch(Numeral::isOne)
                    ? Fit.CROSSED
                    : Fit.NONE;
        }
        boolean idsFirst = !namedDown
                && Row.count(down(left))
                && (!form.hasDiagonal() || !marked || (size == SMALLEST && !isLower()));
        boolean headingsFirst = rows.get(0).size() >= SMALLEST
                && Row.count(rows.get(0).cells())
                && !(form.hasDiagonal()
                        && cell(rows.get(1), 1, 1).equals(rows.get(0).cell(0)));
        if (size < SMALLEST || idsFirst || headingsFirst) {
            return Fit.NONE;
        }
        if (!addsUp()) {
            return marked && Math.min(size, rows.size() + 1) >= SMALLEST_IN_DOUBT ? Fit.FLAWED : Fit.NONE;
        }
        boolean stated = statesSize(size) && size >= SMALLEST_IN_DOUBT;
        if (marked || sample.isSymmetric() || rows.size() > size || (stated && sample.isTriangle())) {
            return rows.size() < SMALLEST && !(statesSize(size) && above.size() == 1) ? Fit.LEFTOVER : Fit.WHOLE;
        }
        return (stated || size >= WIDER_THAN_POINTS) && !sample.isTriangle() ? Fit.LEFTOVER : Fit.NONE;
    }

    /** Returns the cell that has the cost between two nodes, where this row is that of the first. */
    String cell(Row row, int from, int to) {
        return row.cell(column(from, to));
    }

    /** Returns the sheet's column that has the cost between two nodes, or {@link Columns#NONE} if the form leaves it out. */
    int column(int from, int to) {
        return to < form.firstColumn(from) ? Columns.NONE : left + to - form.firstColumn(from);
    }

    /** Returns the number of nodes. A lower triangle that no heading measures may go on below the head. */
    int size() {
        return form.hasDiagonal() && crossed() ? across().size() : sizeByCells();
    }

    boolean isLower() {
        return (form == Form.SQUARE || form.rowsLeftOut > 0)
                && rows.get(0).size() <= left + 1
                && rows.get(1).size() <= left + 2;
    }

    /** Returns the headings over the costs, with or without a cell in the corner, or else an empty list. */
    List<String> across() {
        if (above.isEmpty()) {
            return List.of();
        }
        Row row = above.get(above.size() - 1);
        List<List<String>> candidates = IntStream.of(left, left - 1)
                .limit(namedDown ? 2 : 1)
                .filter(first -> row.size() >= first + 2
                        && (first == 0 || !row.hasNumber(first - 1) || (first == left && countsOverLargerCosts(row))))
                .mapToObj(first -> row.cells().subList(first, row.size()))
                .toList();
        Stream<List<String>> inOrder = candidates.stream()
                .filter(names -> Row.count(names)
                        ? names.size() >= sizeByCells() - (form.hasDiagonal() ? 0 : 1)
                        : names.size() == sizeByCells() && names.stream().noneMatch(Numeral::isOne));
        return Stream.concat(candidates.stream().filter(this::matchesDown), inOrder)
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
                .filter(cell -> CostSample.value(cell) > names.size() + 1)
                .count();
        return namedDown
                && names.size() >= SMALLEST
                && Row.count(names)
                && Row.count(down(left - 1))
                && 2 * larger > names.size();
    }

    /** Returns a note if the first row and column both count from a number in the corner, and so may be headings or costs. */
    Optional<String> noteOnCountingEdges() {
        if (crossed()
                && above.get(above.size() - 1).hasNumber(left - 1)
                && above.get(above.size() - 1).size() == left + size()) {
            return Optional.of(
                    "The first row and column count the nodes, so they were read as headings. If they are costs, add a row and a column of names.");
        }
        List<String> first = rows.get(0).cells();
        boolean counting = !namedDown
                && across().isEmpty()
                && first.size() > left + SMALLEST
                && Row.count(first.subList(left + 1, first.size()))
                && Row.count(down(left).subList(1, rows.size()));
        return counting
                ? Optional.of(
                        "The first row and column count up, but were read as costs. If they are headings, write a word in the corner.")
                : Optional.empty();
    }

    /** Returns the rows above the costs and their headings. */
    List<Row> title() {
        return above.subList(0, above.size() - (across().isEmpty() ? 0 : 1));
    }

    /** Returns a row of the title that is too full of numbers to be a title or to give sizes. */
    Optional<Row> strayRow() {
        return title().stream()
                .filter(row -> !row.isComment() && row.numbers() > SMALLEST && row.numbers() >= row.filled() - 1)
                .findFirst();
    }

    boolean crossed() {
        return matchesDown(across());
    }

    /** The last rows of any long table may look like a small matrix by chance. */
    private boolean isTail() {
        return above.stream()
                        .filter(row ->
                                !row.isComment() && row.size() == rows.get(0).size() && row.numbers() > 0)
                        .count()
                > SMALLEST;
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

    /** Returns whether the rows are as many as the columns, but for the time windows of a TSPTW file. */
    private boolean addsUp() {
        int wanted = size() - form.rowsLeftOut - form.columnsLeftOut;
        boolean more = sheet.head().size() >= Sheet.ROWS_OF_HEAD;
        boolean windows = wanted > 0
                && rows.size() > wanted
                && (more || rows.size() == 2 * wanted || wanted >= SMALLEST_IN_DOUBT)
                && !isWindow(rows.get(wanted - 1))
                && rows.stream().skip(wanted).allMatch(CostFrame::isWindow);
        boolean lastIsOnlyNamed = namedDown && rows.size() == wanted + form.columnsLeftOut;
        return (rows.size() == wanted || lastIsOnlyNamed || (more && rows.size() < wanted) || windows)
                && (form == Form.SQUARE || size() == sizeByCells())
                && hasForm(rows.size())
                && strayRow().isEmpty();
    }

    static boolean isWindow(Row row) {
        return row.size() == 2 && row.numbers() == 2;
    }

    /** Returns whether so many of the first rows start and end where the form has it. */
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

    private boolean hasNamesDown() {
        List<String> names = down(left - 1);
        boolean words = names.stream().noneMatch(name -> name.isEmpty() || Numeral.isOne(name));
        return crossed() || (form.rowsLeftOut == 0 && (words || Row.count(names)));
    }

    private boolean matchesDown(List<String> names) {
        if (!namedDown || names.isEmpty() || startsWithCosts(names)) {
            return false;
        }
        List<String> across = names.stream().map(CostFrame::key).toList();
        List<String> down = down(left - 1).stream().map(CostFrame::key).toList();
        if (across.contains("") || Set.copyOf(across).size() < across.size()) {
            return false;
        }
        if (form == Form.SQUARE && !names.stream().allMatch(Numeral::isOne)) {
            List<String> first = down.subList(0, Math.min(down.size(), across.size()));
            return Set.copyOf(first).size() == first.size()
                    && Set.copyOf(across).containsAll(first)
                    && rows.get(1).size() <= left + names.size();
        }
        // Numbers might match by chance, so they must match in order, and leave no row over.
        int shift = form.rowsLeftOut - (down.get(0).equals(across.get(0)) ? 0 : form.columnsLeftOut);
        return down.size() <= across.size()
                && (down.size() >= across.size() - 1 || rows.size() > Sheet.ROWS_OF_HEAD / 2)
                && Set.copyOf(down).size() == down.size()
                && IntStream.range(Math.max(0, -shift), Math.min(down.size(), across.size() - shift))
                        .allMatch(at -> down.get(at).equals(across.get(at + shift)));
    }

    /**
     * In a symmetric matrix the first row matches the first column, just as headings would. They are costs if the corner
     * is spelt like the rest of the diagonal, unless they are consecutive.
     */
    private boolean startsWithCosts(List<String> names) {
        Row heading = above.get(above.size() - 1);
        boolean consecutive = names.stream().allMatch(name -> name.matches("\\d{1,9}"))
                && IntStream.range(1, names.size())
                        .allMatch(at -> Integer.parseInt(names.get(at)) == Integer.parseInt(names.get(at - 1)) + 1);
        return !consecutive
                && !Row.count(names)
                && names.stream().skip(1).allMatch(Numeral::isOne)
                && heading.cell(left - 1).equals(rows.get(0).cell(left));
    }

    private List<String> down(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    private CostSample sample() {
        int count = Math.min(size(), rows.size() + form.rowsLeftOut + form.columnsLeftOut);
        return new CostSample(count, (from, to) -> {
            int at = from - form.rowsLeftOut;
            return at < 0 || at >= rows.size() ? "" : cell(rows.get(at), from, to);
        });
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
