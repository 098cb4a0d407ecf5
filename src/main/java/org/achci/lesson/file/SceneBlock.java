package org.achci.lesson.file;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.problem.InputException;

/** The keys of one scene, each with its value and its line. */
final class SceneBlock {
    private final Line opening;
    private final Map<Key, Line> values = new EnumMap<>(Key.class);

    /**
     * Reads the lines. Blank ones, and those that start with #, are passed over.
     *
     * @throws InputException if a key is unknown, is given twice, or has no value
     */
    SceneBlock(LessonSections.Fence fence) {
        opening = fence.opening();
        int number = opening.number();
        for (String raw : fence.body().lines().toList()) {
            Line line = new Line(++number, raw).cleaned();
            if (!line.text().isEmpty() && !line.text().startsWith("#")) {
                line.check(() -> add(line));
            }
        }
    }

    private void add(Line line) {
        String[] halves = line.text().split(":", 2);
        if (halves.length < 2) {
            throw new InputException("expected \"key: value\", but found " + Line.quote(line.text()));
        }
        Key key = ValueSyntax.oneOf(halves[0], "key", List.of(Key.values()), Key::toString);
        if (halves[1].isBlank()) {
            throw new InputException("the key " + key + " has no value");
        }
        if (values.put(key, new Line(line.number(), halves[1].strip())) != null) {
            throw new InputException("the key " + key + " is given twice");
        }
    }

    boolean has(Key key) {
        return values.containsKey(key);
    }

    /** Reads a key's value, if it has one. An error gets the key's line. */
    <T> Optional<T> get(Key key, Function<String, T> reader) {
        return Optional.ofNullable(values.get(key)).map(line -> line.blame(() -> reader.apply(line.text())));
    }

    <T> Optional<T> choice(Key key, List<T> options, Function<T, String> word) {
        return get(key, text -> ValueSyntax.oneOf(text, key.toString(), options, word));
    }

    boolean yes(Key key) {
        return choice(key, List.of(true, false), wanted -> wanted ? "yes" : "no")
                .orElse(false);
    }

    /** The line to blame for a fault that lies with one of some keys: that of the first which is given, or else the fence's. */
    Line lineOf(Key... keys) {
        return Stream.of(keys)
                .map(values::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(opening);
    }
}
