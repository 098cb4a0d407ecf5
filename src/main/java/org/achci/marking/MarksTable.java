package org.achci.marking;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.format.HandIns;
import org.achci.format.table.TableWriter;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.jspecify.annotations.Nullable;

/** The CSV of marks, whose cells are also the values in JSON. Scripts rely on the keys and the columns. */
public final class MarksTable {
    private static final List<String> COLUMNS = Stream.of(
                    HandIns.FIRST_COLUMNS,
                    List.of("same_as", "disagrees_with", "disagrees_at", "disagreement", "error", "unchecked"),
                    List.of("instance", "right", "verdict"))
            .flatMap(List::stream)
            .toList();

    private MarksTable() {}

    /** Returns a row's values by key. A file that was not marked is neither right nor wrong. */
    public static Map<String, @Nullable Object> values(MarkedTour row) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("file", row.handIn().file());
        row.findings()
                .ifPresentOrElse(
                        found -> {
                            values.put(
                                    "cost",
                                    found.cost().isPresent() ? found.cost().getAsDouble() : null);
                            values.put("feasible", found.feasible());
                            values.put("violations", found.violations());
                            if (!row.unchecked().isEmpty()) {
                                values.put("unchecked", row.unchecked());
                            }
                        },
                        () -> values.put("error", row.handIn().error()));
        values.put("instance", row.instance().orElse(null));
        values.put("right", null);
        row.agreement().ifPresent(agreement -> values.putAll(values(agreement)));
        return values;
    }

    public static Map<String, Object> values(Agreement agreement) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(agreement.same() ? "same_as" : "disagrees_with", agreement.id());
        agreement.step().ifPresent(step -> {
            values.put("disagrees_at", step);
            values.put("disagreement", agreement.sentence());
        });
        values.put("right", agreement.right());
        values.put("verdict", agreement.verdict());
        return values;
    }

    /** A table to which a column has been added, such as the grades, is no longer ours. */
    public static OutputFile file(Path path) {
        // An older table of ours ends sooner.
        List<String> headers = Stream.of("error", "verdict")
                .map(last -> String.join(",", COLUMNS.subList(0, COLUMNS.indexOf(last) + 1)))
                .toList();
        return OutputFile.withFirstLine(path, headers::contains);
    }

    public static void write(Path path, List<MarkedTour> rows) {
        StringBuilder text = new StringBuilder(TableWriter.row(COLUMNS));
        for (MarkedTour row : rows) {
            Map<String, @Nullable Object> values = values(row);
            row.findings()
                    .ifPresent(found -> values.put("broken", found.violations().size()));
            text.append(TableWriter.row(
                    COLUMNS.stream().map(column -> cell(values.get(column))).toList()));
        }
        SafeFile.writeText(path, out -> out.write(TableWriter.forSpreadsheets(text.toString())));
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(MarksTable::cell).collect(Collectors.joining("; "));
        }
        if (value instanceof Double cost) {
            return Numbers.exact(cost);
        }
        return value instanceof String text ? asText(text) : Objects.toString(value, "");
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
