package org.achci.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.format.text.Remarks;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Precedence;

/**
 * Reads the matrix in a region of a sheet. Each row holds the costs from one node, and each column the costs to one.
 */
final class MatrixReader {
    /** No trip takes more days than this, and the dates that a spreadsheet makes of numbers are far larger. */
    private static final int LONGEST_TRIP = 366;

    private final MatrixRegion region;
    private final Line start;
    private final List<String> across;

    /** Whether columns are matched to rows by name and not by position. */
    private final boolean anyOrder;

    /** Whether the table is a lower triangle, whose size is known only after its last row. */
    private final boolean growing;

    private final DecimalMark.Evidence evidence;
    private final Remarks remarks;

    private int size;

    /** The number of last rows, and of last columns, that hold totals and are left out: 0 or 1. */
    private final int totals;

    /** The number of rows of two numbers below the costs, which are time windows or pairs of nodes. */
    private int rowsOfTwo;

    private boolean couldBePairs = true;

    /** The first line with a cost of −1. */
    private Optional<Line> firstForbidden = Optional.empty();

    private final List<String> down = new ArrayList<>();
    private final List<String> diagonal = new ArrayList<>();

    /** For each node in the order of the rows, the column that is headed by its name. */
    private final List<Integer> columnOf = new ArrayList<>();

    /** Whether there is any cost, as opposed to padding, above the diagonal, and whether there is any below it. */
    private boolean upper;

    private boolean lower;

    private MatrixReader(MatrixRegion region, int totals) {
        this.totals = totals;
        this.region = region;
        this.remarks = region.sheet().remarks();
        this.start = region.rows().get(0).line();
        this.across = region.across().subList(0, Math.max(0, region.across().size() - totals));
        this.anyOrder = region.headingsMatchRows() && region.form() == MatrixRegion.Form.SQUARE;
        this.growing = region.isLower() && !anyOrder;
        this.size = region.size() - totals;
        this.evidence = new DecimalMark.Evidence(region.sheet());
    }

    static Parsed read(MatrixRegion region) {
        region.strayRow().ifPresent(row -> {
            throw row.line().error("these numbers are neither sizes, headings nor a row of the costs below them");
        });
        MatrixReader table = new MatrixReader(region, 0);
        table.survey();
        double[] entries = table.entries();
        if (table.endsInTotals(entries)) {
            // The totals hid whether the rest is a triangle, so the rest is read afresh.
            table = new MatrixReader(region, 1);
            table.survey();
            entries = table.entries();
            table.remarks.notes.add("Not used: the last row and the last column, which hold totals.");
        } else if (table.lastIsCalledTotal()) {
            table.remarks.doubts.add(
                    "The last row and column are headed as totals, but are not the sums, so they are read as a node.");
        }
        return table.instance(entries);
    }

    /** A node's costs may be the sums by chance, so totals also need their heading, or a grand total in the corner. */
    private boolean endsInTotals(double[] entries) {
        String corner = diagonal.get(diagonal.size() - 1);
        boolean grandTotal =
                NumberOrAngle.isNumber(corner) && !MatrixSample.isPadding(corner) && !corner.equals(diagonal.get(0));
        return size > 2
                && upper
                && lower
                && columnOf.size() == size
                && columnOf.get(size - 1) == size - 1
                && (lastIsCalledTotal() || grandTotal)
                && Totals.areLastRowAndColumn(entries, size);
    }

    private boolean lastIsCalledTotal() {
        return Stream.of(down, across).anyMatch(names -> names.size() == size && Totals.isHeading(names.get(size - 1)));
    }

    /** Counts and checks the rows in a first pass, so that no matrix is allocated for a table that is refused. */
    private void survey() {
        start.check(() -> Matrix.requireWithinLimit(size));
        visit(this::survey);
        int wanted = size - region.form().rowsLeftOut - region.form().columnsLeftOut;
        if (down.size() < wanted) {
            String unmatched = IntStream.range(0, anyOrder ? size : 0)
                    .filter(column -> !columnOf.contains(column))
                    .mapToObj(column -> ": no row is called " + Line.quote(across.get(column)))
                    .findFirst()
                    .orElse("");
            throw start.error("the costs have " + size + " columns, but " + down.size() + " rows" + unmatched);
        }
        if (rowsOfTwo != 0 && rowsOfTwo != size && !couldBePairs) {
            throw start.error("below the costs of " + size + " nodes stand " + Numbers.count(rowsOfTwo, "row")
                    + " of two numbers, which are neither a time window for each node nor pairs of nodes; delete them");
        }
    }

