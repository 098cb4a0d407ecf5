package org.achci.marking;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.format.HandIn;
import org.achci.format.text.Numbers;

/**
 * One row of a list of marks.
 *
 * @param findings empty if the file cannot be read
 */
public record MarkedTour(HandIn handIn, Optional<Findings> findings) {

    /**
     * What marking finds in a tour.
     *
     * @param cost of the tour as it is written, even if it is infeasible. A path along a forbidden edge has none.
     * @param agreement empty if the tour was not held against a method
     */
    public record Findings(OptionalDouble cost, List<String> violations, Optional<Agreement> agreement) {
        public boolean feasible() {
            return violations.isEmpty();
        }
    }

    /** Returns the sentence that goes with any verdict on a file whose rules cannot all be checked, or else "". */
    public static String caveat(List<String> unchecked) {
        return unchecked.isEmpty() ? "" : "Not checked: " + String.join(", ", unchecked) + ".";
    }

    /** Returns a count such as "30 files: 21 feasible, 6 infeasible, 3 not read". */
    public static String tally(List<MarkedTour> rows, List<String> unchecked) {
        List<Findings> read =
                rows.stream().flatMap(row -> row.findings().stream()).toList();
        long feasible = read.stream().filter(Findings::feasible).count();
        return Numbers.count(rows.size(), "file") + ": " + feasible + " feasible"
                + (unchecked.isEmpty() ? "" : " as far as checked") + ", " + (read.size() - feasible) + " infeasible"
                + (read.size() < rows.size() ? ", " + (rows.size() - read.size()) + " not read" : "");
    }
}
