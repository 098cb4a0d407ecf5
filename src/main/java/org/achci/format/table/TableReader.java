package org.achci.format.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.text.ArcList;
import org.achci.format.text.Found;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Text;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Precedence;

/** Reads a spreadsheet's CSV or TSV by its column names, or bare rows of "x y" or "id x y". */
public final class TableReader {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt):?");

    private record Row(Line line, String name, String alias, String x, String y, String after) {}

    private final Separator separator;
    private final Columns columns;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private TableReader(Separator separator, Columns columns) {
        this.separator = separator;
        this.columns = columns;
    }

    public static Found.Nodes read(Text text, List<Line> head) throws IOException {
        TableStart start = TableStart.find(head);
        return start.header()
                ? readBelowHeader(text, head, start.line(), start.separator())
                : readBare(text, head, start.line(), start.separator());
    }

    private static Found.Nodes readBelowHeader(Text text, List<Line> head, Line header, Separator separator)
            throws IOException {
        // The header is parsed with the rows, because a line alone has lost the tabs at its start.
        AtomicReference<TableReader> reader = new AtomicReference<>();
        separator.rows(text, header.number(), (line, cells) -> {
            if (line.number() == header.number()) {
                reader.set(new TableReader(separator, Columns.ofHeader(cells)));
            } else {
                requireNonNull(reader.get()).take(line, cells);
            }
        });
        return requireNonNull(reader.get()).finish(text, head, header);
    }

    private static Found.Nodes readBare(Text text, List<Line> head, Line first, Separator separator)
            throws IOException {
        int count = separator.cells(first).size();
        TableReader reader = new TableReader(separator, Columns.bare(count));
        separator.rows(text, first.number(), (line, cells) -> {
            List<String> filled = cells.stream().dropWhile(String::isEmpty).toList();
            if (!filled.equals(List.of("EOF"))) {
                reader.take(line, filled);
            }
        });
        return reader.finish(text, head, first);
    }

    private void take(Line line, List<String> cells) {
        if (!cells.isEmpty()
                && cells.get(0).startsWith("#")
                && !DecimalMark.anyReads(Columns.cell(cells, columns.x()))) {
            return;
        }
        Coordinates.requireWithinLimit(rows.size() + 1L);
        if (cells.size() > columns.titles().size()) {
            throw line.error("this row has " + cells.size() + " cells, but the table has "
                    + columns.titles().size() + " columns"
                    + (separator == Separator.COMMA
                            ? "; decimal commas need quotes, or semicolons between the cells"
                            : ""));
        }
        String name = columns.name() == Columns.NONE
                ? Integer.toString(rows.size() + 1)
                : TableWriter.unguarded(Columns.cell(cells, columns.name()));
        if (name.isEmpty()) {
            throw line.error("this row has no " + columns.titles().get(columns.name()));
        }
        rows.add(new Row(
                line,
                name,
                Columns.cell(cells, columns.alias()),
                Columns.cell(cells, columns.x()),
                Columns.cell(cells, columns.y()),
                TableWriter.unguarded(Columns.cell(cells, columns.after()))));
    }

    private Found.Nodes finish(Text text, List<Line> head, Line start) {
        if (rows.isEmpty()) {
            throw start.error("there are no rows below the header");
        }
        if (!head.get(0).equals(start)) {
            notes.add("Not used: the title above line " + start.number() + ".");
        }
        if (!columns.unused().isEmpty()) {
            notes.add("Columns not used: " + String.join(", ", columns.unused()) + ".");
        }
        if (rows.size() > 1 && TOTAL.matcher(rows.get(rows.size() - 1).name()).matches()) {
            notes.add("Not used: the row of totals on line "
                    + rows.remove(rows.size() - 1).line().number() + ".");
        }
        DecimalMark mark = decimalMark();
        Ids ids = new Ids();
        List<Point> points = rows.stream()
                .map(row -> row.line().blame(() -> {
                    ids.add(row.name());
                    return point(row, mark);
                }))
                .toList();
        Instance cloud = Instance.cloud(
                text.stem(),
                rows.stream().map(Row::name).toList(),
                Coordinates.of(columns.geographic() ? Metric.GREAT_CIRCLE : Metric.EXACT_2D, points));
        return new Found.Nodes(columns.after() == Columns.NONE ? cloud : constrained(cloud, ids), notes);
    }

    /** The mark that every coordinate can be read with. "1,234" alone could be either, and is refused. */
    private DecimalMark decimalMark() {
        Set<DecimalMark> possible = EnumSet.allOf(DecimalMark.class);
        InputException doubt = null;
        for (Row row : rows) {
            for (String cell : List.of(row.x(), row.y())) {
                if (!DecimalMark.anyReads(cell)) {
                    throw row.line()
                            .error(
                                    cell.isEmpty()
                                            ? "a coordinate is missing"
                                            : "the coordinate " + Line.quote(cell) + " is not a number");
                }
                possible.removeIf(mark -> !mark.reads(cell));
                if (possible.isEmpty()) {
                    throw row.line()
                            .error(
                                    Line.quote(cell)
                                            + " has another decimal mark than the numbers before it; use points or commas throughout");
                }
                // Semicolons are the sign of a locale where a point groups thousands; elsewhere a point is decimal.
                if (doubt == null && (cell.contains(",") || (cell.contains(".") && separator == Separator.SEMICOLON))) {
                    doubt = row.line()
                            .error(
                                    Line.quote(cell)
                                            + " is ambiguous: its mark may be decimal, or group thousands. Write it without grouping, or with four decimals");
                }
            }
        }
        if (possible.size() == 1 || doubt == null) {
            return possible.iterator().next();
        }
        if (columns.geographic()) {
            // No angle is in the thousands.
            return rows.stream().anyMatch(row -> (row.x() + row.y()).contains(","))
                    ? DecimalMark.COMMA
                    : DecimalMark.POINT;
        }
        throw doubt;
    }

    private Point point(Row row, DecimalMark mark) {
        Point point = new Point(mark.parse(row.x()), mark.parse(row.y()));
        if (columns.geographic() && (Math.abs(point.y()) > 90 || Math.abs(point.x()) > 360)) {
            throw new InputException(
                    Math.abs(point.y()) > 90
                            ? "the latitude " + row.y() + " is past ±90; are the columns swapped?"
                            : "the longitude " + row.x() + " is past ±360");
        }
        return point;
    }

    private Instance constrained(Instance cloud, Ids ids) {
        // A parent that is no node's exact name may be one in another letter case, or an id, if just one node fits.
        Map<String, Set<String>> namesByAlias = new HashMap<>();
        rows.forEach(row -> Stream.of(row.name(), row.alias())
                .forEach(alias -> namesByAlias
                        .computeIfAbsent(alias.toLowerCase(Locale.ROOT), key -> new HashSet<>())
                        .add(row.name())));
        ArcList arcs = new ArcList();
        for (Row row : rows) {
            row.line()
                    .check(() -> Stream.of(row.after().split("\\|", -1))
                            .map(String::strip)
                            .filter(parent -> !parent.isEmpty())
                            .forEach(parent -> {
                                Set<String> aliased =
                                        namesByAlias.getOrDefault(parent.toLowerCase(Locale.ROOT), Set.of());
                                String name = !ids.has(parent) && aliased.size() == 1
                                        ? aliased.iterator().next()
                                        : parent;
                                arcs.add(
                                        ids.node(name, "parent"),
                                        ids.node(row.name(), "child"),
                                        row.line().number());
                            }));
        }
        Precedence precedence = arcs.precedence(cloud.labels(), arcs.stream());
        return rows.get(0).line().blame(() -> cloud.constrainedBy(0, precedence.arcs()));
    }
}
