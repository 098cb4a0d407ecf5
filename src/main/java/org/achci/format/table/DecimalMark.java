package org.achci.format.table;

import java.util.regex.Pattern;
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
        return Numbers.parse(reads(cell) ? plain(cell) : cell, "coordinate");
    }

    /** Swapping the marks leaves a stray grouping mark as a comma, which no number has. */
    private String plain(String cell) {
        String digits = grouped.matcher(cell).matches() ? cell.replaceAll("[^\\d+−\\-" + mark + "]", "") : cell;
        return this == POINT ? digits : digits.replace('.', ';').replace(',', '.');
    }
}
