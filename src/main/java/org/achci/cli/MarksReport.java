package org.achci.cli;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.format.HandIns;
import org.achci.format.table.TableWriter;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.marking.Agreement;
import org.achci.marking.MarkedTour;

/** What check says of several tours: for people, as JSON and as CSV. Scripts rely on the keys and the columns. */
record MarksReport(List<MarkedTour> rows, List<String> unchecked) {
    /** A tour of a large instance can break tens of thousands of constraints, which would bury the other rows. */
    private static final int MOST_PRINTED = 200;

    /** A longer name pushes its own row out, rather than every row. */
    private static final int WIDEST_NAME = 60;

    private static final List<String> COLUMNS = Stream.concat(
                    HandIns.FIRST_COLUMNS.stream(),
                    Stream.of("same_as", "disagrees_with", "disagrees_at", "disagreement", "error", "unchecked"))
            .toList();

    /** Returns the lines that name a tour's violations on the terminal. */
    static List<String> printed(List<String> violations) {
        List<String> lines = new ArrayList<>(violations.subList(0, Math.min(MOST_PRINTED, violations.size())));
        if (lines.size() < violations.size()) {
            lines.add(
                    "and " + Numbers.grouped(violations.size() - lines.size()) + " more, which --json and --out list");
        }
        return lines;
    }

    /** Adds a tour's cost, which is null for a path along a forbidden edge, and whether it is feasible. */
    static Json addVerdict(Json json, MarkedTour.Findings found) {
        Double cost = found.cost().isPresent() ? found.cost().getAsDouble() : null;
        return json.put("cost", cost).put("feasible", found.feasible());
    }

    private static String printedCost(MarkedTour.Findings found) {
        return found.cost().isPresent() ? Numbers.cost(found.cost().getAsDouble()) : "none";
    }

    static void add(Json json, Agreement agreement) {
        json.put(agreement.same() ? "same_as" : "disagrees_with", agreement.id());
        agreement.step().ifPresent(step -> json.put("disagrees_at", step).put("disagreement", agreement.sentence()));
    }

    long unread() {
        return rows.stream().filter(row -> row.findings().isEmpty()).count();
    }

    boolean allFeasible() {
        return rows.stream().flatMap(row -> row.findings().stream()).allMatch(MarkedTour.Findings::feasible);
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

    void print(Terminal terminal) {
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
            String remark = found.agreement().map(Agreement::sentence).orElse("");
            terminal.row(form, name, printedCost(found), found.violations().size(), remark);
            printed(found.violations()).forEach(line -> terminal.row(form, "", "", "", "  " + line));
        }
        terminal.result(MarkedTour.tally(rows, unchecked));
        if (!unchecked.isEmpty()) {
            terminal.result(MarkedTour.caveat(unchecked));
        }
    }

    List<Json> json() {
        return rows.stream().map(this::json).toList();
    }

    /** A table to which a column has been added, such as the grades, is no longer ours. */
    static OutputFile file(Path path) {
        // An older table of ours lacks the last column.
        List<String> headers = Stream.of(COLUMNS, COLUMNS.subList(0, COLUMNS.size() - 1))
                .map(columns -> String.join(",", columns))
                .toList();
        return OutputFile.withFirstLine(path, headers::contains);
    }

    void write(Path path) {
        StringBuilder text = new StringBuilder(TableWriter.row(COLUMNS));
        for (MarkedTour row : rows) {
            Json json = json(row);
            row.findings()
                    .ifPresent(found -> json.put("broken", found.violations().size()));
            text.append(TableWriter.row(COLUMNS.stream()
                    .map(column -> Optional.ofNullable(json.object.get(column))
                            .filter(value -> !value.isJsonNull())
                            .map(MarksReport::cell)
                            .orElse(""))
                    .toList()));
        }
        // Spreadsheets read a CSV file as UTF-8 only if it starts with a byte order mark.
        String mark = text.chars().anyMatch(c -> c > 0x7F) ? "\uFEFF" : "";
        SafeFile.writeText(path, out -> out.append(mark).append(text));
    }

    private Json json(MarkedTour row) {
        Json json = new Json().put("file", row.handIn().file());
        if (row.findings().isEmpty()) {
            return json.put("error", row.handIn().error());
        }
        MarkedTour.Findings found = row.findings().get();
        addVerdict(json, found).put("violations", found.violations());
        found.agreement().ifPresent(agreement -> add(json, agreement));
        return json.putIf(!unchecked.isEmpty(), "unchecked", unchecked);
    }

    private static String cell(JsonElement value) {
        if (value.isJsonArray()) {
            return value.getAsJsonArray().asList().stream()
                    .map(MarksReport::cell)
                    .collect(Collectors.joining("; "));
        }
        return value.getAsJsonPrimitive().isString() ? asText(value.getAsString()) : value.getAsString();
    }

    /**
     * Students choose their files' names. A spreadsheet may skip blanks and control characters before it looks for a
     * formula, and in many countries it starts a new cell after a semicolon.
     */
    private static String asText(String text) {
        String guarded = TableWriter.guarded(text.replaceAll("\\p{Cc}", " ").strip());
        return guarded.replaceAll(";(?=[ \"]*+[=+@-])", ";'");
    }
}
