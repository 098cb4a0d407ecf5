package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.table.Claim.Fit;
import org.achci.format.text.Found;
import org.achci.format.text.Line;
import org.achci.format.text.Text;
import org.achci.problem.InputException;

/**
 * Reads a table from a text or a workbook. Each shape, such as points or a matrix, is matched against the same cells,
 * and the one that fits best reads them. If two fit equally well, the error asks the user to choose.
 */
public final class Table {
    private static final int ROWS_OF_PREVIEW = 8;
    private static final Pattern NUMBER_AND_COMMA = Pattern.compile("\\d, ");
    private static final String ADVICE =
            "--as points, places, orders or matrix, --skip to pass over the first lines, or File ▸ Columns and encoding";

    /**
     * The first rows of a table, for a user who is to name its columns.
     *
     * @param titles the heading of each column, which is empty if it has none
     * @param roles the role that each column would get by default
     */
    public record Preview(List<String> titles, List<List<String>> rows, List<Column> roles) {}

    private final String name;

    /** One sheet for each separator that a text might use, or a single sheet if the cells are not in doubt. */
    private final List<Sheet> sheets;

    Table(String name, List<Sheet> sheets) {
        this.name = name;
        this.sheets = sheets;
    }

    public static Table of(Text text) throws IOException {
        Optional<Sheet> scaled = ScaledSheet.find(text);
        if (scaled.isPresent()) {
            return new Table(text.stem(), List.of(scaled.get()));
        }
        List<Sheet> sheets = BracketSheet.suits(text)
                ? List.of(new BracketSheet(text))
                : Stream.of(Separator.values())
                        .filter(separator -> separator != Separator.BLANKS || !hasCommasAndBlanks(text))
                        .<Sheet>map(separator -> new TextSheet(text, separator))
                        .toList();
        return new Table(text.stem(), sheets);
    }

    /**
     * Returns whether most lines are written like "1, 2". Blanks are then ruled out as the separator, since "1," would
     * pass for a number.
     */
    private static boolean hasCommasAndBlanks(Text text) {
        return 2
                        * text.head().stream()
                                .filter(line ->
                                        NUMBER_AND_COMMA.matcher(line.text()).find())
                                .count()
                > text.head().size();
    }

    /**
     * Reads the table.
     *
     * @param shape what the user says that it holds, if anything
     * @param roles what the user says that each column holds, or an empty list
     * @throws InputException if no shape or more than one accounts for it
     */
    public Found read(Optional<TableShape> shape, List<Column> roles) throws IOException {
        Found found = readCells(shape, roles);
        if (!(found instanceof Found.Nodes nodes)) {
            return found;
        }
        Stream<String> onSheets = sheets.stream().flatMap(sheet -> sheet.notes().stream());
        return new Found.Nodes(
                nodes.instance(),
                Stream.concat(onSheets, nodes.notes().stream()).toList());
    }

    private Found readCells(Optional<TableShape> shape, List<Column> roles) throws IOException {
        if (shape.equals(Optional.of(TableShape.MATRIX))) {
            if (!roles.isEmpty()) {
                throw new InputException("a matrix has no columns to name; leave out --columns or --as");
            }
            return CostTable.read(
                    name,
                    CostFrame.nearest(sheets)
                            .orElseThrow(() -> start().unclearColumns(
                                            "the numbers make neither a square nor a triangle", ". Try " + ADVICE)));
        }
        if (!roles.isEmpty()) {
            return NodeRows.readAs(name, sheets, roles, start());
        }
        if (shape.isPresent()) {
            return NodeRows.find(name, sheets).orElseThrow(this::noTable).read(shape);
        }
        return read(bestClaims());
    }

    private Found read(List<Claim> best) throws IOException {
        if (best.isEmpty()) {
            throw noTable();
        }
        if (best.size() > 1) {
            throw start().unclearColumns(
                            "this could be " + best.stream().map(Claim::name).collect(joining(" or ")),
                            ". Say which with " + ADVICE);
        }
        Claim claim = best.get(0);
        try {
            return claim.reader().read();
        } catch (Line.Fault fault) {
            // Without a header the shape was a guess, so the error also says how to choose another.
            throw claim.fit().compareTo(Fit.HEADED) >= 0 || fault.asksForColumns()
                    ? fault
                    : fault.asking(
                            ". The table is nearest to " + claim.name() + ". If it is something else, use " + ADVICE);
        }
    }

    private List<Claim> bestClaims() {
        Optional<NodeRows> rows = NodeRows.find(name, sheets);
        List<Claim> claims = Stream.of(
                        rows.map(NodeRows::claim),
                        CostFrame.nearest(sheets).map(frame -> CostTable.claim(name, frame)),
                        TourList.claim(sheets.get(sheets.size() - 1)),
                        UnreadShapes.claim(sheets, rows.isPresent()))
                .flatMap(Optional::stream)
                .filter(claim -> claim.fit() != Fit.NONE)
                .toList();
        Fit best =
                claims.stream().map(Claim::fit).max(Comparator.naturalOrder()).orElse(Fit.NONE);
        return claims.stream().filter(claim -> claim.fit() == best).toList();
    }

    /** Returns the first rows, with the roles that they get in the given shape. */
    public Preview preview(Optional<TableShape> shape) throws IOException {
        Optional<NodeRows> rows = NodeRows.find(name, sheets);
        Optional<CostFrame> costs = CostFrame.nearest(sheets)
                .filter(frame -> rows.isEmpty()
                        || shape.map(TableShape.MATRIX::equals)
                                .orElseGet(() ->
                                        frame.fit().compareTo(rows.get().claim().fit()) > 0));
        if (costs.isEmpty()) {
            return rows.orElseThrow(this::noTable).preview(shape, ROWS_OF_PREVIEW);
        }
        List<Row> first =
                costs.get().sheet().head().stream().limit(ROWS_OF_PREVIEW).toList();
        return new Preview(
                Collections.nCopies(Row.widest(first), ""),
                first.stream().map(Row::cells).toList(),
                List.of());
    }

    /** Returns whether the table's headings name its shape, which makes its sheet the likeliest in a workbook. */
    boolean isHeaded() {
        return bestClaims().stream().anyMatch(claim -> claim.fit().compareTo(Fit.HEADED) >= 0);
    }

    /**
     * Returns whether the table matches a shape other than a tour. A tour does not count, since any column of numbers
     * on a sheet of notes may look like one.
     */
    boolean hasNumbers() {
        return bestClaims().stream().anyMatch(claim -> !claim.name().equals(TourList.NAME));
    }

    private InputException noTable() {
        return start().error(
                        "this is no format that we read: not TSPLIB, and no table of points, orders or costs, or list of a tour");
    }

    private Line start() {
        return sheets.stream()
                .flatMap(sheet -> sheet.head().stream())
                .map(Row::line)
                .findFirst()
                .orElse(new Line(1, ""));
    }
}
