package org.achci.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.achci.format.table.ShapeMatch.Fit;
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
        head.dropLength();
        return Optional.of(new ShapeMatch(
                NAME,
                isCounted(sheet) ? Fit.HEADED : head.isTour() ? Fit.WHOLE : Fit.NONE,
                () -> new Parsed.TourIds(lines(sheet), Parsed.Numbering.TYPED)));
    }

    static List<Line> lines(Sheet sheet) {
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

    /** Recognises Concorde's tours: a count, and that many nodes. A table below a count has at least twice as many numbers. */
    private static boolean isCounted(Sheet sheet) {
        List<Row> head = sheet.head();
        double count = MatrixSample.value(head.get(0).cell(0));
        boolean nodes = head.stream()
                .flatMap(row -> row.cells().stream())
                .allMatch(cell -> Numbers.isDigits(cell) && Numbers.toDouble(cell) <= count);
        int surplus = nodes && head.size() > 1 && head.get(0).size() == 1
                ? sheet.sumBelow(head.get(0), Row::size) - (int) count
                : Integer.MAX_VALUE;
        return surplus <= (count > 1 ? 1 : 0) && (surplus >= 0 || head.get(1).size() > SHORTEST);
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
        // Rows such as "1 -> 4" are legs. Without arrows they may be points.
        if (arrows && rows.stream().allMatch(row -> row.fields().size() <= 2)) {
            return true;
        }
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
