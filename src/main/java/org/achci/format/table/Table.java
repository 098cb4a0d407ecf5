package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.table.ShapeMatch.Fit;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.InputException;

/**
 * Reads a table from a text or a workbook. Each shape, such as points or a matrix, is matched against the same cells,
 * and the one that fits best reads them. If two fit equally well, the error asks the user to choose.
 */
public final class Table {
    private static final int ROWS_OF_PREVIEW = 8;
    private static final Pattern NUMBER_AND_COMMA = Pattern.compile("\\d, ");
    private static final String ADVICE =
            "--as points, places, orders or matrix, --skip to pass over the first lines, or File ▸ Columns and"
                    + " encoding";

    /**
     * The first rows of a table, for a user who is to name its columns.
     *
     * @param titles the heading of each column, which is empty if it has none
     * @param roles the role that each column would get by default
     */
    public record Preview(List<String> titles, List<List<String>> rows, List<Column> roles) {}

    /** One sheet for each separator that a text might use, or a single sheet if the cells are not in doubt. */
    private final List<Sheet> sheets;

    Table(List<Sheet> sheets) {
        this.sheets = sheets;
    }

    public static Table of(TextFile text) {
        Optional<Line> factor = TextSheet.factorIn(text);
        if (factor.isEmpty() && BracketSheet.suits(text)) {
            return new Table(List.of(BracketSheet.of(text)));
        }
        // MATLAB, which prints the factor, puts blanks between its numbers.
        Stream<Separator> separators = factor.isPresent()
                ? Stream.of(Separator.BLANKS)
                : Stream.of(Separator.values())
                        .filter(separator -> separator != Separator.BLANKS || !hasCommasAndBlanks(text));
        return new Table(separators
                .map(separator -> new TextSheet(text, separator, factor).sheet())
                .toList());
    }

    /**
     * Returns whether most lines are written like "1, 2". Blanks are then ruled out as the separator, since "1," would
     * pass for a number.
     */
    private static boolean hasCommasAndBlanks(TextFile text) {
        long lines = text.head().stream()
                .map(Line::text)
                .filter(NUMBER_AND_COMMA.asPredicate())
                .count();
        return 2 * lines > text.head().size();
    }

    /**
     * Reads the table.
     *
     * @param shape what the user says that it holds, if anything
     * @param roles what the user says that each column holds, or an empty list
     * @throws InputException if no shape or more than one accounts for it
     */
    public Parsed read(Optional<TableShape> shape, List<Column> roles) {
        if (shape.equals(Optional.of(TableShape.MATRIX))) {
            if (!roles.isEmpty()) {
                throw new InputException("a matrix has no columns to name; leave out --columns or --as");
            }
            return MatrixReader.read(MatrixRegion.bestIn(sheets)
                    .orElseThrow(() -> start().unclearColumns(
                                    "the numbers make neither a square nor a triangle", ". Try " + ADVICE)));
        }
        if (!roles.isEmpty()) {
            return NodeRowReader.readAs(sheets, roles, start());
        }
        if (shape.isPresent()) {
            return TableParts.find(sheets)
                    .map(NodeRowReader::new)
                    .orElseThrow(this::noTable)
                    .read(shape);
        }
        return read(bestMatches());
    }

    private Parsed read(List<ShapeMatch> best) {
        if (best.isEmpty()) {
            throw noTable();
        }
        if (best.size() > 1) {
            throw start().unclearColumns(
                            "this could be "
                                    + best.stream().map(ShapeMatch::name).collect(joining(" or ")),
                            ". Say which with " + ADVICE);
        }
        ShapeMatch match = best.get(0);
        try {
            return match.reader().get();
        } catch (Line.Fault fault) {
            // Without a header the shape was a guess, so the error also says how to choose another.
            throw match.fit().compareTo(Fit.HEADED) >= 0 || fault.asksForColumns()
                    ? fault
                    : fault.asking(
                            ". The table is nearest to " + match.name() + ". If it is something else, use " + ADVICE);
        }
    }

    private List<ShapeMatch> bestMatches() {
        Optional<NodeRowReader> rows = TableParts.find(sheets).map(NodeRowReader::new);
        List<ShapeMatch> matches = Stream.of(
                        rows.map(NodeRowReader::match),
                        MatrixRegion.bestIn(sheets)
                                .map(region -> new ShapeMatch(
                                        "a matrix of costs", region.fit(), () -> MatrixReader.read(region))),
                        TourListReader.match(sheets.get(sheets.size() - 1)),
                        UnsupportedShapes.match(sheets, rows.isPresent()))
                .flatMap(Optional::stream)
                .filter(match -> match.fit() != Fit.NONE)
                .toList();
        Fit best = matches.stream()
                .map(ShapeMatch::fit)
                .max(Comparator.naturalOrder())
                .orElse(Fit.NONE);
        return matches.stream().filter(match -> match.fit() == best).toList();
    }

    /** Returns the rows as lines of text, with tabs between their cells. */
    public List<Line> lines() {
        return TourListReader.lines(sheets.get(sheets.size() - 1));
    }

    /** Returns the first rows, with the roles that they get in the given shape. */
    public Preview preview(Optional<TableShape> shape) {
        Optional<NodeRowReader> rows = TableParts.find(sheets).map(NodeRowReader::new);
        Optional<MatrixRegion> costs = MatrixRegion.bestIn(sheets)
                .filter(region -> rows.isEmpty()
                        || shape.map(TableShape.MATRIX::equals)
                                .orElseGet(() -> region.fit()
                                                .compareTo(rows.get().match().fit())
                                        > 0));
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

    /** Returns how well the best shape fits. A tour does not count, since any column of numbers on a sheet of notes may look like one. */
    Fit fit() {
        return bestMatches().stream()
                .filter(match -> !match.name().equals(TourListReader.NAME))
                .map(ShapeMatch::fit)
                .findAny()
                .orElse(Fit.NONE);
    }

    private InputException noTable() {
        return start().error(
                        "this is no format that we read: not TSPLIB, and no table of points, orders or costs, or list"
                                + " of a tour");
    }

    private Line start() {
        return sheets.stream()
                .flatMap(sheet -> sheet.head().stream())
                .map(Row::line)
                .findFirst()
                .orElse(new Line(1, ""));
    }
}
