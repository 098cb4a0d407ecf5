package org.achci.format.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.format.text.Line;
import org.achci.problem.InputException;

/** Which column of a table holds what. A column that the table lacks is {@link #NONE}. */
record Columns(int name, int x, int y, int after, boolean geographic, List<String> titles) {
    static final int NONE = -1;

    private static final Set<String> LATITUDE = Set.of("lat", "latitude");
    private static final Set<String> LONGITUDE = Set.of("lon", "lng", "long", "longitude");
    private static final Pattern DECORATION = Pattern.compile("\\(.*|\\[.*|[^a-z]|coord(inate)?|deg(rees)?");

    /** Whether the cells name two coordinates. */
    static boolean isHeader(List<String> cells) {
        List<String> keys = keys(cells);
        return (keys.contains("x") && keys.contains("y"))
                || (keys.stream().anyMatch(LATITUDE::contains) && keys.stream().anyMatch(LONGITUDE::contains));
    }

    static Columns ofHeader(List<String> cells) {
        List<String> keys = keys(cells);
        boolean planar = keys.contains("x") && keys.contains("y");
        if (planar
                && keys.stream().anyMatch(LATITUDE::contains)
                && keys.stream().anyMatch(LONGITUDE::contains)) {
            throw new InputException(
                    "the header has both x and y, and latitude and longitude; rename the pair that is not meant");
        }
        int name = keys.contains("name") ? find(keys, Set.of("name")) : find(keys, Set.of("id"));
        return new Columns(
                name,
                find(keys, planar ? Set.of("x") : LONGITUDE),
                find(keys, planar ? Set.of("y") : LATITUDE),
                find(keys, Set.of("after")),
                !planar,
                cells);
    }

    /** Rows of "x y" or "id x y", with no header. */
    static Columns bare(int count) {
        return new Columns(count == 3 ? 0 : NONE, count - 2, count - 1, NONE, false, Collections.nCopies(count, ""));
    }

    /** Empty where the row is too short, or the table lacks the column. */
    static String cell(List<String> cells, int column) {
        return column == NONE || column >= cells.size() ? "" : cells.get(column);
    }

    /** A column of ids beside the names, by which parents may be called too. */
    int alias() {
        int id = keys(titles).indexOf("id");
        return id == name || after == NONE ? NONE : id;
    }

    List<String> unused() {
        List<Integer> used = List.of(name, x, y, after, alias());
        return IntStream.range(0, titles.size())
                .filter(column -> !used.contains(column))
                .mapToObj(titles::get)
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /** "X coordinate (m)" is "x". A Turkish spreadsheet's dotted and dotless i count as i. */
    private static List<String> keys(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.matches(".*\\d.*") && !cell.matches(".*[(\\[].*")
                        ? ""
                        : cell.replace('ı', 'i').toLowerCase(Locale.ROOT))
                .map(cell -> DECORATION.matcher(cell).replaceAll(""))
                .toList();
    }

    private static int find(List<String> keys, Set<String> names) {
        int[] found = IntStream.range(0, keys.size())
                .filter(column -> names.contains(keys.get(column)))
                .toArray();
        if (found.length > 1) {
            throw new InputException("columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both called "
                    + Line.quote(keys.get(found[0])));
        }
        return found.length == 0 ? NONE : found[0];
    }
}
