package org.achci.figure.text;

import static java.util.stream.Collectors.joining;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;

/**
 * Styled text, from the program or from a lesson. It records which nodes it names, so that the picture can
 * label them.
 */
public record Sentence(List<Span> spans, List<Integer> named) {
    public static final Sentence NONE = of("");

    /** The invisible character that counts as a Latin letter when the direction of the text round it is decided. */
    public static final char LEFT_TO_RIGHT = '\u200E';

    /** The same for a right-to-left letter. */
    public static final char RIGHT_TO_LEFT = '\u200F';

    private static final int MOST_NAMED = 6;

    /** The style of a stretch of the text. The costs of edges are bold, and have their edges' colours. */
    public enum Tone {
        PLAIN,
        BOLD,
        ITALIC,
        BOLD_ITALIC,
        NEW_EDGE,
        OLD_EDGE;

        public static Tone of(boolean bold, boolean italic) {
            if (italic) {
                return bold ? BOLD_ITALIC : ITALIC;
            }
            return bold ? BOLD : PLAIN;
        }

        public boolean isBold() {
            return this != PLAIN && this != ITALIC;
        }

        public boolean isItalic() {
            return this == ITALIC || this == BOLD_ITALIC;
        }
    }

    /** A stretch of the text in one tone. */
    public record Span(String text, Tone tone) {}

    public static Sentence of(String text) {
        return of(text, Tone.PLAIN);
    }

    public static Sentence of(String text, Tone tone) {
        return new Sentence(List.of(new Span(text, tone)), List.of());
    }

    /**
     * Replaces each {} in the template with the next part. A Sentence keeps its tones and nodes, a Double is written
     * as a cost, and anything else by its toString. Pass labels as parts, since a label may itself contain {}.
     *
     * @throws IllegalArgumentException if the number of parts is not the number of {}
     */
    public static Sentence format(String template, Object... parts) {
        String[] between = template.split("\\{}", -1);
        if (between.length != parts.length + 1) {
            throw new IllegalArgumentException(parts.length + " parts do not fit " + template);
        }
        Sentence whole = of(between[0]);
        for (int at = 0; at < parts.length; at++) {
            Object part = parts[at] instanceof Double cost ? Numbers.grouped(cost) : parts[at];
            Sentence words = part instanceof Sentence sentence ? sentence : of(part.toString());
            whole = whole.then(words).then(between[at + 1]);
        }
        return whole;
    }

    /** A cost, in the colour of the edges that a step adds. */
    public static Sentence newCost(double cost) {
        return of(Numbers.grouped(cost), Tone.NEW_EDGE);
    }

    /** A node's label, which also makes the picture label that node. */
    public static Sentence name(Instance instance, int node) {
        return new Sentence(List.of(new Span(instance.label(node), Tone.BOLD)), List.of(node));
    }

    /** Names a node among costs, where a bare number would be read as one more: "node 34", but "F". */
    public static Sentence nameAmongCosts(Instance instance, int node) {
        return of(isNumber(instance.label(node)) ? "node " : "").then(name(instance, node));
    }

    public static boolean isNumber(String label) {
        return label.chars().allMatch(Character::isDigit);
    }

    /** Lists nodes, as in "3, 5 and 8". A long list is cut short, and ends in words such as "and 4 more". */
    public static Sentence names(Instance instance, IntStream nodes) {
        int[] all = nodes.toArray();
        int count = all.length > MOST_NAMED ? MOST_NAMED - 2 : all.length;
        Sentence names = NONE;
        for (int i = 0; i < count; i++) {
            String separator = i == 0 ? "" : i == all.length - 1 ? " and " : ", ";
            names = names.then(separator).then(name(instance, all[i]));
        }
        return count < all.length ? names.then(" and " + (all.length - count) + " more") : names;
    }

    /** Returns "A → B" for two nodes. */
    public static String arrow(Instance instance, int from, int to) {
        return isolated(instance.label(from)) + " → " + isolated(instance.label(to));
    }

    /**
     * Keeps a label in a right-to-left script from turning the text round it. Two such labels would otherwise swap
     * places, and an arrow between them would point from the second to the first.
     */
    public static String isolated(String label) {
        return hasRightToLeft(label) ? LEFT_TO_RIGHT + label + LEFT_TO_RIGHT : label;
    }

    public static boolean isDirectionMark(int letter) {
        return letter == LEFT_TO_RIGHT || letter == RIGHT_TO_LEFT;
    }

    public static boolean hasRightToLeft(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /** Whether the first letter is of a right-to-left script, which decides the direction of a paragraph. */
    public static boolean runsRightToLeft(String text) {
        return hasRightToLeft(text) && !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    }

    /** Puts non-breaking spaces around operators, so that a formula stays on one line. */
    public static String unbroken(String text) {
        return text.replaceAll(" ([+−/=]) ", "\u00A0$1\u00A0");
    }

    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public Sentence then(String text) {
        return then(of(text));
    }

    public Sentence then(Sentence next) {
        List<Span> joined = new ArrayList<>(spans);
        joined.removeIf(span -> span.text().isEmpty());
        for (Span span : next.spans) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).tone() == span.tone()) {
                joined.set(last, new Span(joined.get(last).text() + span.text(), span.tone()));
            } else if (!span.text().isEmpty()) {
                joined.add(span);
            }
        }
        return new Sentence(
                List.copyOf(joined),
                Stream.concat(named.stream(), next.named.stream()).distinct().toList());
    }

    public String text() {
        return spans.stream().map(Span::text).collect(joining());
    }

    /** Joins the parts that are not empty. */
    public static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
    }
}
