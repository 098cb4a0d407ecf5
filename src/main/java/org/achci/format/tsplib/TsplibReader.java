package org.achci.format.tsplib;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.format.text.Remarks;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.Geometry;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Metric;
import org.achci.problem.Point;
import org.achci.problem.Role;

/**
 * Reads an instance from a TSPLIB file: a TSP, ATSP or SOP, pickups and deliveries, the points of a VRP, or this
 * program's own format.
 */
final class TsplibReader {
    private static final String COORDINATES = "NODE_COORD_SECTION";
    private static final String DISPLAY = "DISPLAY_DATA_SECTION";

    private final TsplibFile file;
    private final Remarks remarks;
    private final Map<String, String> names = new HashMap<>();
    private Ids ids = new Ids();

    private TsplibReader(TsplibFile file) {
        this.file = file;
        this.remarks = file.remarks();
    }

    static Parsed.Nodes read(TsplibFile file) {
        String type = file.word("TYPE");
        try {
            return new TsplibReader(file).read();
        } catch (InputException e) {
            if (TsplibTypes.isKnown(type)) {
                throw e;
            }
            // A file of an unknown TYPE is read if possible. If that fails, it may be valid by its own rules, so the
            // error names the TYPE.
            throw file.error(
                    "TYPE", "TYPE " + Line.quote(type) + " is not one that we read, such as TSP, SOP or PDTSP");
        }
    }

    private Parsed.Nodes read() {
        if (!Set.of("", "1", "2").contains(file.word("ACHCI_FORMAT"))) {
            throw file.error("ACHCI_FORMAT", "the file is in a format that only a newer ACHCI Visualizer reads");
        }
        int notesBefore = remarks.notes.size();
        String type = file.word("EDGE_WEIGHT_TYPE");
        boolean explicit = type.equals("EXPLICIT") || (type.isEmpty() && file.has(MatrixSection.NAME));
        Geometry geometry = explicit ? matrix() : coordinates();
        String name = file.key("NAME").map(Line::text).orElse(file.stem());
        Instance instance = new TsplibConstraints(file, ids).addTo(Instance.cloud(name, labels(), geometry));
        boolean paired = instance.precedence().arcCount() > 0;
        if (file.word("ACHCI_FORMAT").equals("2")) {
            instance = withOwnCargo(instance);
        } else if (paired && !file.has(TsplibConstraints.PAIRS)) {
            instance = withForeignLoads(instance);
        }
        UnusedParts.addType(file, instance, remarks);
        OptionalDouble capacity = file.capacity();
        if (capacity.isPresent() && !paired && !instance.cargo().limited()) {
            remarks.notes.add("Not used: the CAPACITY, as the file has no pairs.");
            remarks.unchecked.add("capacity");
        }
        UnusedParts.addUnread(file, remarks);
        boolean everythingUsed = remarks.notes.size() == notesBefore && remarks.doubts.isEmpty();
        if (geometry instanceof Coordinates points && points.metric() == Metric.GEO) {
            TsplibTypes.onGeo(points.sites()).ifPresent(remarks.notes::add);
        }
        // Saving would lose a comment or an unused part that someone has added, so such a file does not count as our
        // own.
        boolean own =
                file.key("ACHCI_FORMAT").isPresent() && file.key("COMMENT").isEmpty() && everythingUsed;
        return new Parsed.Nodes(instance, own, capacity);
    }

    /** Applies the CAPACITY and LOAD_SECTION of version 2 of this program's format. */
    private Instance withOwnCargo(Instance instance) {
        Map<Integer, Double> loads = amounts("LOAD_SECTION", "parent", "load");
        double capacity = file.key("CAPACITY")
                .map(value -> value.blame(() -> Numbers.parse(value.text(), "capacity")))
                .orElse(Cargo.NO_CAPACITY);
        return file.key("CAPACITY")
                .orElse(file.key("ACHCI_FORMAT").orElseThrow())
                .blame(() -> instance.withCargo(new Cargo(loads, capacity)));
    }

    /** Gives the pairs of a PRECEDENCE_SECTION their loads, without which a capacity would count the pairs. */
    private Instance withForeignLoads(Instance instance) {
        if (file.capacity().isEmpty()) {
            return instance;
        }
        Map<Integer, Double> loads = file.has("LOAD_SECTION")
                ? amounts("LOAD_SECTION", "parent", "load")
                : amounts("DEMAND_SECTION", "id", "demand");
        loads.forEach((node, demand) -> {
            if (demand != 0 && instance.role(node) == Role.FREE) {
                remarks.unchecked.add("demands");
            }
        });
        loads.replaceAll((node, demand) -> Math.abs(demand));
        return instance.withCargo(new Cargo(loads, Cargo.NO_CAPACITY));
    }

    /** Reads a section that has a node and an amount in each row. */
    private Map<Integer, Double> amounts(String section, String node, String amount) {
        Map<Integer, Double> amounts = new HashMap<>();
        file.records(
                section,
                node + " " + amount,
                (row, fields) -> amounts.put(ids.node(fields.get(0), node), row.value(1, amount)));
        return amounts;
    }

    private Coordinates coordinates() {
        if (!file.has(COORDINATES)) {
            throw new InputException("there is no NODE_COORD_SECTION, and no matrix with EDGE_WEIGHT_TYPE EXPLICIT");
        }
        Metric metric = metric();
        if (!Set.of("", "NONE").contains(file.word("ROUNDING"))) {
            throw file.error("ROUNDING", "ROUNDING can only be NONE");
        }
        return new Coordinates(metric, file.word("ROUNDING").isEmpty(), sites(COORDINATES, metric.dimensions()));
    }

