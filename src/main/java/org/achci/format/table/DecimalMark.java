package org.achci.format.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Whether a table writes one and a half as 1.5 or as 1,5. The other mark may then group thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern grouped;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouped = Pattern.compile("[+−-]?[1-9]\\d{0,2}(?:[" + grouping + " '’]\\d{3})++(?:[" + mark + "]\\d*+)?");
    }

    static boolean anyReads(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    boolean reads(String cell) {
        return Numbers.isNumber(plain(cell));
    }

    double parse(String cell) {
        return Numbers.parse(!Numbers.isDigits(cell) && reads(cell) ? plain(cell) : cell, "number");
    }

    /**
     * Rewrites a number with a decimal point and without grouping. A misplaced grouping mark is left as a comma or a
     * semicolon, so the result is then no number.
     */
    private String plain(String cell) {
        String digits = grouped.matcher(cell).matches() ? cell.replaceAll("[^\\d+−\\-" + mark + "]", "") : cell;
        return this == POINT ? digits : digits.replace('.', ';').replace(',', '.');
    }

    /** Collects the numbers of one table, to work out which decimal mark they use. */
    static final class Evidence {
        private final Set<DecimalMark> possible = EnumSet.allOf(DecimalMark.class);
        private final boolean pointMayGroup;
        private @Nullable InputException ambiguity;
        private boolean anyComma;
        /** Whether a number has two marks, as 4.000,25 has, which shows that the table groups its thousands. */
        private boolean groups;

        /** For each mark, the first number that it reads as thousands while the other mark reads it as a fraction. */
        private final Map<DecimalMark, Line> firstGrouped = new EnumMap<>(DecimalMark.class);

        /** The first number that only one of the marks reads. */
        private @Nullable Line decisive;

        /**
         * Starts with no evidence. Semicolons between the cells suggest a locale in which a point groups thousands;
         * without them, a point is taken as decimal by default.
         */
        Evidence(Sheet sheet) {
            this.pointMayGroup = sheet.splitBy(Separator.SEMICOLON);
        }

        void add(Line line, String cell, String what) {
            if (Numbers.isDigits(cell)) {
                return;
            }
            if (!anyReads(cell)) {
                throw line.error("the " + what + " " + Line.quote(cell) + " is not a number");
            }
            if (possible.removeIf(each -> !each.reads(cell))) {
                decisive = new Line(line.number(), cell);
            }
            DecimalMark grouping = cell.contains(",") ? POINT : COMMA;
            if (possible.contains(grouping)
                    && !firstGrouped.containsKey(grouping)
                    && (cell.contains(",") || cell.contains("."))
                    && POINT.reads(cell)
                    && COMMA.reads(cell)) {
                firstGrouped.put(grouping, new Line(line.number(), cell));
            }
            if (possible.isEmpty()) {
                throw line.error(Line.quote(cell)
                        + " has another decimal mark than the numbers before it; use points or commas throughout");
            }
            anyComma |= cell.contains(",");
            groups |= cell.chars()
                            .filter(character -> character == '.' || character == ',')
                            .count()
                    > 1;
            if (ambiguity == null && (cell.contains(",") || (cell.contains(".") && pointMayGroup))) {
                ambiguity = line.error(Line.quote(cell)
                        + " is ambiguous: its mark may be decimal, or group thousands. Write it without"
                        + " grouping, or with four decimals");
            }
        }

        DecimalMark mark() {
            if (possible.size() > 1 && ambiguity != null) {
                throw ambiguity;
            }
            return possible.iterator().next();
        }

        /** Returns a doubt if one number's mark made thousands of another, because a single mistyped mark would do that too. */
        Optional<String> doubtOnThousands() {
            Line grouped = possible.size() == 1 && !groups ? firstGrouped.get(mark()) : null;
            return grouped == null || decisive == null
                    ? Optional.empty()
                    : Optional.of(Line.quote(grouped.text()) + " on line " + grouped.number() + " is read as "
                            + Numbers.exact(mark().parse(grouped.text())) + ", since " + Line.quote(decisive.text())
                            + " on line " + decisive.number() + " shows that the decimal mark is a "
                            + mark().name().toLowerCase(Locale.ROOT) + ".");
        }

        /**
         * Returns the mark for latitudes and longitudes. These never reach 1,000, so a mark in them is never ambiguous.
         */
        DecimalMark markOfAngles() {
            return possible.size() == 1 ? mark() : anyComma ? COMMA : POINT;
        }
    }
}
