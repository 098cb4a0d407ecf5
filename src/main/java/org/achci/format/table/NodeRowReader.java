package org.achci.format.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.achci.format.table.ShapeMatch.Fit;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.Remarks;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** Reads the tables that have one node or one order in each row: points, places, stops and orders. */
record NodeRowReader(TableParts parts) {
    /** The headings of columns that limit a tour, as time windows and demands do. */
    private static final Pattern RULE =
            Pattern.compile("(?i)window|earliest|latest|deadline|demand|capacity|(?<![a-z])(ready|due|tw)(?![a-z])");

    /** Reads the rows with the roles that the user has given to the columns. */
    static Parsed readAs(List<Sheet> sheets, List<Column> given, Line start) {
        ColumnRoles.requireSound(given);
        List<Integer> coordinates = new ColumnRoles(given, List.of()).coordinates();
        TableParts parts = TableParts.find(sheets)
                .filter(found -> found.header().isPresent())
                .or(() -> TableParts.withNumbersIn(sheets, coordinates))
                .orElseThrow(() ->
                        start.unclearColumns("no row has numbers in the columns that are named as coordinates", ""));
        parts.requireTitle(above -> coordinates.stream().anyMatch(above::hasNumber));
        return new NodeRowReader(parts).read(ColumnRoles.given(given, parts.titles(parts.body())), false);
    }

    ShapeMatch match() {
        Fit fit =
                parts.namesPlaces() ? Fit.HEADED : ColumnGuesser.areJustPoints(parts.body()) ? Fit.WHOLE : Fit.PARTIAL;
        return new ShapeMatch("a point to each row", fit, () -> read(Optional.empty()));
    }

    Parsed read(Optional<TableShape> shape) {
        parts.requireTitle(
                above -> above.numbers() >= Math.max(1, parts.body().get(0).numbers() - 1));
        ColumnRoles columns = columns(shape);
        Remarks remarks = parts.sheet().remarks();
        String roles = "the columns were read as \"" + columns.asOption() + "\""
                + (columns.geographic() ? "" : ", on a plane") + ". To say otherwise, use ";
        if (parts.header().isEmpty()) {
            // A line of settings can look just like a point, so the note always shows the row that was taken as the
            // first node.
            Row first = parts.body().get(0);
            remarks.notes.add("The table has no header, so line " + first.number() + " (" + first.quoted()
                    + ") is the first row, and " + roles + "--skip, --as or " + ColumnRoles.ADVICE + ".");
        } else if (parts.guessed() || !parts.namesPlaces()) {
            remarks.notes.add(
                    (parts.guessed() ? "The headings do not stand one to a cell" : "The headings name no coordinates")
                            + ", so " + roles + ColumnRoles.ADVICE + ".");
        }
        return read(columns, parts.header().isEmpty());
    }

    Table.Preview preview(Optional<TableShape> shape, int count) {
        List<Row> rows = parts.body().stream().limit(count).toList();
        List<String> titles = parts.titles(rows);
        List<Column> roles;
        try {
            roles = columns(shape).roles();
        } catch (InputException e) {
            roles = List.of();
        }
        return new Table.Preview(
                titles,
                rows.stream().map(Row::cells).toList(),
                ColumnRoles.given(roles, titles).roles());
    }

    /**
     * Reads the rows.
     *
     * @param bare whether the roles were guessed from the numbers alone
     */
    private Parsed read(ColumnRoles columns, boolean bare) {
        UsedCells stops = UsedCells.read(parts, columns);
        Optional<Instance> paired =
                columns.orders() || columns.has(Column.AFTER) ? Optional.empty() : PairedStops.read(stops);
        Instance instance = paired.orElseGet(() -> columns.orders() ? OrderTable.read(stops) : PointTable.read(stops));
        ColumnRoles used = instance.constrained() ? columns : columns.unpaired();
        Remarks remarks = stops.remarks;
        if (!instance.constrained()) {
            ImpliedPairs.doubtOnColumns(used, parts.body(), instance.labels()).ifPresent(remarks.doubts::add);
        }
        Predicate<Row> mayBeNode = row -> bare && !row.numbersColumns() && !isBoxAround(row, instance);
        new Title(parts.above()).remark(stops.all.size(), instance.precedence().arcCount(), mayBeNode, remarks);
        if (bare) {
            ColumnGuesser.doubt(parts, columns, stops).ifPresent(remarks.doubts::add);
        }
        List<String> unused = used.unusedTitles();
        if (!unused.isEmpty()) {
            remarks.notes.add("Columns not used: " + String.join(", ", unused) + ".");
        }
        unused.stream().filter(RULE.asPredicate()).forEach(title -> remarks.unchecked.add("the column " + title));
        return new Parsed.Nodes(instance);
    }

    /** Returns whether a row gives two corners between which all the nodes lie. */
    private static boolean isBoxAround(Row row, Instance instance) {
        double[] box = row.cells().stream().mapToDouble(MatrixSample::value).toArray();
        return box.length == 4
                && instance.geometry().positions().stream()
                        .allMatch(at -> box[0] <= at.x() && box[1] <= at.y() && at.x() <= box[2] && at.y() <= box[3]);
    }

    private ColumnRoles columns(Optional<TableShape> shape) {
        boolean orders = shape.equals(Optional.of(TableShape.ORDERS));
        boolean byHeader = parts.header().isPresent() && (shape.isEmpty() || parts.namesPlaces());
        ColumnRoles columns = byHeader ? headed(parts.header().orElseThrow()) : ColumnGuesser.of(parts, shape);
        if (orders && !columns.orders()) {
            return ColumnGuesser.of(parts, shape);
        }
        return shape.isEmpty() || orders ? columns : columns.withOnePlace(shape.get() == TableShape.PLACES);
    }

    private ColumnRoles headed(Row row) {
        if (row.size() == 0) {
            throw new HeaderReader(row.line(), row.line().cleaned().fields())
                    .unclearColumns("the words of the header cannot be matched to the "
                            + parts.body().get(0).size() + " cells below");
        }
        HeaderReader header = new HeaderReader(row.line(), row.cells());
        ColumnRoles columns = header.columns();
        if (columns.orders() && columns.of(Column.NAME) == ColumnRoles.NONE) {
            // A column with repeated values, such as a region's id, cannot label the orders.
            for (int column : header.possibleNames()) {
                if (columns.roles().get(column) == Column.UNUSED && parts.neverRepeats(column)) {
                    return columns.with(column, Column.NAME);
                }
            }
        }
        boolean nameFirst = !header.plain() && row.size() == 3 && columns.of(Column.UNUSED) == 0 && parts.holdsIds(0);
        return nameFirst ? columns.with(0, Column.NAME) : columns;
    }
}
