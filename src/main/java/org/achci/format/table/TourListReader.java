package org.achci.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.achci.format.table.ShapeMatch.Fit;
import org.achci.format.text.Legs;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.problem.Coordinates;

/** Tells a list of a tour's numbers from a table, without knowing the instance. {@code TypedTour} then reads it. */
final class TourListReader {
    static final String NAME = "a tour";
    private static final int SHORTEST = 3;
    private static final Pattern LENGTH =
            Pattern.compile("(?i)(?:length|cost|distance|total|objective)(?: is| of)?[\\s:=,;]*+(\\d++(?:\\.\\d++)?)");
    private static final Pattern STARTS_TOUR = Pattern.compile("(?i)(tour|route|path) ?[:=]");
    private static final Pattern HEADING = Pattern.compile("^.*[\\p{L}:&&[^eE]][eE]*+");
    private static final Pattern BETWEEN = Pattern.compile("(?:[\\s,;|>→=\"']|(?<=[\\d\\s])-++(?!1$)|(?<=\\d)-)++");

    /**
     * The numbers of each row that belongs to the tour. A row with words belongs only if it says so, or has several
     * numbers after them.
     */
    private final List<Line> rows = new ArrayList<>();

    private boolean leftOver;
    private boolean arrows;

    private TourListReader() {}

    static Optional<ShapeMatch> match(Sheet sheet) {
        if (sheet.head().isEmpty()
                || sheet.head().stream().filter(row -> row.size() > 100).count() > 1) {
            return Optional.empty();
        }
        TourListReader head = new TourListReader();
        sheet.head().forEach(head::take);
        head.joinLegs();
        head.dropLength();
        return Optional.of(new ShapeMatch(
                NAME,
                head.isTour() ? Fit.WHOLE : Fit.NONE,
                () -> new Parsed.TourIds(lines(sheet), Parsed.Numbering.TYPED)));
    }

    static List<Line> lines(Sheet sheet) throws IOException {
        List<Line> lines = new ArrayList<>();
        sheet.rows(0, row -> {
            lines.add(new Line(row.number(), String.join("\t", row.cells())));
            // Three of the rows may be no further nodes: a length, a return to the start, and a closing -1.
            Coordinates.requireWithinLimit(lines.size() - 3L);
        });
        return lines;
    }

    private void take(Row row) {
        String text = LENGTH.matcher(String.join(" ", row.cells())).replaceFirst("");
        String rest = HEADING.matcher(text).replaceFirst("");
        List<String> numbers =
                BETWEEN.splitAsStream(rest).filter(Numbers::isNumber).toList();
        if (!row.isComment()
                && numbers.size()
                        >= (rest.equals(text) || STARTS_TOUR.matcher(text).find() ? 1 : SHORTEST)) {
            arrows |= rest.contains(">") || rest.contains("→");
            rows.add(new Line(row.number(), String.join(" ", numbers)));
        } else if (!row.isComment()
                && !rows.isEmpty()
                && BETWEEN.splitAsStream(text).filter(Numbers::isNumber).count() > 1) {
            leftOver = true;
        }
    }

    /**
     * Joins rows such as "1 -> 4" into a list of nodes. Without arrows, rows of two numbers are left alone, since they
     * may be points.
     */
    private void joinLegs() {
        Legs.joined(rows).filter(nodes -> arrows).ifPresent(nodes -> {
            rows.clear();
            rows.addAll(nodes);
        });
    }

    /**
     * Takes a line of one or two numbers before or after a one-line tour as its length. Solvers may print a flag beside
     * the length.
     */
    private void dropLength() {
        for (int at = 0; rows.size() == 2 && at < 2; at++) {
            if (rows.get(at).fields().size() < SHORTEST
                    && rows.get(1 - at).fields().size() > SHORTEST) {
                rows.remove(at);
            }
        }
    }

    /**
     * Returns whether the numbers are a tour and not a table. One column is a tour, and so is one long row. A short
     * row, or several long ones, must hold every number from 0 or 1 up.
     */
    private boolean isTour() {
        List<String> ids = rows.stream().flatMap(row -> row.fields().stream()).toList();
        List<Double> values =
                ids.stream().map(Numbers::toDouble).distinct().sorted().toList();
        if (leftOver
                || ids.size() < SHORTEST
                || 4 * values.size() < 3 * ids.size()
                || !ids.stream()
                        .skip(1)
                        .allMatch(id -> ColumnGuesser.wholeNumber(id).isPresent())) {
            return false;
        }
        boolean consecutive = Row.countUp(values.stream()
                        .map(value -> Long.toString(value.longValue()))
                        .toList())
                && values.size() >= ids.size() - 1;
        boolean wide = rows.get(0).fields().size() > SHORTEST;
        return ids.size() == rows.size() || (rows.size() == 1 ? wide || consecutive : wide && consecutive);
    }
}
