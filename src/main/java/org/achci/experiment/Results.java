package org.achci.experiment;

import java.util.List;
import java.util.function.BiPredicate;
import org.achci.figure.text.Sentence;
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

    /** Whether these are the {@link RecordedResults}. */
    public boolean recorded() {
        return rows.stream().anyMatch(row -> row.points().isEmpty());
    }

    /** Returns what sets these results apart from a fresh run of the paper's text, to append to a title. */
    public String variant() {
        PaperReading reading = experiment.reading();
        return (ofThePaper() ? "" : ". Method: " + name().title())
                + (reading == PaperReading.TEXT ? "" : ". Reading: " + reading)
                + (infeasible() == 0 ? "" : ", not feasible")
                + (recorded() ? ". Recorded" : "");
    }

    /** Returns words such as "78 of 120 cells equal the paper's". */
    public String agreement() {
        return count(InstanceResult::equalsPublished, PublishedTable.DETERMINISTIC) + " of "
                + count((row, layout) -> row.published(layout).isPresent(), PublishedTable.DETERMINISTIC)
                + " cells equal the paper's";
    }

    /** Returns what must be said beside these figures, which may be nothing. */
    public String caveat() {
        String broken = infeasible() + " of these " + rows.size() * Layout.OF_THE_PAPER.size()
                + " tours break a constraint when they are driven from the depot, where NN starts.";
        String published = ofThePaper()
                ? agreement() + " to the printed digit; its random pairs were not published. The readings are our"
                        + " inference from its figures: we have not seen the authors' code."
                : "The published figures are for the paper's ACHCI, and ours for another method.";
        return Sentence.joined(" ", infeasible() > 0 ? broken : "", anyPublished() ? published : "");
    }

    private long infeasible() {
        return count((row, layout) -> row.cell(layout).first().broken() > 0, Layout.OF_THE_PAPER);
    }

    private long count(BiPredicate<InstanceResult, Layout> cell, List<Layout> layouts) {
        return rows.stream()
                .flatMap(row -> layouts.stream().filter(layout -> cell.test(row, layout)))
                .count();
    }

    private boolean ofThePaper() {
        return name().equals(MethodName.ACHCI);
    }

    /** Whether any of the instances is in the paper's table. */
    public boolean anyPublished() {
        return rows.stream().anyMatch(row -> row.published(Layout.RANDOM).isPresent());
    }
}
