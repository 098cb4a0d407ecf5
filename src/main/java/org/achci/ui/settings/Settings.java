package org.achci.ui.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.ui.work.OnChange;

/** What the window remembers between runs, in one small file that all windows share. What is missing or damaged has its default. */
public final class Settings {
    private static final int MOST_RECENT = 8;

    private final Path file;

    private final Properties values = new Properties();

    /** The changes that the file does not have yet. They stay here for good if it cannot be written. */
    private final Map<String, String> unwritten = new HashMap<>();

    private Optional<String> failure = Optional.empty();

    public Settings(Path file) {
        this.file = file;
        load();
    }

    private void load() {
        try (Reader in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            Logger.getLogger("org.achci").fine(e::getMessage);
        }
        values.putAll(unwritten);
    }

    public Path file() {
        return file;
    }

    /** Why the last change could not be written, if it could not. */
    public Optional<String> failure() {
        return failure;
    }

    /** Returns the path of a further file or folder that belongs with these settings. */
    public Path beside(String name) {
        return file.resolveSibling(FileNames.stem(file.toString()) + "-" + name);
    }

    public String text(String key) {
        return values.getProperty(key, "");
    }

    /** The system property achci.settings, else a file in the user's home. */
    public static Path defaultFile() {
        Path usual = Path.of(System.getProperty("user.home"), ".achci", "settings.properties");
        return Path.of(System.getProperty("achci.settings", usual.toString()));
    }

    /** Returns a boolean property that is saved under the key whenever it changes. */
    public BooleanProperty flag(String key, boolean initial) {
        String stored = values.getProperty(key, Boolean.toString(initial));
        BooleanProperty flag = new SimpleBooleanProperty(Boolean.parseBoolean(stored));
        OnChange.of(flag).run(() -> put(key, Boolean.toString(flag.get())));
        return flag;
    }

    public OptionalInt number(String key) {
        String text = text(key);
        return text.matches("\\d{1,6}") ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }

    public Optional<Path> path(String key) {
        try {
            String text = text(key);
            return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public void put(String key, String value) {
        update(key, old -> value);
    }

    /** Changes a value. The file is read again first, so that nothing is lost of what another window has stored. */
    public void update(String key, UnaryOperator<String> change) {
        load();
        String value = change.apply(text(key));
        if (!value.equals(text(key))) {
            unwritten.put(key, value);
            save();
        }
    }

    /** Returns the recently used files, newest first. */
    public List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> path("recent." + i))
                .flatMap(Optional::stream)
                .toList();
    }

    public void addRecentFile(Path path) {
        load();
        List<Path> recent = Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        for (int i = 0; i < recent.size(); i++) {
            unwritten.put("recent." + i, recent.get(i).toString());
        }
        save();
    }

    private void save() {
        values.putAll(unwritten);
        try {
            SafeFile.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
            SafeFile.writeText(file, out -> values.store(out, "ACHCI Visualizer"));
            unwritten.clear();
            failure = Optional.empty();
        } catch (InputException e) {
            // A classroom machine may have a home that cannot be written, which must not stop the program.
            failure = Optional.ofNullable(e.getMessage());
        }
    }
}
