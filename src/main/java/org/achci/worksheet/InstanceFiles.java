package org.achci.worksheet;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.InputException;

/** A folder with the instance of each sheet, in our own format and with the names that the sheet prints. */
record InstanceFiles(Path folder, List<Exercise> exercises) {
    private static final int LONGEST_STEM = 60;

    /**
     * Writes them along with other files: all, or none. A folder that was made for them is removed if that fails.
     *
     * @throws InputException if a file cannot be written
     */
    void writeWith(Map<Path, SafeFile.Body<OutputStream>> others) {
        Map<Path, SafeFile.Body<OutputStream>> files = new LinkedHashMap<>(others);
        for (Exercise exercise : exercises) {
            files.put(pathOf(exercise), SafeFile.text(out -> out.write(TsplibWriter.text(exercise.instance()))));
        }
        List<Path> missing = Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .takeWhile(each -> !Files.exists(each, LinkOption.NOFOLLOW_LINKS))
                .toList();
        try {
            SafeFile.createFolder(folder);
            SafeFile.writeAll(files);
        } catch (RuntimeException e) {
            missing.forEach(each -> each.toFile().delete());
            throw e;
        }
    }

    /** Hand-ins are marked against these files, so even an earlier sheet's is replaced only by the same instance. */
    Stream<OutputFile> files() {
        return exercises.stream()
                .map(exercise -> OutputFile.withText(pathOf(exercise), TsplibWriter.text(exercise.instance())));
    }

    /** The name has a generated sheet's number and seed, so that several classes can share a folder. */
    private Path pathOf(Exercise exercise) {
        String words = exercise.instance()
                .name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9-]+", " ")
                .strip();
        String stem =
                (words.startsWith("sheet ") ? words : "sheet " + words).strip().replace(' ', '-');
        return folder.resolve(stem.substring(0, Math.min(LONGEST_STEM, stem.length())) + ".tsp");
    }
}
