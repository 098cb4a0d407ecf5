package org.achci.experiment;

import java.util.List;
import org.achci.method.MethodName;
import org.achci.problem.Layout;

/**
 * The rows of an experiment so far.
 *
 * @param machineBusy whether other programs took much of the processor's time while the solves were timed
 */
public record Results(Experiment experiment, List<InstanceResult> rows, boolean machineBusy) {
    public Results {
        rows = List.copyOf(rows);
    }

    /** Rows that have not been timed yet. */
    public Results(Experiment experiment, List<InstanceResult> rows) {
        this(experiment, rows, false);
    }

    /** Whether the method is NN itself, so that there is nothing to compare. */
    public boolean ofTheYardstick() {
        return name().equals(MethodName.NN);
    }

    public MethodName name() {
        return experiment.method().name();
    }

    public Ratios ratios(Layout layout) {
        return new Ratios(rows.stream().map(row -> row.cell(layout).costRatio()).toList());
    }

    /** Returns the method's name, to append to a chart's subtitle. It is empty for the paper's ACHCI. */
    public String variant() {
        return ofThePaper() ? "" : ". Method: " + name().title();
    }

    /** Returns the warning that is shown wherever our figures stand beside the published ones. */
    public String caveat() {
        return ofThePaper()
                ? "Our figures differ from the published ones. The paper leaves some choices open and does not publish"
                        + " its random pairs, and its table does not reproduce cell by cell from its text."
                : "The published figures are for the paper's ACHCI, and ours for another method.";
    }

    private boolean ofThePaper() {
        return name().equals(MethodName.ACHCI);
    }

    /** Whether any of the instances is in the paper's table. */
    public boolean anyPublished() {
        return rows.stream().anyMatch(row -> row.published(Layout.RANDOM).isPresent());
    }
}
