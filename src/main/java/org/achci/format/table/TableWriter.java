package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.SafeFile;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Precedence;
import org.apache.commons.csv.CSVFormat;

/** Writes an instance as CSV for a spreadsheet, with the depot in the first row. */
public final class TableWriter {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    /** Matches text that a spreadsheet would take for a formula, after any apostrophes that already guard it. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+@-].*", Pattern.DOTALL);

    /** A table is read with Euclidean or great-circle distances. */
    private static final Set<Metric> METRICS =
            Set.of(Metric.EUC_2D, Metric.CEIL_2D, Metric.EXACT_2D, Metric.GREAT_CIRCLE);

    private TableWriter() {}

    /** Formats one row of CSV with its line end. Text from a file must be {@link #guarded} first. */
    public static String row(List<String> cells) {
        return CSV.format(cells.toArray()) + "\n";
    }

    /** Puts an apostrophe before text that a spreadsheet would otherwise run as a formula. */
    public static String guarded(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /**
     * Writes the instance, and returns a note if its costs will be read back without their rounding.
     *
     * @throws InputException if a table cannot hold the instance, or the file cannot be written
     */
    public static List<String> write(Path path, Instance instance) {
        String text = text(path, instance);
        SafeFile.writeText(path, out -> out.write(text));
        return instance.geometry() instanceof Coordinates points && points.rounded()
                ? List.of("A table has the same points and distances, but without " + points.metric() + "'s rounding.")
                : List.of();
    }

    /** Returns what {@link #write} would put into the file. */
    public static String text(Path path, Instance instance) {
        if (!(instance.geometry() instanceof Coordinates coordinates) || instance.open()) {
            throw new InputException("cannot write " + path + ": a table holds points, but not "
                    + (instance.open() ? "an open path" : "a matrix of costs") + "; use .tsp or .sop");
        }
        if (!METRICS.contains(coordinates.metric())) {
            throw new InputException("cannot write " + path + ": a table cannot hold the metric " + coordinates.metric()
                    + ", so its costs would be others; use .tsp or .sop");
        }
        Precedence precedence = instance.precedence();
        precedence
                .arcs()
                .map(arc -> instance.label(arc.parent()))
                .filter(label -> label.contains("|"))
                .findFirst()
                .ifPresent(label -> {
                    throw new InputException("cannot write " + path + ": the parent " + Line.quote(label)
                            + " has a | in its name, which separates parents in a table; use .tsp");
                });
        boolean geographic = coordinates.metric().geographic();
        StringBuilder out = new StringBuilder();
        boolean loaded = !instance.cargo().loads().isEmpty();
        out.append(geographic ? "name,lat,lon,after" : "name,x,y,after").append(loaded ? ",load\n" : "\n");
        for (int node : instance.depotFirst().nodes().toArray()) {
            Point at = coordinates.stated(node);
            String parents = precedence.parents(node).mapToObj(instance::label).collect(joining("|"));
            String load = precedence.childCount(node) > 0
                    ? Numbers.exact(instance.cargo().load(node))
                    : "";
            String first = Numbers.exact(geographic ? at.y() : at.x());
            String second = Numbers.exact(geographic ? at.x() : at.y());
            List<String> cells = List.of(guarded(instance.label(node)), first, second, guarded(parents), load);
            out.append(row(cells.subList(0, loaded ? 5 : 4)));
        }
        return forSpreadsheets(out.toString());
    }

    /** Spreadsheets read a CSV file as UTF-8 only if it starts with a byte order mark, so a text that is not ASCII gets one. */
    public static String forSpreadsheets(String csv) {
        return csv.chars().anyMatch(c -> c > 0x7F) ? "\uFEFF" + csv : csv;
    }
}
