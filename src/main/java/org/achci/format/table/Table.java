package org.achci.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.achci.format.text.Found;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Text;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** Reads a table of points, orders or costs, from text or from a workbook. Every guess is reported in a note. */
public final class Table {
    private static final int ROWS_OF_PREVIEW = 8;

    /**
     * The first rows of a table, for a user who is to name its columns.
     *
     * @param titles the heading of each column, which is empty if it has none
     * @param roles the role that each column would get by default
     */
    public record Preview(List<String> titles, List<List<String>> rows, List<Column> roles) {}

    private final String name;
    /** The ways to split one text, or a workbook's one sheet. */
    private final List<Sheet> sheets;

    Table(String name, List<Sheet> sheets) {
        this.name = name;
        this.sheets = sheets;
    }

    public static Table of(Text text) {
        return new Table(
                text.stem(),
                Stream.of(Separator.values())
                        .<Sheet>map(separator -> new TextSheet(text, separator))
                        .toList());
    }

    /** Reads the table with the given roles for its columns. If the list is empty, the roles are detected. */
    public Found.Nodes read(List<Column> given) throws IOException {
        if (!given.isEmpty()) {
            return readAs(given);
        }
        Optional<CostTable> costs = namedCosts();
        if (costs.isPresent()) {
            return costs.get().read(name);
        }
        Outline outline = Outline.find(sheets).orElseThrow(this::noTable);
        costs = namesPlaces(outline) ? Optional.empty() : CostTable.bare(outline);
        if (costs.isPresent()) {
            return costs.get().read(name);
        }
        if (outline.header().isEmpty()) {
            int numbers = outline.body().get(0).numbers();
            requireTitle(outline, above -> above.numbers() >= Math.max(1, numbers - 1));
        }
        Columns columns = columns(outline);
        List<String> notes = new ArrayList<>();
        if (outline.header().isEmpty() || outline.guessed()) {
            notes.add((outline.guessed() ? "The headings do not stand one to a cell" : "The table has no header")
                    + ", so the columns were read as \"" + columns.spelt() + "\""
                    + (columns.geographic() ? "" : ", on a plane") + ". To say otherwise, use " + Columns.ADVICE + ".");
        }
        return read(outline, columns, notes);
    }

    public Preview preview() throws IOException {
        Outline outline = Outline.find(sheets).orElseThrow(this::noTable);
        List<Row> rows = outline.body().stream().limit(ROWS_OF_PREVIEW).toList();
        List<String> titles = padded(outline, rows);
        List<Column> roles;
        try {
            roles = columns(outline).roles();
        } catch (InputException e) {
            roles = List.of();
        }
        return new Preview(
                titles,
                rows.stream().map(Row::cells).toList(),
                Columns.given(roles, titles).roles());
    }

    /** Whether it has a header that leaves no doubt that this is the table. */
    boolean isHeaded() {
        return namedCosts().isPresent()
                || Outline.find(sheets).filter(Table::namesPlaces).isPresent();
    }

    boolean hasNumbers() {
        return Outline.find(sheets).isPresent();
    }

    private Optional<CostTable> namedCosts() {
        return sheets.stream().flatMap(sheet -> CostTable.named(sheet).stream()).findFirst();
    }

    private Found.Nodes readAs(List<Column> given) throws IOException {
        Columns.requireSound(given);
        List<Integer> coordinates = new Columns(given, List.of()).coordinates();
        Outline outline = Outline.find(sheets)
                .filter(found -> found.header().isPresent())
                .or(() -> Outline.withNumbersIn(sheets, coordinates))
                .orElseThrow(() ->
                        start().unclearColumns("no row has numbers in the columns that are named as coordinates", ""));
        if (outline.header().isEmpty()) {
            requireTitle(outline, above -> coordinates.stream().anyMatch(above::hasNumber));
        }
        return read(outline, Columns.given(given, padded(outline, outline.body())), new ArrayList<>());
    }

    private Found.Nodes read(Outline outline, Columns columns, List<String> notes) throws IOException {
        Stops stops = Stops.read(outline, columns);
        Instance instance = columns.orders() ? OrderTable.read(name, stops) : PointTable.read(name, stops);
        notes.addAll(notesOnTitle(outline, stops.all.size()));
        if (!columns.unusedTitles().isEmpty()) {
            notes.add("Columns not used: " + String.join(", ", columns.unusedTitles()) + ".");
        }
        notes.addAll(stops.notes);
        return new Found.Nodes(instance, notes);
    }

    private static Columns columns(Outline outline) throws IOException {
        if (outline.header().isEmpty()) {
            return BareColumns.of(outline);
        }
        Row row = outline.header().get();
        if (row.size() == 0) {
            throw new Header(row.line(), row.line().cleaned().fields())
                    .unclearColumns("the words of the header cannot be matched to the "
                            + outline.body().get(0).size() + " cells below");
        }
        Header header = new Header(row.line(), row.cells());
        Columns columns = header.columns();
        boolean nameFirst = !header.plain()
                && !columns.orders()
                && row.size() == 3
                && columns.of(Column.UNUSED) == 0
                && BareColumns.holdsIds(outline, 0);
        return nameFirst ? columns.with(0, Column.NAME) : columns;
    }

    private static boolean namesPlaces(Outline outline) {
        return outline.header()
                .filter(row -> row.size() == 0 || new Header(row.line(), row.cells()).namesPlaces())
                .isPresent();
    }

    private static List<String> padded(Outline outline, List<Row> rows) {
        List<String> titles = new ArrayList<>(outline.titles());
        while (titles.size() < rows.stream().mapToInt(Row::size).max().orElse(0)) {
            titles.add("");
        }
        return titles;
    }

    /** Refuses a title that looks like a damaged first row, because taking it for a title would lose a node. */
    private static void requireTitle(Outline outline, Predicate<Row> looksLikeData) {
        for (Row above : outline.title()) {
            if (!above.isComment() && above.size() >= outline.body().get(0).size() && looksLikeData.test(above)) {
                String quoted = Line.quote(String.join(" ", above.cells()));
                throw above.line().error(quoted + " is neither a title nor a row like those below it");
            }
        }
    }

    private static List<String> notesOnTitle(Outline outline, int rows) {
        List<String> notes = new ArrayList<>();
        List<Row> counts = outline.title().stream()
                .filter(row -> row.size() == 1 && Numbers.isDigits(row.cell(0)))
                .toList();
        counts.stream()
                .filter(row -> !Ids.plain(row.cell(0)).equals(Integer.toString(rows)))
                .forEach(row -> notes.add("Line " + row.number() + " says " + row.cell(0) + ", but "
                        + Numbers.count(rows, "row") + " follow. Is the file whole?"));
        if (outline.title().size() > counts.size()) {
            notes.add("Not used: the title above line "
                    + outline.header().map(Row::number).orElse(outline.first()) + ".");
        }
        return notes;
    }

    private InputException noTable() {
        return start().error(
                        "this is no format that we read: not TSPLIB, and no table with columns x and y, or lat and lon");
    }

    private Line start() {
        return sheets.stream()
                .flatMap(sheet -> sheet.head().stream())
                .map(Row::line)
                .findFirst()
                .orElse(new Line(1, ""));
    }
}
