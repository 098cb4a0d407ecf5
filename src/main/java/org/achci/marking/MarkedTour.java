package org.achci.marking;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.achci.format.HandIn;
import org.achci.format.text.Numbers;

/**
 * One row of a list of marks.
 *
 * @param instance the name of the one that it belongs to, if that is known
 * @param unchecked the rules that the instance's file states and that cannot be checked
 * @param findings empty if the file cannot be read
 */
public record MarkedTour(
        HandIn handIn, Optional<String> instance, List<String> unchecked, Optional<Findings> findings) {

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

    public Optional<Agreement> agreement() {
        return findings.flatMap(Findings::agreement);
    }

    public static List<String> uncheckedIn(List<MarkedTour> rows) {
        return rows.stream().flatMap(row -> row.unchecked().stream()).distinct().toList();
    }

    /** Returns the sentence that goes with any verdict on a file whose rules cannot all be checked, or else "". */
    public static String caveat(List<String> unchecked) {
        return unchecked.isEmpty() ? "" : "Not checked: " + String.join(", ", unchecked) + ".";
    }

    /** Returns a count such as "30 files: 21 feasible, 6 infeasible, 3 not read; 12 right". */
    public static String tally(List<MarkedTour> rows, List<String> unchecked) {
        List<Findings> read =
                rows.stream().flatMap(row -> row.findings().stream()).toList();
        long feasible = read.stream().filter(Findings::feasible).count();
        return Numbers.count(rows.size(), "file") + ": " + feasible + " feasible"
                + (unchecked.isEmpty() ? "" : " as far as checked") + ", " + (read.size() - feasible) + " infeasible"
                + (read.size() < rows.size() ? ", " + (rows.size() - read.size()) + " not read" : "")
                + "; "
                + rows.stream()
                        .flatMap(row -> row.agreement().stream())
                        .filter(Agreement::right)
                        .count() + " right";
    }
}
