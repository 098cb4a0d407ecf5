package org.achci.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.achci.problem.Layout;

/** Table 1 of the paper. These figures are only ever shown beside ours; nothing is computed from them. */
public final class Published {
    private static final Map<String, List<Double>> TABLE = load();

    private Published() {}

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
                .mapToDouble(row -> row.get(column))
                .findFirst();
    }

    /** The whole published column, as cost ratios. */
    public static Ratios ratios(Layout layout) {
        return new Ratios(instances().stream()
                .flatMapToDouble(name -> reduction(name, layout).stream())
                .mapToObj(reduction -> 1 - reduction / 100)
                .toList());
    }

    private static Map<String, List<Double>> load() {
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(requireNonNull(Published.class.getResourceAsStream("published.tsv")), UTF_8))) {
            Map<String, List<Double>> table = new LinkedHashMap<>();
            for (String line :
                    in.lines().filter(each -> !each.startsWith("#")).skip(1).toList()) {
                String[] cells = line.split("\t", -1);
                table.put(
                        cells[0], Stream.of(cells).skip(1).map(Double::valueOf).toList());
            }
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
