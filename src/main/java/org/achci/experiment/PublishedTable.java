package org.achci.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Metric;

/** Table 1 of the paper. These figures are only ever shown beside ours; nothing is computed from them. */
public final class PublishedTable {
    /** A row of the table, with the {@link #checksum} of its instance. */
    private record Entry(List<Double> reductions, long points) {}

    /** The layouts whose cells can be compared with ours. The paper does not publish its random pairs. */
    public static final List<Layout> DETERMINISTIC = List.of(Layout.CENTRAL_CHILDREN, Layout.CENTRAL_PARENTS);

    private static final Map<String, Entry> TABLE = load();

    private PublishedTable() {}

    /** The paper's 60 instances, by file name. */
    public static List<String> instances() {
        return List.copyOf(TABLE.keySet());
    }

    /** The published name that a file's name stands for, whatever its letter case. */
    static Optional<String> nameFor(String stem) {
        return TABLE.keySet().stream().filter(stem::equalsIgnoreCase).findFirst();
    }

    /** The published percentage by which ACHCI undercuts NN, if the paper has this instance and layout. */
    public static OptionalDouble reduction(String instance, Layout layout) {
        int column = Layout.OF_THE_PAPER.indexOf(layout);
        return nameFor(instance).filter(name -> column >= 0).map(TABLE::get).stream()
                .mapToDouble(row -> row.reductions().get(column))
                .findFirst();
    }

    /**
     * Returns the column of Table 1 that has exactly this problem: one of the paper's instances, with its points unmoved, in
     * a central layout by any reading.
     */
    public static Optional<Layout> layoutOf(Instance instance) {
        Optional<Entry> entry = nameFor(instance.name()).map(TABLE::get);
        if (entry.isEmpty()
                || instance.open()
                || instance.cargo().limited()
                || !(instance.geometry() instanceof Coordinates points)
                || points.metric() != Metric.EUC_2D
                || checksum(points) != entry.get().points()) {
            return Optional.empty();
        }
        return DETERMINISTIC.stream()
                .filter(layout -> Stream.of(PaperReading.TEXT, PaperReading.TABLE)
                        .anyMatch(reading -> reading.layOut(instance, layout, Layout.DEFAULT_SEED)
                                .sameConstraintsAs(instance)))
                .findFirst();
    }

    /** The published percentage for the problem that {@link #layoutOf} recognises. */
    public static OptionalDouble reduction(Instance instance) {
        return layoutOf(instance)
                .map(layout -> reduction(instance.name(), layout))
                .orElse(OptionalDouble.empty());
    }

    /** The whole published column, as cost ratios. */
    public static Ratios ratios(Layout layout) {
        return new Ratios(instances().stream()
                .flatMapToDouble(name -> reduction(name, layout).stream())
                .mapToObj(reduction -> 1 - reduction / 100)
                .toList());
    }

    private static long checksum(Coordinates points) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * points.size());
        points.sites().forEach(site -> bytes.putDouble(site.x()).putDouble(site.y()));
        CRC32 sum = new CRC32();
        sum.update(bytes.array());
        return sum.getValue();
    }

    private static Map<String, Entry> load() {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                requireNonNull(PublishedTable.class.getResourceAsStream("published.tsv")), UTF_8))) {
            Map<String, Entry> table = new LinkedHashMap<>();
            for (String line :
                    in.lines().filter(each -> !each.startsWith("#")).skip(1).toList()) {
                String[] cells = line.split("\t", -1);
                List<Double> reductions = Stream.of(cells)
                        .skip(1)
                        .limit(Layout.OF_THE_PAPER.size())
                        .map(Double::valueOf)
                        .toList();
                table.put(cells[0], new Entry(reductions, Long.parseLong(cells[cells.length - 1], 16)));
            }
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
