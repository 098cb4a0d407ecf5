package org.achci.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Found;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Precedence;

/** A square of costs from a spreadsheet: a row is from, a column is to. Its names may run across, down, or both. */
final class CostTable {
    /** Two rows of two numbers are likelier two points. */
    private static final int SMALLEST_BARE = 3;

    private final Sheet sheet;
    private final List<String> across;
    private final int first;
    /** The column of the first cost. */
    private final int left;

    private final boolean namedDown;
    private final int size;
    private final List<String> down = new ArrayList<>();
    /** For each row, the column that has its name. */
    private final List<Integer> columnOf = new ArrayList<>();

    private final DecimalMark.Evidence evidence;

    private CostTable(Sheet sheet, List<String> across, int first, int left, boolean namedDown, int size) {
        this.sheet = sheet;
        this.across = across;
        this.first = first;
        this.left = left;
        this.namedDown = namedDown;
        this.size = size;
        this.evidence = new DecimalMark.Evidence(sheet.splitBy(Separator.SEMICOLON));
    }

    /** A header whose names also start the rows below it. */
    static Optional<CostTable> named(Sheet sheet) {
        // The header may have a cell over the names, or start right away with its own.
        return sheet.head().stream()
                .flatMap(row -> Stream.of(1, 0).flatMap(corner -> under(sheet, row, corner).stream()))
                .findFirst();
    }

    private static Optional<CostTable> under(Sheet sheet, Row header, int corner) {
        List<Row> below = sheet.below(header);
        int indent = below.isEmpty() ? 0 : below.get(0).indent();
        List<String> names = header.cells().subList(Math.min(header.size(), indent + corner), header.size());
        if (below.size() < 2 || names.size() < 2 || header.hasNumber(indent)) {
            return Optional.empty();
        }
        List<String> down = below.stream()
                .limit(names.size())
                .map(row -> key(row.cell(indent)))
                .toList();
        List<String> across = names.stream().map(CostTable::key).toList();
        // Numbers might match by chance, so they must match in order, and leave no row over.
        boolean match = names.stream().allMatch(Numeral::isOne)
                ? below.size() <= names.size() && across.subList(0, down.size()).equals(down)
                : Set.copyOf(across).containsAll(down);
        // Rows of another table may start alike too, but then they repeat a name, or have words where costs would be.
        boolean square = Set.copyOf(down).size() == down.size()
                && below.get(1).size() <= indent + 1 + names.size()
                && below.get(1).numbers() > 0;
        return match && square
                ? Optional.of(new CostTable(sheet, names, header.number() + 1, indent + 1, true, names.size()))
                : Optional.empty();
    }

    /** A square of numbers whose diagonal is 0 or empty, and whose first column does not count. */
    static Optional<CostTable> bare(Outline outline) throws IOException {
        List<Row> body = outline.body();
        int indent = body.stream().mapToInt(Row::indent).min().orElse(0);
        boolean namedDown = body.stream().noneMatch(row -> row.cell(indent).isEmpty() || row.hasNumber(indent));
        int left = indent + (namedDown ? 1 : 0);
        int size = body.stream().mapToInt(Row::size).max().orElse(0) - left;
        boolean counts = IntStream.range(0, body.size())
                .allMatch(at -> body.get(at).cell(left).equals(Integer.toString(at)));
        if (size < SMALLEST_BARE
                || counts
                || !IntStream.range(0, body.size())
                        .allMatch(at -> body.get(at).cell(left + at).matches("-?0*([.,]0*)?([eE][+-]?0+)?"))) {
            return Optional.empty();
        }
        AtomicInteger rows = new AtomicInteger();
        outline.sheet().rows(outline.first(), row -> rows.addAndGet(isRow(row) ? 1 : 0));
        List<String> across = outline.header()
                .map(row -> row.cells().subList(Math.min(left, row.size()), row.size()))
                .filter(names -> names.size() == size && !namedDown)
                .orElse(List.of());
        return rows.get() == size
                ? Optional.of(new CostTable(outline.sheet(), across, outline.first(), left, namedDown, size))
                : Optional.empty();
    }