    private Metric metric() {
        String key = file.word("EDGE_WEIGHT_TYPE").equals("SPECIAL")
                        && file.key("METRIC").isPresent()
                ? "METRIC"
                : "EDGE_WEIGHT_TYPE";
        String name = file.word(key);
        if (name.isEmpty()) {
            throw file.error(
                    COORDINATES,
                    "there is no EDGE_WEIGHT_TYPE to say how distances are measured; add one, such as"
                            + " \"EDGE_WEIGHT_TYPE: EUC_2D\"");
        }
        return Stream.of(Metric.values())
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow(() -> file.error(
                        key,
                        key + " " + Line.quote(name) + " is not one of EXPLICIT, "
                                + Stream.of(Metric.values()).map(Metric::name).collect(joining(", "))));
    }

    private List<Coordinates.Site> sites(String name, int dimensions) {
        TsplibFile.Section section = file.section(name).orElseThrow();
        long dimension = file.dimension().orElse(section.rows);
        file.key("DIMENSION").orElse(section.heading).check(() -> Coordinates.requireWithinLimit(dimension));
        List<Coordinates.Site> sites = new ArrayList<>();
        file.rows(name, row -> {
            List<String> all = row.fields();
            // An extra field is a name if it is a word. An extra number may be a third coordinate, so it is an error.
            boolean named = all.size() > dimensions + 1
                    && !Numbers.isNumber(all.get(dimensions + 1).replace(',', '.'));
            List<String> fields =
                    named ? all.subList(0, dimensions + 1) : row.fields(dimensions == 3 ? "id x y z" : "id x y");
            if (named) {
                names.put(
                        Ids.plain(all.get(0)),
                        String.join(" ", all.subList(dimensions + 1, all.size()))
                                .replaceAll("^\"(.+)\"$", "$1"));
            }
            if (sites.size() == dimension) {
                throw row.error("more rows than DIMENSION, which is " + dimension);
            }
            ids.add(fields.get(0));
            double[] values = fields.stream()
                    .skip(1)
                    .mapToDouble(field -> Numbers.parse(field, "coordinate"))
                    .toArray();
            sites.add(new Coordinates.Site(values[0], values[1], dimensions == 3 ? values[2] : 0));
        });
        if (sites.size() < dimension) {
            throw file.error(
                    "DIMENSION",
                    "fewer rows than DIMENSION: it says " + dimension + ", but " + name + " has " + sites.size());
        }
        return sites;
    }

    private Matrix matrix() {
        boolean ordering = file.word("TYPE").equals("SOP");
        double[] entries =
                MatrixSection.read(file, ordering || file.key("PATH_END").isPresent());
        int size = (int) file.dimension().orElseThrow();
        double factor = file.key("COMMENT")
                .filter(comment -> ordering)
                .map(comment -> SopWriter.factorIn(comment.text()))
                .orElse(1.0);
        Arrays.setAll(entries, at -> entries[at] == Matrix.FORBIDDEN ? Matrix.FORBIDDEN : entries[at] / factor);

        String section = file.has(COORDINATES) ? COORDINATES : DISPLAY;
        if (!file.has(section)) {
            ids = Ids.ofRows(1, size);
            return Matrix.scaled(size, entries, ordering);
        }
        boolean threeDimensional =
                section.equals(COORDINATES) && file.word("NODE_COORD_TYPE").equals("THREED_COORDS");
        List<Coordinates.Site> sites = inMatrixOrder(sites(section, threeDimensional ? 3 : 2));
        return new Matrix(
                entries,
                sites.stream().map(site -> new Point(site.x(), site.y())).toList(),
                file.word("POSITIONS").equals("APPROXIMATE"));
    }

    /**
     * Sorts the positions into the order of the matrix's rows if their ids count from 0 or 1. With other ids they stay
     * in file order.
     */
    private List<Coordinates.Site> inMatrixOrder(List<Coordinates.Site> sites) {
        Ids listed = ids;
        Ids rows = Ids.ofRows(listed.has("0") ? 0 : 1, sites.size());
        if (!rows.labels().stream().allMatch(listed::has)) {
            return sites;
        }
        ids = rows;
        return rows.labels().stream()
                .map(id -> sites.get(listed.node(id, "id")))
                .toList();
    }

    private List<String> labels() {
        List<String> labels = new ArrayList<>(ids.labels());
        // A tour file identifies named nodes by their rows from 1, so names replace the ids only if the ids are those
        // rows.
        if (names.size() == labels.size()
                && labels.equals(Instance.numbers(labels.size()))
                && !file.has("LABEL_SECTION")) {
            return Ids.unique(
                    labels.stream().map(id -> names.getOrDefault(id, id)).toList());
        }
        if (!names.isEmpty()) {
            remarks.notes.add("Not used: the names after the coordinates.");
        }
        file.rows("LABEL_SECTION", row -> {
            String id = row.fields().get(0);
            String label = row.text().substring(id.length()).strip();
            if (label.isEmpty()) {
                throw row.error("expected \"id label\", but found " + Line.quote(row.text()));
            }
            labels.set(ids.node(id, "id"), label);
        });
        // Refuse duplicate labels, because a tour could not tell those nodes apart.
        file.section("LABEL_SECTION").ifPresent(section -> section.heading.blame(() -> Ids.of(labels)));
        return labels;
    }
}
