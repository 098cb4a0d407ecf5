package org.achci.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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

    InstanceResult withCells(Map<Layout, LayoutResult> others) {
        return new InstanceResult(name, nodes, points, others);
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
