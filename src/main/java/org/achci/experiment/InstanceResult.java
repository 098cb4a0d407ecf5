package org.achci.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalDouble;
import org.achci.problem.Layout;

/** A row of Table 1: one instance in the paper's three layouts. */
public record InstanceResult(Suite.Entry entry, Map<Layout, LayoutResult> cells) {
    public InstanceResult {
        cells = Map.copyOf(cells);
    }

    public String name() {
        return entry.name();
    }

    public int nodes() {
        return entry.instance().size();
    }

    public LayoutResult cell(Layout layout) {
        return requireNonNull(cells.get(layout));
    }

    public OptionalDouble published(Layout layout) {
        return PublishedTable.reduction(name(), layout);
    }
}
