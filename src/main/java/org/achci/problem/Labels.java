package org.achci.problem;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chooses an unused label for a new node. */
final class Labels {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})");
    private static final Pattern LETTERED = Pattern.compile("[A-Z]{1,2}|[a-z]");
    private static final int ALPHABET = 26;

    private Labels() {}

    /** Follows the style of the nearest node's label. It skips the depot, whose label often has a style of its own. */
    static String likeNeighbours(Instance instance, Point position) {
        String nearest = instance.label(IntStream.range(0, instance.size())
                .filter(node -> node != instance.depot())
                .boxed()
                .min(Comparator.comparingDouble(node -> instance.position(node).squaredDistanceTo(position)))
                .orElse(instance.depot()));
        Matcher numbered = NUMBERED.matcher(nearest);
        if (numbered.matches()) {
            String prefix = numbered.group(1);
            int digits = numbered.group(2).startsWith("0") ? numbered.group(2).length() : 1;
            int highest = instance.labels().stream()
                    .map(NUMBERED::matcher)
                    .filter(each -> each.matches() && each.group(1).equals(prefix))
                    .mapToInt(each -> Integer.parseInt(each.group(2)))
                    .max()
                    .orElse(0);
            return firstFree(
                    instance, highest + 1, number -> prefix + String.format(Locale.ROOT, "%0" + digits + "d", number));
        }
        if (LETTERED.matcher(nearest).matches()) {
            return firstFreeLetter(instance, Character.isUpperCase(nearest.charAt(0)) ? 'A' : 'a');
        }
        // A depot that stands alone under a name starts the alphabet, and a few names among letters do not end it.
        long lettered =
                instance.labels().stream().filter(LETTERED.asMatchPredicate()).count();
        return 2 * lettered >= instance.size() - 1
                ? firstFreeLetter(instance, 'A')
                : firstFree(instance, instance.size() + 1, number -> "Stop " + number);
    }

    private static String firstFreeLetter(Instance instance, char first) {
        return firstFree(instance, 0, number -> letters(first, number));
    }

    /** Returns the name that a spreadsheet gives to a column: A for 0, Z for 25, AA for 26. */
    private static String letters(char first, int number) {
        return (number < ALPHABET ? "" : letters(first, number / ALPHABET - 1)) + (char) (first + number % ALPHABET);
    }

    private static String firstFree(Instance instance, int from, IntFunction<String> label) {
        Set<String> taken = new HashSet<>(instance.labels());
        return IntStream.iterate(from, number -> number + 1)
                .mapToObj(label)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
    }
}
