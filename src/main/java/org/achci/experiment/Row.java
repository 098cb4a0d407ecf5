package org.achci.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalDouble;
import org.achci.problem.Layout;

/** A row of Table 1: one instance in the paper's three layouts. */
public record Row(Suite.Entry entry, Map<Layout, Cell> cells) {
    public Row {
        cells = Map.copyOf(cells);
    }

    public String name() {
        return entry.name();
    }

    public int nodes() {
        return entry.instance().size();
    }

    public Cell cell(Layout layout) {
        return requireNonNull(cells.get(layout));
    }

    public OptionalDouble published(Layout layout) {
        return Published.reduction(name(), layout);
    }
}
