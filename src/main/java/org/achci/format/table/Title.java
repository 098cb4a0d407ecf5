package org.achci.format.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.achci.format.text.Numbers;
import org.achci.format.text.Remarks;

/** The rows above a table. They are not used, but may show that the table is not whole. */
record Title(List<Row> rows) {
    private static final String NODES = "(?:nodes|points|cities|places|stops|customers|locations|rows)";
    /** A count in words, such as "n = 8" or "8 cities". */
    private static final Pattern COUNT = Pattern.compile("(?i)\\W*+(?:(?:n|count|size|dimension|(?:number of )?" + NODES
            + ")\\W*+\\d{1,9}|\\d{1,9} " + NODES + ")\\W*+");

    private static final Pattern DEPOT = Pattern.compile("(?i)\\W*+depot\\W++\\d[\\W\\d]*+");

    /**
     * Notes that the title is not used, unless it only counts the nodes, and raises its doubts about the rows below it.
     *
     * @param arcs the number of constraints, which a file of pairs may give in place of the number of its rows
     * @param mayBeNode tells whether a line of numbers may be a node that is written unlike the others
     */
    void remark(int count, long arcs, Predicate<Row> mayBeNode, Remarks remarks) {
        // A count often leaves out the depot.
        List<String> right = List.of(Integer.toString(count - 1), Long.toString(arcs > 0 ? arcs : count));
        boolean counted = rows.stream().anyMatch(row -> row.states(count) || right.contains(row.cell(0)));

        for (Row row : rows) {
            String text = String.join(" ", row.cells());
            String line = "Line " + row.number();
            String digits = text.replaceAll("\\D", "");
            if (!(isLoneNumber(row) && row.states(count)) && remarks.isFirst("title")) {
                remarks.notes.add("Not used: the title, from line " + row.number() + " (" + row.quoted() + ").");
            }
            if (isLoneNumber(row) ? !counted : COUNT.matcher(text).matches() && Integer.parseInt(digits) > count) {
                remarks.doubts.add(line + " says " + digits + ", but the table has " + Numbers.count(count, "row")
                        + ", so the file may not be whole.");
            } else if (DEPOT.matcher(text).matches()) {
                remarks.doubts.add(
                        line + " (" + row.quoted() + ") gives a depot, but is no row of the table, and is left out.");
            } else if (!counted && isNumbers(row) && mayBeNode.test(row)) {
                remarks.doubts.add(line + " (" + row.quoted()
                        + ") is unlike the rows below it, and is left out, but may be a node."
                        + " If it is none, skip it (--skip " + row.number() + ").");
            }
        }
    }

    private static boolean isLoneNumber(Row row) {
        return row.size() == 1 && Numbers.isDigits(row.cell(0));
    }

    private static boolean isNumbers(Row row) {
        return row.size() > 1 && row.numbers() == row.filled();
    }
}
