package org.achci.lesson;

import java.util.List;
import java.util.function.BiPredicate;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.PaperReading;
import org.achci.experiment.PublishedTable;
import org.achci.experiment.RecordedResults;
import org.achci.experiment.Results;
import org.achci.problem.Layout;

/** Counts over the recorded results of one reading. */
record Recorded(Results results) {
    static Recorded of(PaperReading reading) {
        return new Recorded(RecordedResults.of(reading));
    }

    /** The results that a scene shows. */
    static Recorded in(Facts scene) {
        return of(scene.spec().start().reading().orElseThrow());
    }

    static long publishedWins(Layout layout) {
        return PublishedTable.ratios(layout).wins();
    }

    int instances() {
        return results.rows().size();
    }

    long wins(Layout layout) {
        return results.ratios(layout).wins();
    }

    int cells() {
        return instances() * PublishedTable.DETERMINISTIC.size();
    }

    long equalCells() {
        return count(InstanceResult::equalsPublished, PublishedTable.DETERMINISTIC);
    }

    long infeasible() {
        return count((row, layout) -> row.cell(layout).first().broken() > 0, Layout.OF_THE_PAPER);
    }

    private long count(BiPredicate<InstanceResult, Layout> cell, List<Layout> layouts) {
        return results.rows().stream()
                .flatMap(row -> layouts.stream().filter(layout -> cell.test(row, layout)))
                .count();
    }
}
