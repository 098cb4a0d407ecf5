package org.achci.lesson.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.problem.InputException;
import org.achci.scene.Revision;
import org.achci.scene.Scene;

/** The "key: value" lines of one scene. {@link SceneKey} says what each means. */
public final class SceneBlock {
    /** The keys that the window remembers between runs. */
    private static final List<SceneKey> REMEMBERED = SceneKey.ALL.stream()
            .filter(key -> Set.of("method", "rule", "hull", "tidy", "view", "zoom", "centre", "turn")
                    .contains(key.name()))
            .toList();

    private final Line opening;
    private final Map<String, Line> lines = new HashMap<>();

    /**
     * Reads the lines. Blank ones, and those that start with #, are passed over.
     *
     * @param opening the line before the first
     * @throws InputException if a key is unknown, is given twice, or has no value
     */
    SceneBlock(Line opening, String text) {
        this.opening = opening;
        int number = opening.number();
        for (String raw : text.lines().toList()) {
            Line line = new Line(++number, raw).cleaned();
            if (!line.text().isEmpty() && !line.text().startsWith("#")) {
                line.check(() -> add(line));
            }
        }
    }

    SceneBlock(String text) {
        this(new Line(0, ""), text);
    }

    /** Spells a scene's method, tab and camera. */
    public static String placeOf(Scene scene) {
        SceneValues values = new SceneValues();
        values.setScene(scene);
        return text(REMEMBERED, values);
    }

    /**
     * Returns the first sight of a revision, at a place that {@link #placeOf} has spelt.
     *
     * @throws InputException if the text is damaged
     */
    public static Scene atPlace(Revision revision, String text) {
        SceneValues values = new SceneValues();
        values.setScene(Scene.of(revision));
        new SceneBlock(text).read(REMEMBERED, values);
        return values.scene();
    }

    /** Writes a line for each of the keys that does not have its default value. */
    static String text(List<SceneKey> keys, SceneValues values) {
        StringBuilder text = new StringBuilder();
        for (SceneKey key : keys) {
            String value = key.writer().apply(values);
            text.append(value.isEmpty() ? "" : key.name() + ": " + value + "\n");
        }
        return text.toString();
    }

    /** Reads those of the keys that are given. An error gets the key's line. */
    void read(List<SceneKey> keys, SceneValues values) {
        for (SceneKey key : keys) {
            Line line = lines.get(key.name());
            if (line != null) {
                line.check(() -> key.reader().accept(values, line.text()));
            }
        }
    }

    boolean has(String key) {
        return lines.containsKey(key);
    }

    /** The line to blame for a fault that lies with one of some keys: that of the first which is given, or else the fence's. */
    Line lineOf(String... keys) {
        return Stream.of(keys)
                .map(lines::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(opening);
    }

    private void add(Line line) {
        String[] halves = line.text().split(":", 2);
        if (halves.length < 2) {
            throw new InputException("expected \"key: value\", but found " + Line.quote(line.text()));
        }
        String key = ValueSyntax.oneOf(halves[0], "key", SceneKey.ALL, SceneKey::name)
                .name();
        if (halves[1].isBlank()) {
            throw new InputException("the key " + key + " has no value");
        }
        if (lines.put(key, new Line(line.number(), halves[1].strip())) != null) {
            throw new InputException("the key " + key + " is given twice");
        }
    }
}
