package org.achci.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;

/**
 * The rows above a table. They are not used, but may show that the table is not whole.
 *
 * @param table the table's first line
 */
record Title(List<Row> rows, Line table) {
    private static final String NODES = "(?:nodes|points|cities|places|stops|customers|locations|rows)";
    /** A count in words, such as "n = 8" or "8 cities". */
    private static final Pattern COUNT = Pattern.compile("(?i)\\W*+(?:(?:n|count|size|dimension|(?:number of )?" + NODES
            + ")\\W*+\\d{1,9}|\\d{1,9} " + NODES + ")\\W*+");

    private static final Pattern DEPOT = Pattern.compile("(?i)\\W*+depot\\W++\\d[\\W\\d]*+");

    /** Returns a note for each line of numbers other than the count of rows, and one for all the text. */
    List<String> notes(int count) {
        List<String> notes = new ArrayList<>();
        rows.stream()
                .filter(row -> isNumbers(row) || (isLoneNumber(row) && !row.states(count)))
                .forEach(row -> notes.add("Not used: line " + row.number() + " (" + row.quoted()
                        + "), which is unlike the rows below it."));
        if (rows.stream().anyMatch(row -> !isNumbers(row) && !isLoneNumber(row))) {
            notes.add("Not used: the title above line " + table.number() + ".");
        }
        return notes;
    }

    /**
     * Returns the doubts that the title raises about the rows below it.
     *
     * @param arcs the number of constraints, which a file of pairs may give in place of the number of its rows
     * @param mayBeNode tells whether a line of numbers may be a node that is written unlike the others
     */
    List<String> doubts(int count, long arcs, Predicate<Row> mayBeNode) {
        // A count often leaves out the depot.
        List<String> right = List.of(Integer.toString(count - 1), Long.toString(arcs > 0 ? arcs : count));
        boolean counted = rows.stream().anyMatch(row -> row.states(count) || right.contains(row.cell(0)));
        List<String> doubts = new ArrayList<>();
        for (Row row : rows) {
            String text = String.join(" ", row.cells());
            String line = "Line " + row.number();
            String digits = text.replaceAll("\\D", "");
            if (isLoneNumber(row) ? !counted : COUNT.matcher(text).matches() && Integer.parseInt(digits) > count) {
                doubts.add(line + " says " + digits + ", but the table has " + Numbers.count(count, "row")
                        + ", so the file may not be whole.");
            } else if (DEPOT.matcher(text).matches()) {
                doubts.add(
                        line + " (" + row.quoted() + ") gives a depot, but is no row of the table, and is left out.");
            } else if (!counted && isNumbers(row) && mayBeNode.test(row)) {
                doubts.add(line + " (" + row.quoted()
                        + ") is unlike the rows below it, and is left out, but may be a node."
                        + " If it is none, skip it (--skip " + row.number() + ").");
            }
        }
        return doubts;
    }

    private static boolean isLoneNumber(Row row) {
        return row.size() == 1 && Numbers.isDigits(row.cell(0));
    }

    private static boolean isNumbers(Row row) {
        return row.size() > 1 && row.numbers() == row.filled();
    }
}
