package org.achci.format.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;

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
        private final Sheet sheet;

        /** Whether a number has two marks, as 4.000,25 has, which shows that the table groups its thousands. */
        private boolean groups;

        /** For each mark, the first number that it reads as thousands while the other mark reads it as a fraction. */
        private final Map<DecimalMark, Line> firstGrouped = new EnumMap<>(DecimalMark.class);

        Evidence(Sheet sheet) {
            this.sheet = sheet;
        }

        void add(Line line, String cell, String what) {
            if (Numbers.isDigits(cell)) {
                return;
            }
            if (!anyReads(cell)) {
                throw line.error("the " + what + " " + Line.quote(cell) + " is not a number");
            }
            possible.removeIf(each -> !each.reads(cell));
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
            groups |= cell.chars().filter(sign -> sign == '.' || sign == ',').count() > 1;
        }

        /**
         * Returns the mark, and refuses numbers that both marks read. Thousands are in doubt if only another number's mark makes them so, since one slip would do that too.
         *
         * @param angles whether the numbers are degrees, which never reach 1,000
         */
        DecimalMark mark(boolean angles) {
            if (possible.size() > 1) {
                // A point is decimal, unless semicolons between the cells suggest a locale in which it groups
                // thousands.
                Line unclear = firstGrouped.getOrDefault(
                        POINT, sheet.splitBy(Separator.SEMICOLON) ? firstGrouped.get(COMMA) : null);
                if (unclear != null && !angles) {
                    throw unclear.error(Line.quote(unclear.text())
                            + " is ambiguous: its mark may be decimal, or group thousands. Write it without"
                            + " grouping, or with four decimals");
                }
                return firstGrouped.containsKey(POINT) ? COMMA : POINT;
            }
            DecimalMark mark = possible.iterator().next();
            Line grouped = firstGrouped.get(mark);
            if (grouped != null && !groups) {
                sheet.remarks()
                        .doubts
                        .add(Line.quote(grouped.text()) + " on line " + grouped.number() + " is read as "
                                + Numbers.exact(mark.parse(grouped.text()))
                                + ", since another number shows that the decimal mark is a "
                                + mark.name().toLowerCase(Locale.ROOT) + ".");
            }
            return mark;
        }
    }
}
