package org.achci.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.format.table.Claim.Fit;
import org.achci.format.text.Found;
import org.achci.format.text.Line;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** Reads the tables that have one node or one order in each row: points, places, stops and orders. */
record NodeRows(String name, Outline outline) {
    static Optional<NodeRows> find(String name, List<Sheet> sheets) {
        return Outline.find(sheets).map(outline -> new NodeRows(name, outline));
    }

    /** Reads the rows with the roles that the user has given to the columns. */
    static Found readAs(String name, List<Sheet> sheets, List<Column> given, Line start) throws IOException {
        Columns.requireSound(given);
        List<Integer> coordinates = new Columns(given, List.of()).coordinates();
        Outline outline = Outline.find(sheets)
                .filter(found -> found.header().isPresent())
                .or(() -> Outline.withNumbersIn(sheets, coordinates))
                .orElseThrow(() ->
                        start.unclearColumns("no row has numbers in the columns that are named as coordinates", ""));
        outline.requireTitle(above -> coordinates.stream().anyMatch(above::hasNumber));
        return new NodeRows(name, outline)
                .read(Columns.given(given, outline.titles(outline.body())), new ArrayList<>());
    }

    Claim claim() {
        Fit fit = outline.namesPlaces()
                ? Fit.HEADED
                : BareColumns.leaveNothingOver(outline.body()) ? Fit.WHOLE : Fit.LEFTOVER;
        return new Claim("a point to each row", fit, () -> read(Optional.empty()));
    }

    Found read(Optional<TableShape> shape) throws IOException {
        outline.requireTitle(
                above -> above.numbers() >= Math.max(1, outline.body().get(0).numbers() - 1));
        Columns columns = columns(shape);
        List<String> notes = new ArrayList<>();
        String roles = "the columns were read as \"" + columns.spelt() + "\""
                + (columns.geographic() ? "" : ", on a plane") + ". To say otherwise, use ";
        if (outline.header().isEmpty()) {
            // A line of settings can look just like a point, so the note always shows the row that was taken as the
            // first node.
            Row first = outline.body().get(0);
            notes.add("The table has no header, so line " + first.number() + " (" + first.quoted()
                    + ") is the first row, and " + roles + "--skip, --as or " + Columns.ADVICE + ".");
        } else if (outline.guessed() || !outline.namesPlaces()) {
            notes.add(
                    (outline.guessed() ? "The headings do not stand one to a cell" : "The headings name no coordinates")
                            + ", so " + roles + Columns.ADVICE + ".");
        }
        return read(columns, notes);
    }

    Table.Preview preview(Optional<TableShape> shape, int count) throws IOException {
        List<Row> rows = outline.body().stream().limit(count).toList();
        List<String> titles = outline.titles(rows);
        List<Column> roles;
        try {
            roles = columns(shape).roles();
        } catch (InputException e) {
            roles = List.of();
        }
        return new Table.Preview(
                titles,
                rows.stream().map(Row::cells).toList(),
                Columns.given(roles, titles).roles());
    }

    private Found read(Columns columns, List<String> notes) throws IOException {
        Stops stops = Stops.read(outline, columns);
        Optional<Instance> paired = PairedStops.read(name, stops);
        Instance instance =
                paired.orElseGet(() -> columns.orders() ? OrderTable.read(name, stops) : PointTable.read(name, stops));
        notes.addAll(outline.notesOnTitle(stops.all.size()));
        List<String> unused = (paired.isPresent() ? columns : columns.unpaired()).unusedTitles();
        if (!unused.isEmpty()) {
            notes.add("Columns not used: " + String.join(", ", unused) + ".");
        }
        notes.addAll(stops.notes);
        if (!instance.constrained()) {
            stops.noteOnUnreadPairs().ifPresent(notes::add);
        }
        return new Found.Nodes(instance, notes);
    }

    private Columns columns(Optional<TableShape> shape) throws IOException {
        boolean orders = shape.equals(Optional.of(TableShape.ORDERS));
        boolean byHeader = outline.header().isPresent() && (shape.isEmpty() || outline.namesPlaces());
        Columns columns = byHeader ? headed(outline.header().orElseThrow()) : BareColumns.of(outline, shape);
        if (orders && !columns.orders()) {
            return BareColumns.of(outline, shape);
        }
        return shape.isEmpty() || orders ? columns : columns.withOnePlace(shape.get() == TableShape.PLACES);
    }

    private Columns headed(Row row) throws IOException {
        if (row.size() == 0) {
            throw new Header(row.line(), row.line().cleaned().fields())
                    .unclearColumns("the words of the header cannot be matched to the "
                            + outline.body().get(0).size() + " cells below");
        }
        Header header = new Header(row.line(), row.cells());
        Columns columns = header.columns();
        if (columns.orders() && columns.of(Column.NAME) == Columns.NONE) {
            // A column with repeated values, such as a region's id, cannot label the orders.
            for (int column : header.possibleNames()) {
                if (columns.roles().get(column) == Column.UNUSED && outline.neverRepeats(column)) {
                    return columns.with(column, Column.NAME);
                }
            }
        }
        boolean nameFirst = !header.plain()
                && row.size() == 3
                && columns.of(Column.UNUSED) == 0
                && BareColumns.holdsIds(outline, 0);
        return nameFirst ? columns.with(0, Column.NAME) : columns;
    }
}
