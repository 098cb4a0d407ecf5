package org.achci.lesson.file;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.text.Sentence;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.lesson.StoredInstance;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.scene.Contender;
import org.achci.solve.Direction;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** How words, lists of nodes and the two sides of Compare are spelt in a scene block. */
final class ValueSyntax {
    private static final String ALL = "all";
    private static final String TIDIED = "tidied";
    private static final Map<Contender, String> OTHERS = Map.of(
            Contender.Other.OWN,
            "own",
            Contender.Other.OPTIMUM,
            "optimum",
            Contender.Other.BEST,
            "best",
            Contender.Other.TABLE,
            "table",
            Contender.Other.TABLE_NN,
            "table-nn");

    private static final CSVFormat LIST =
            CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get();

    private ValueSyntax() {}

    /**
     * Finds the option that a text names, in any letter case, and with blanks or underscores for hyphens.
     *
     * @throws InputException that lists the options, if it names none
     */
    static <T> T oneOf(String text, String what, List<T> options, Function<T, String> word) {
        String wanted = text.strip().replaceAll("[\\s_]+", "-");
        return options.stream()
                .filter(option -> word.apply(option).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown " + what + " " + Line.quote(text.strip())
                        + "; the choices are " + options.stream().map(word).collect(joining(", "))));
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String yesOrNo(boolean value) {
        return value ? "yes" : "no";
    }

    static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new InputException("the seed " + Line.quote(text) + " is not a whole number", e);
        }
    }

    static Point point(String text) {
        List<String> numbers = words(text);
        if (numbers.size() != 2) {
            throw new InputException("the centre needs two numbers, x and y");
        }
        return new Point(Numbers.parse(numbers.get(0), "coordinate"), Numbers.parse(numbers.get(1), "coordinate"));
    }

    static String ofPoint(Point point) {
        return Numbers.exact(point.x()) + " " + Numbers.exact(point.y());
    }

    /** Splits a text at commas and blanks. */
    static List<String> words(String text) {
        return Stream.of(text.split("[\\s,]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Finds a node by its label. The letter case matters only if several labels differ in nothing else. */
    static int node(Instance instance, String label) {
        int exact = instance.labels().indexOf(label);
        if (exact >= 0) {
            return exact;
        }
        int[] alike = IntStream.range(0, instance.size())
                .filter(node -> StoredInstance.alike(instance.label(node), label))
                .toArray();
        if (alike.length != 1) {
            throw new InputException(instance.name() + " has no node " + Line.quote(label));
        }
        return alike[0];
    }

    /** Reads "all", or labels between commas. A label is quoted as in CSV. */
    static List<Integer> nodes(Instance instance, String text) {
        if (text.equalsIgnoreCase(ALL)) {
            return IntStream.range(0, instance.size()).boxed().toList();
        }
        try (CSVParser parser = CSVParser.parse(text, LIST)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .map(label -> node(instance, label))
                    .distinct()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("a quotation mark in this list is not closed, or is not followed by a comma", e);
        }
    }

    static String ofNodes(Instance instance, List<Integer> nodes) {
        if (nodes.equals(nodes(instance, ALL))) {
            return ALL;
        }
        return nodes.stream()
                .map(instance::label)
                .map(label -> label.contains(",") || label.contains("\"") || label.equalsIgnoreCase(ALL)
                        ? '"' + label.replace("\"", "\"\"") + '"'
                        : label)
                .collect(joining(", "));
    }

    /**
     * Reads a side of Compare: own, optimum or best; or a method with any of its rule, its hull and "tidied"; or a
     * direction, which without a method is one of the scene's.
     */
    static Contender contender(String text, TourMethod ofScene) {
        List<String> words = new ArrayList<>(words(text.toLowerCase(Locale.ROOT)));
        Optional<Contender> other = take(words, List.copyOf(OTHERS.keySet()), each -> requireNonNull(OTHERS.get(each)));
        Contender found = other.orElseGet(() -> ofMethod(words, ofScene));
        if (!words.isEmpty()) {
            throw new InputException("unknown tour " + Line.quote(text)
                    + "; the choices are own, optimum, best, table, table-nn, ccw, cw and the methods, such as nn");
        }
        return found;
    }

    private static Contender ofMethod(List<String> words, TourMethod ofScene) {
        TourMethod choice = take(words, Methods.MAIN, method -> method.name().id())
                .map(method -> method.equals(Methods.ACHCI)
                        ? Methods.achci(new Variant(
                                take(words, List.of(Rule.values()), ValueSyntax::word)
                                        .orElse(Rule.RATIO),
                                take(words, List.of(HullOf.values()), ValueSyntax::word)
                                        .orElse(HullOf.PARENTS)))
                        : method)
                .map(method -> method.withTidying(words.remove(TIDIED)))
                .orElse(ofScene);
        return new Contender.OfMethod(choice, take(words, choice.directions(), Direction::id));
    }

    /** Spells a side of Compare, and refuses a tour that cannot be worked out from the instance. */
    static String ofContender(Contender contender) {
        if (contender instanceof Contender.OfMethod method) {
            return ofChoice(method.choice())
                    + method.direction().map(way -> " " + way.id()).orElse("");
        }
        return Optional.ofNullable(OTHERS.get(contender))
                .orElseThrow(() -> new InputException(
                        "a scene cannot hold " + contender.noun() + "; choose another tour for that side"));
    }

    private static String ofChoice(TourMethod choice) {
        Variant variant = choice.variant().orElse(Method.PAPER);
        return Sentence.joined(
                " ",
                choice.baseName().id(),
                variant.rule() == Rule.RATIO ? "" : word(variant.rule()),
                variant.hull() == HullOf.PARENTS ? "" : word(variant.hull()),
                choice.tidied() ? TIDIED : "");
    }

    /** Removes the word of the first option that is named, and returns that option. */
    private static <T> Optional<T> take(List<String> words, List<T> options, Function<T, String> word) {
        Optional<T> found = options.stream()
                .filter(option -> words.contains(word.apply(option)))
                .findFirst();
        found.map(word).ifPresent(words::remove);
        return found;
    }
}
