package org.achci.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.achci.format.text.Numbers;
import org.achci.marking.Agreement;
import org.achci.marking.MarkedTour;

/** What check prints for several tours. */
record MarksReport(List<MarkedTour> rows) {
    /** A tour of a large instance can break tens of thousands of constraints, which would bury the other rows. */
    private static final int MOST_PRINTED = 200;

    /** A longer name pushes its own row out, rather than every row. */
    private static final int WIDEST_NAME = 60;

    /** Returns the lines that name a tour's violations on the terminal. */
    static List<String> printed(List<String> violations) {
        List<String> lines = new ArrayList<>(violations.subList(0, Math.min(MOST_PRINTED, violations.size())));
        if (lines.size() < violations.size()) {
            lines.add(
                    "and " + Numbers.grouped(violations.size() - lines.size()) + " more, which --json and --out list");
        }
        return lines;
    }

    private static String printedCost(MarkedTour.Findings found) {
        return found.cost().isPresent() ? Numbers.cost(found.cost().getAsDouble()) : "none";
    }

    /** Gives each note on how the files were read once, since most are the same for a whole class. */
    void printNotes(Terminal terminal) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        for (MarkedTour row : rows) {
            for (String note : row.handIn().notes()) {
                files.computeIfAbsent(note, key -> new ArrayList<>())
                        .add(row.handIn().file());
            }
        }
        files.forEach((note, names) -> terminal.remark(
                (names.size() <= 3 ? String.join(", ", names) : Numbers.count(names.size(), "file")) + ": " + note));
    }

    /** Each row names its instance if there are {@code several}. */
    void print(Terminal terminal, boolean several) {
        int names = rows.stream()
                .mapToInt(row -> terminal.printable(row.handIn().file()).length())
                .filter(width -> width <= WIDEST_NAME)
                .reduce("File".length(), Math::max);
        int costs = rows.stream()
                .flatMap(row -> row.findings().stream())
                .mapToInt(found -> printedCost(found).length())
                .reduce("Cost".length(), Math::max);
        String form = "%-" + names + "s  %" + costs + "s  %6s  %s";
        terminal.row(form, "File", "Cost", "Broken", "Remarks");
        for (MarkedTour row : rows) {
            String name = terminal.printable(row.handIn().file());
            if (row.findings().isEmpty()) {
                terminal.row(form, name, "-", "-", "Not read: " + row.handIn().error());
                continue;
            }
            MarkedTour.Findings found = row.findings().get();
            String remark = (several ? row.instance().orElseThrow() + ": " : "")
                    + found.agreement().map(Agreement::remark).orElse("");
            terminal.row(form, name, printedCost(found), found.violations().size(), remark);
            printed(found.violations()).forEach(line -> terminal.row(form, "", "", "", "  " + line));
        }
        List<String> unchecked = MarkedTour.uncheckedIn(rows);
        terminal.result(MarkedTour.tally(rows, unchecked));
        if (!unchecked.isEmpty()) {
            terminal.result(MarkedTour.caveat(unchecked));
        }
    }
}
