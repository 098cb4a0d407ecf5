package org.achci.format.tsplib;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.achci.format.text.Numbers;
import org.achci.problem.Arc;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.Costs;
import org.achci.problem.Geometry;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Metric;
import org.apache.commons.io.function.Uncheck;

/**
 * Writes this program's own format, which is TSPLIB with extra keys and sections so that nothing is lost. The extras
 * follow the points. LKH and tsplib95 refuse such a file, and are given what {@link SopWriter} writes.
 */
public final class TsplibWriter {

    private final Instance instance;
    private final Writer out;
    private final List<String> ids;

    private TsplibWriter(Instance instance, Writer out) {
        this.instance = instance;
        this.out = out;
        this.ids = ids(instance);
    }

    /**
     * Returns the id under which each node is written. TSPLIB needs the ids 1 to n, so the labels are used only if they
     * are those numbers in some order. For a matrix the ids are always the rows.
     */
    public static List<String> ids(Instance instance) {
        List<String> rows = Instance.numbers(instance.size());
        return instance.geometry() instanceof Coordinates && Set.copyOf(rows).equals(Set.copyOf(instance.labels()))
                ? instance.labels()
                : rows;
    }

    public static void write(Writer out, Instance instance) throws IOException {
        new TsplibWriter(instance, out).write();
    }

    /** Returns what {@link #write(Writer, Instance)} would put into the file. */
    public static String text(Instance instance) {
        StringWriter out = new StringWriter();
        Uncheck.run(() -> write(out, instance));
        return out.toString();
    }

    /** Writes the numbers of a FULL_MATRIX, with one row to a line. */
    static void writeMatrix(Writer out, int size, Costs costs) throws IOException {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                out.append(Numbers.exact(costs.between(i, j))).append(j == size - 1 ? '\n' : ' ');
            }
        }
    }

    private void write() throws IOException {
        Geometry geometry = instance.geometry();
        line("NAME : " + instance.name());
        line("TYPE : " + (geometry.symmetric() ? "TSP" : "ATSP"));
        line("DIMENSION : " + instance.size());
        if (geometry instanceof Coordinates coordinates) {
            writeCoordinates(coordinates);
        } else {
            writeMatrix((Matrix) geometry);
        }
        writeConstraints();
        if (!instance.labels().equals(ids)) {
            section("LABEL_SECTION", instance::label);
        }
        writeCargo();
        line("ACHCI_FORMAT : 2");
        line("EOF");
    }

    private void writeCoordinates(Coordinates coordinates) throws IOException {
        Metric metric = coordinates.metric();
        line("EDGE_WEIGHT_TYPE : " + (metric == Metric.GREAT_CIRCLE ? "SPECIAL" : metric.name()));
        section("NODE_COORD_SECTION", node -> {
            Coordinates.Site site = coordinates.sites().get(node);
            return DoubleStream.of(site.x(), site.y(), site.z())
                    .limit(metric.dimensions())
                    .mapToObj(Numbers::exact)
                    .collect(joining(" "));
        });
        if (metric == Metric.GREAT_CIRCLE) {
            line("METRIC : " + metric.name());
        }
        if (metric.rounds() && !coordinates.rounded()) {
            line("ROUNDING : NONE");
        }
    }

    private void writeMatrix(Matrix matrix) throws IOException {
        line("EDGE_WEIGHT_TYPE : EXPLICIT");
        line("EDGE_WEIGHT_FORMAT : FULL_MATRIX");
        line("DISPLAY_DATA_TYPE : TWOD_DISPLAY");
        line("EDGE_WEIGHT_SECTION");
        writeMatrix(out, matrix.size(), matrix);
        section(
                "DISPLAY_DATA_SECTION",
                node -> Numbers.exact(matrix.position(node).x()) + " "
                        + Numbers.exact(matrix.position(node).y()));
        if (matrix.approximate()) {
            line("POSITIONS : APPROXIMATE");
        }
    }

    private void writeConstraints() throws IOException {
        if (instance.namesDepot()) {
            line("DEPOT_SECTION\n" + ids.get(instance.depot()) + "\n-1");
        }
        if (instance.constrained()) {
            // Write the section even if it is empty, because it tells the reader not to apply a layout.
            line("PRECEDENCE_SECTION");
            for (Arc arc : instance.precedence().arcs().toList()) {
                line(ids.get(arc.parent()) + " " + ids.get(arc.child()));
            }
        }
        if (instance.open()) {
            line("PATH_END : " + ids.get(instance.end()));
        }
    }

    private void writeCargo() throws IOException {
        Cargo cargo = instance.cargo();
        if (cargo.limited()) {
            line("CAPACITY : " + Numbers.exact(cargo.capacity()));
        }
        if (!cargo.loads().isEmpty()) {
            line("LOAD_SECTION");
            for (int parent : new TreeSet<>(cargo.loads().keySet())) {
                line(ids.get(parent) + " " + Numbers.exact(cargo.load(parent)));
            }
        }
    }

    private void section(String name, IntFunction<String> row) throws IOException {
        line(name);
        for (int node = 0; node < instance.size(); node++) {
            line(ids.get(node) + " " + row.apply(node));
        }
    }

    private void line(String text) throws IOException {
        out.append(text).append('\n');
    }
}
