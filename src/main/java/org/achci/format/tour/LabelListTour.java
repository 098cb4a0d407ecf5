package org.achci.format.tour;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.text.Legs;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.TextFile;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * Reads a tour that is typed as on a worksheet, such as "Tour: S G E A S, cost 207". Only the instance's labels tell such a
 * list from any other text, so this is no {@code Format}.
 */
public final class LabelListTour {
    /**
     * A list as it was typed, with any return to its start.
     *
     * @param length the length that the file states, as it is written
     */
    public record Typed(Tour walk, Optional<String> length) {}

    private static final int SHORTEST = 3;
    private static final Pattern LENGTH =
            Pattern.compile("(?i)\\b(?:length|cost|distance|total)(?: is| of)?[\\s:=,;]*+(\\d++(?:\\.\\d++)?)(?!\\w)");
    private static final Pattern HEADING = Pattern.compile(
            "(?i)[^:]*+:|(?:(?:my|tour|route|path|achci|nn|c?cw|(?:counter-?)?clockwise|is)\\b[\\s,;=]*+)++");

    /** A label may have blanks and hyphens in it, so a line is first split at these alone. */
    private static final Pattern BETWEEN_LABELS = Pattern.compile("[-=–—]?>|[,;|\\t→⇒⟶➔\"\\[\\]{}]|\\s[-–—]\\s");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\-–—=()']++|\\.(?!\\d)");

    private final Instance instance;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final List<List<Line>> rows = new ArrayList<>();
    private Optional<String> length = Optional.empty();
    private Optional<Line> stray = Optional.empty();
    private Optional<InputException> fault = Optional.empty();
    private long count;
    private boolean table;

    private LabelListTour(Instance instance) {
        this.instance = instance;
        for (int node = 0; node < instance.size(); node++) {
            nodes.put(instance.label(node), node);
        }
        for (int node = 0; node < instance.size(); node++) {
            nodes.putIfAbsent(instance.label(node).toLowerCase(Locale.ROOT), node);
        }
    }

    /**
     * Returns the list, or empty if the text is no list of this instance's labels. A list of numbers alone is left to
     * {@link NumberListTour}.
     *
     * @throws InputException if it is such a list, but names an unknown node or holds a second tour
     */
    public static Optional<Typed> read(TextFile text, Instance instance) throws IOException {
        LabelListTour reader = new LabelListTour(instance);
        text.visit(line -> {
            reader.take(line);
            return !reader.table;
        });
        return reader.result();
    }

    private Optional<Typed> result() {
        List<Line> all = rows.stream().flatMap(List::stream).toList();
        if (table
                || all.size() < Math.min(SHORTEST, instance.size())
                || all.stream().allMatch(word -> Numbers.isNumber(word.text()))) {
            return Optional.empty();
        }
        if (fault.isPresent()) {
            throw fault.get();
        }
        List<Line> legs = rows.stream()
                .map(row -> new Line(
                        row.get(0).number(),
                        String.join(" ", row.stream().map(Line::text).toList())))
                .toList();
        List<Line> words = Legs.joined(legs)
                .filter(joined -> rows.stream().allMatch(row -> row.size() == 2))
                .orElse(all);
        return Optional.of(new Typed(
                Tour.of(words.stream().mapToInt(word -> node(word.text()).orElseThrow(() -> unknown(word)))), length));
    }

    /** A line belongs to the list if most of its words are labels. Any other, such as the student's name, is passed over. */
    private void take(Line line) {
        if (line.text().startsWith("#") && !known(line.text())) {
            return;
        }
        String text = known(line.text()) ? line.text() : withoutLength(line.text());
        Matcher heading = HEADING.matcher(text);
        boolean headed = heading.lookingAt() && !words(text).stream().allMatch(this::known);
        List<String> words = words(headed ? text.substring(heading.end()) : text);
        long labels = words.stream().filter(this::known).count();
        long numbers = words.stream()
                .filter(word -> !known(word) && Numbers.isNumber(word))
                .count();
        table |= numbers > 1 && labels > 0 && numbers >= labels && known(words.get(0));
        if (2 * labels > words.size()) {
            add(line, withoutClosingLength(words), headed);
        } else if (words.size() == 1 && !headed && !rows.isEmpty()) {
            stray = Optional.of(new Line(line.number(), words.get(0)));
        }
    }

    private void add(Line line, List<String> words, boolean headed) {
        // A single word is a mistyped node only if the list goes on after it. At the end it may be a signature.
        fault = fault.or(() -> stray.map(LabelListTour::unknown));
        if (!rows.isEmpty() && (headed || (words.size() > 2 && isNearlyWhole(count) && isNearlyWhole(words.size())))) {
            fault = fault.or(() -> Optional.of(line.error("a second tour starts here; give one tour to a file")));
        }
        count += words.size();
        Coordinates.requireWithinLimit(count / 2);
        rows.add(words.stream().map(word -> new Line(line.number(), word)).toList());
    }

    private String withoutLength(String text) {
        Matcher stated = LENGTH.matcher(text);
        if (!stated.find()) {
            return text;
        }
        length = Optional.of(stated.group(1));
        return stated.replaceFirst("");
    }

    private List<String> withoutClosingLength(List<String> words) {
        String last = words.get(words.size() - 1);
        if (known(last) || !last.matches("\\d++(\\.\\d++)?")) {
            return words;
        }
        length = Optional.of(last);
        return words.subList(0, words.size() - 1);
    }

    private List<String> words(String text) {
        List<String> words = Stream.of(text.strip())
                .flatMap(whole -> splitUnlessKnown(whole, BETWEEN_LABELS))
                .flatMap(piece -> splitUnlessKnown(piece, BETWEEN_WORDS))
                .toList();
        if (words.isEmpty() || known(words.get(0))) {
            return words;
        }
        // Letters may be run together, as in "SGEAS". A short word is left whole, since a name such as Ada is no tour.
        List<String> letters =
                words.get(0).codePoints().mapToObj(Character::toString).toList();
        boolean runTogether =
                isNearlyWhole(letters.stream().filter(this::known).distinct().count())
                        && letters.stream().filter(letter -> !known(letter)).count() <= 1
                        && !Numbers.isNumber(words.get(0));
        return runTogether
                ? Stream.concat(letters.stream(), words.stream().skip(1)).toList()
                : words;
    }

    private Stream<String> splitUnlessKnown(String text, Pattern between) {
        return known(text)
                ? Stream.of(text)
                : between.splitAsStream(text).map(String::strip).filter(part -> !part.isEmpty());
    }

    private boolean isNearlyWhole(long visits) {
        return 4 * visits >= 3L * instance.size();
    }

    private boolean known(String word) {
        return node(word).isPresent();
    }

    private Optional<Integer> node(String word) {
        return Optional.ofNullable(nodes.get(word))
                .or(() -> Optional.ofNullable(nodes.get(word.toLowerCase(Locale.ROOT))));
    }

    private static InputException unknown(Line word) {
        return word.error(Line.quote(word.text()) + " is not a node of the instance");
    }
}