    Found.Nodes read(String name) throws IOException {
        Line start = new Line(first, "");
        start.check(() -> Matrix.requireWithinLimit(size));
        sheet.rows(first, this::survey);
        if (down.size() != size) {
            throw start.error("the costs have " + size + " columns, but " + down.size() + " rows");
        }
        List<String> notes = new ArrayList<>();
        if (across.isEmpty() || !namedDown) {
            notes.add(
                    "The numbers make a square with nothing on its diagonal, and were read as a matrix of costs: a row is from, a column is to. If they are points, say so with "
                            + Columns.ADVICE + ".");
        }
        double[] entries = entries();
        if (mirror(entries)) {
            notes.add("Where a cost is missing, that of the way back is used.");
        }
        boolean ordering = IntStream.range(1, size).allMatch(row -> entries[row * size] == Matrix.FORBIDDEN);
        if (!ordering && Arrays.stream(entries).anyMatch(cost -> cost < 0)) {
            throw start.error(
                    "a cost is -1, which marks a constraint only where all of the first column has it, as in a SOP");
        }
        List<String> labels = namedDown ? down : across.isEmpty() ? Instance.numbers(size) : across;
        Matrix matrix = Matrix.scaled(size, entries, ordering);
        List<String> distinct = Ids.counted(labels);
        if (!ordering) {
            return new Found.Nodes(Instance.cloud(name, distinct, matrix), notes);
        }
        Precedence precedence = start.blame(() -> Precedence.of(distinct, matrix.constraints()));
        Instance path = start.blame(() -> new Instance(name, distinct, matrix, precedence, 0, size - 1, true, true));
        return new Found.Nodes(path, notes);
    }

    /** The first pass counts and checks, so that nothing is allocated for a table that is refused. */
    private void survey(Row row) {
        if (!isRow(row)) {
            return;
        }
        if (down.size() == size || row.size() > left + size) {
            throw new InputException("this row lies outside the square of " + size + " by " + size + " costs");
        }
        down.add(namedDown ? TableWriter.unguarded(row.cell(left - 1)) : "");
        int diagonal = diagonal(row, columnOf.size());
        if (columnOf.contains(diagonal)) {
            throw new InputException("a second row is called " + Line.quote(row.cell(left - 1)));
        }
        columnOf.add(diagonal);
        for (int column = 0; column < size; column++) {
            if (column != diagonal && !row.cell(left + column).isEmpty()) {
                evidence.add(row.line(), row.cell(left + column), "cost");
            }
        }
    }

    /** The column that has a row's own name, as the names may run in another order across than down. */
    private int diagonal(Row row, int index) {
        if (!namedDown || across.isEmpty() || key(across.get(index)).equals(key(row.cell(left - 1)))) {
            return index;
        }
        return IntStream.range(0, size)
                .filter(column -> key(across.get(column)).equals(key(row.cell(left - 1))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no column is called " + Line.quote(row.cell(left - 1)) + ", as this row is"));
    }

    private double[] entries() throws IOException {
        DecimalMark mark = evidence.mark();
        double[] entries = new double[size * size];
        AtomicInteger next = new AtomicInteger();
        sheet.rows(first, row -> {
            int from = isRow(row) ? next.getAndIncrement() : size;
            for (int to = 0; from < size && to < size; to++) {
                String cell = row.cell(left + columnOf.get(to));
                double cost = from == to ? 0 : cell.isEmpty() ? Double.NaN : mark.parse(cell);
                if (cost < 0 && cost != Matrix.FORBIDDEN) {
                    throw new InputException("the cost " + cell + " is negative");
                }
                entries[from * size + to] = cost;
            }
        });
        return entries;
    }

    /** Fills the gaps of a triangle, and returns whether there were any. */
    private boolean mirror(double[] entries) {
        boolean any = false;
        for (int at = 0; at < entries.length; at++) {
            if (Double.isNaN(entries[at])) {
                any = true;
                entries[at] = entries[at % size * size + at / size];
                if (Double.isNaN(entries[at])) {
                    throw new Line(first, "")
                            .error("there is no cost between rows " + (at / size + 1) + " and " + (at % size + 1)
                                    + " of the matrix, either way");
                }
            }
        }
        return any;
    }

    private static boolean isRow(Row row) {
        return !row.cells().equals(List.of("EOF")) && !(row.isComment() && row.numbers() == 0);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
