package org.achci.format;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A numbered sheet as a path or a text names it: "sheet-12", or "Sheet 12, seed 7".
 *
 * @param seed empty if it is not named
 */
public record SheetName(int number, String seed) {
    /** "Worksheet 1" may be the assignment, a long number is a student's id, and one that more follow starts a tour. */
    private static final Pattern NAME =
            Pattern.compile("(?i)(?<!work|spread)sheet(?:[\\h_#:=.,\"'-]|no|nr|number){0,9}+"
                    + "0*(\\d{1,3})(?!\\d|(?:[\\h,>→–-]++\\d{1,3}\\b){6})(?:[\\h_,(-]*+seed[\\h_:=-]? ?(-?\\d+))?");

    public static List<SheetName> allIn(String text) {
        return NAME.matcher(text)
                .results()
                .map(found ->
                        new SheetName(Integer.parseInt(found.group(1)), Objects.requireNonNullElse(found.group(2), "")))
                .distinct()
                .toList();
    }

    public boolean mayBe(SheetName other) {
        return number == other.number && (seed.isEmpty() || other.seed.isEmpty() || seed.equals(other.seed));
    }

    @Override
    public String toString() {
        return "sheet " + number + (seed.isEmpty() ? "" : ", seed " + seed);
    }
}
