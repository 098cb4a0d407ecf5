package org.achci.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.achci.problem.Instance;
import org.achci.problem.Layout;

/**
 * A row of Table 1: one instance in the paper's three layouts.
 *
 * @param points the instance before any layout. A recorded row lacks it.
 */
public record InstanceResult(String name, int nodes, Optional<Instance> points, Map<Layout, LayoutResult> cells) {
    public InstanceResult {
        cells = Map.copyOf(cells);
    }

    /** Makes a row from a cell for each of the paper's layouts. */
    static InstanceResult of(String name, int nodes, Optional<Instance> points, Function<Layout, LayoutResult> cell) {
        return new InstanceResult(
                name, nodes, points, Layout.OF_THE_PAPER.stream().collect(toMap(layout -> layout, cell)));
    }

    public LayoutResult cell(Layout layout) {
        return requireNonNull(cells.get(layout));
    }

    public OptionalDouble published(Layout layout) {
        return PublishedTable.reduction(name(), layout);
    }

    /** Whether a cell comes out as published, to the printed digit. The random pairs are not the paper's, so theirs never count. */
    public boolean equalsPublished(Layout layout) {
        return PublishedTable.DETERMINISTIC.contains(layout)
                && published(layout).stream()
                        .anyMatch(figure -> Math.round(10 * figure)
                                == Math.round(10 * cell(layout).reduction()));
    }
}