    private void survey(Row row, int from) {
        size = growing ? Math.max(size, from + 1) : size;
        Matrix.requireWithinLimit(size);
        if (from >= size - region.form().columnsLeftOut && MatrixRegion.isTwoNumbers(row)) {
            rowsOfTwo++;
            couldBePairs &= !row.cell(0).equals(row.cell(1))
                    && row.cells().stream()
                            .allMatch(cell -> cell.matches("\\d{1,9}") && Integer.parseInt(cell) <= size);
            return;
        }
        if (totals > 0 && from == size) {
            return;
        }
        int columns = growing
                ? from + 1 - region.form().rowsLeftOut
                : size - region.form().firstColumn(from);
        if (from >= size || row.size() > region.left() + columns + totals) {
            throw new InputException("this row lies outside the "
                    + (growing ? "triangle of" : "square of " + size + " by " + size) + " costs");
        }
        if (region.sheet().splitBy(Separator.BLANKS) && !region.isLower() && row.size() < region.left() + columns) {
            throw new InputException(
                    "this row lacks a cost, and between blanks there is no telling which; write 0 or - in its place");
        }
        String name = region.hasRowNames() ? row.cell(region.left() - 1) : "";
        int own = anyOrder ? columnCalled(name, from) : from;
        down.add(TableWriter.unguarded(name));
        diagonal.add(region.cell(row, from, own));
        columnOf.add(own);
        for (int column = 0; column < (growing ? from : size); column++) {
            int at = region.column(from, column);
            String cell = Row.requireValue(column == own ? "" : row.numberText(at));
            if (Numbers.isDigits(cell)
                    ? cell.charAt(0) != '0' || !MatrixSample.isPadding(cell)
                    : !MatrixSample.isPadding(cell)) {
                evidence.add(row.line(), cell, "cost");
                if (row.hasDays(at)) {
                    takeDays(row, at);
                }
                upper |= column > own;
                lower |= column < own;
            }
        }
    }

    private void takeDays(Row row, int column) {
        if (MatrixSample.value(row.cell(column)) > LONGEST_TRIP) {
            row.doubtDate(column, "cost", remarks);
        } else if (remarks.isFirst("time")) {
            remarks.notes.add(
                    "A cost on line " + row.number() + " is formatted as a time, so it is read as a number of days: "
                            + row.cell(column) + ". For minutes, multiply by 1440 and format the cells as numbers.");
        }
    }

    /** Returns the column that is headed by a row's name. The columns may be in another order than the rows. */
    private int columnCalled(String name, int likeliest) {
        int column = IntStream.concat(IntStream.of(likeliest), IntStream.range(0, size))
                .filter(at -> MatrixRegion.key(across.get(at)).equals(MatrixRegion.key(name)))
                .findFirst()
                .orElseThrow(() -> new InputException("no column is called " + Line.quote(name) + ", as this row is"));
        if (columnOf.contains(column)) {
            throw new InputException("a second row is called " + Line.quote(name));
        }
        return column;
    }

    /** Returns the costs row by row, with NaN where there is none. */
    private double[] entries() {
        DecimalMark mark = evidence.mark(false);
        double[] entries = new double[size * size];
        Arrays.fill(entries, Double.NaN);
        visit((row, from) -> {
            for (int to = 0; from < size && to < size; to++) {
                int column = anyOrder ? columnOf.get(to) : to;
                String cell = row.numberText(region.column(from, column));
                boolean padding = upper != lower && upper == (column < (anyOrder ? columnOf.get(from) : from));
                if (from != to && !padding && !cell.isEmpty()) {
                    entries[from * size + to] = Numbers.requireCost(mark.parse(cell), true);
                    if (entries[from * size + to] < 0 && firstForbidden.isEmpty()) {
                        firstForbidden = Optional.of(row.line());
                    }
                }
            }
        });
        IntStream.range(0, size).forEach(node -> entries[node * size + node] = 0);

        return entries;
    }

