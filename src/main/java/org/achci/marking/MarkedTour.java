package org.achci.marking;

import java.util.List;
import java.util.Optional;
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
     * @param cost of the tour as it is written, even if it is infeasible
     */
    public record Findings(double cost, List<String> violations, Agreement agreement) {
        public boolean feasible() {
            return violations.isEmpty();
        }
    }

    /** Returns a count such as "30 files: 21 feasible, 6 infeasible, 3 not read". */
    public static String tally(List<MarkedTour> rows) {
        List<Findings> read =
                rows.stream().flatMap(row -> row.findings().stream()).toList();
        long feasible = read.stream().filter(Findings::feasible).count();
        return Numbers.count(rows.size(), "file") + ": " + feasible + " feasible, " + (read.size() - feasible)
                + " infeasible" + (read.size() < rows.size() ? ", " + (rows.size() - read.size()) + " not read" : "");
    }
}