    /** Fills each gap with the cost of the way back, and returns whether there were any. */
    private boolean mirror(double[] entries) {
        boolean any = false;
        for (int at = 0; at < entries.length; at++) {
            if (Double.isNaN(entries[at])) {
                any = true;
                entries[at] = entries[at % size * size + at / size];
                if (Double.isNaN(entries[at])) {
                    throw start.error("there is no cost between rows " + (at / size + 1) + " and " + (at % size + 1)
                            + " of the matrix, either way");
                }
            }
        }
        return any;
    }

    private Parsed instance(double[] entries) {
        if (mirror(entries)) {
            remarks.notes.add("Where a cost is missing, as in a triangle, that of the way back is used.");
        }
        boolean ordering = IntStream.range(1, size).allMatch(row -> entries[row * size] == Matrix.FORBIDDEN);
        if (!ordering && firstForbidden.isPresent()) {
            throw firstForbidden
                    .get()
                    .error("a cost is -1, which marks a constraint only where all of the first column has it, as in a"
                            + " SOP");
        }
        if (!region.headingsMatchRows()) {
            remarks.notes.add("The numbers were read as a matrix of costs between " + size
                    + " nodes: a row is from, a column is to. If they are points, say so with --as points or "
                    + ColumnRoles.ADVICE + ".");
        }
        new Title(region.title()).remark(size, 0, row -> false, remarks);

        if (region.mayStartWithHeadings()) {
            remarks.doubts.add(
                    "The first row and column count up, but are read as costs. If they are headings, write a word in"
                            + " the corner.");
        }
        if (rowsOfTwo > 0 && couldBePairs) {
            remarks.doubts.add(
                    "The pairs below the costs are not read. For constraints, write the costs as a TSPLIB file, and"
                            + " the pairs in its PRECEDENCE_SECTION.");
        } else if (rowsOfTwo > 0) {
            remarks.notes.add("Not used: the time windows below the costs.");
            remarks.unchecked.add("time windows");
        }
        String name = region.sheet().name();
        Matrix matrix = Matrix.scaled(size, entries, ordering);
        List<String> labels = Ids.unique(labels());
        Instance instance = start.blame(() -> ordering
                ? new Instance(
                        name, labels, matrix, Precedence.of(labels, matrix.constraints()), 0, size - 1, true, true)
                : Instance.cloud(name, labels, matrix));
        return new Parsed.Nodes(instance);
    }

    /**
     * Returns the labels from the row names, the headings or the diagonal. Names that merely number the nodes are the
     * last choice.
     */
    private List<String> labels() {
        List<String> rows = new ArrayList<>(region.hasRowNames() ? down : List.of());
        if (region.headingsMatchRows() && rows.size() < size) {
            boolean first = region.form().rowsLeftOut > 0;
            rows.add(first ? 0 : rows.size(), across.get(first ? 0 : across.size() - 1));
        }
        boolean namedOnDiagonal =
                Set.copyOf(diagonal).size() == size && diagonal.stream().noneMatch(NumberOrAngle::isNumber);
        // In a blank-separated file the headings may as well be a title, and tours for such files refer to nodes by
        // number.
        List<String> headings = region.sheet().splitBy(Separator.BLANKS) ? List.of() : across;
        return Stream.of(rows, headings, namedOnDiagonal ? diagonal : Instance.numbers(size))
                .filter(names -> names.size() == size)
                .min(Comparator.comparing(names -> Row.countUp(
                        names.stream().map(each -> each.replaceFirst("^V", "")).toList())))
                .orElseThrow();
    }

    /** Passes each row of costs to the visitor, with the node that its costs are from. */
    private void visit(ObjIntConsumer<Row> visitor) {
        AtomicInteger from = new AtomicInteger(region.form().rowsLeftOut);
        region.sheet().rows(region.rows().get(0).index(), row -> {
            if (!row.isRemark()) {
                visitor.accept(row, from.getAndIncrement());
            }
        });
    }
}
