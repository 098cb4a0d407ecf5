package org.achci.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.achci.format.text.FileErrors;
import org.achci.format.text.SafeFile;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.InputException;

/** A folder with the instance of each sheet, in our own format and with the names that the sheet prints. */
record InstanceFiles(Path folder, List<Exercise> exercises) {
    private static final int LONGEST_STEM = 60;

    /**
     * Writes them along with other files: all, or none. A folder that was made for them is removed if that fails.
     *
     * @throws InputException if a file with other content has one of their names, or a file cannot be written
     */
    void writeWith(Map<Path, SafeFile.Body<OutputStream>> others) {
        Map<Path, SafeFile.Body<OutputStream>> files = new LinkedHashMap<>(others);
        for (Exercise exercise : exercises) {
            Path path = folder.resolve(fileName(exercise.instance().name()));
            byte[] content = TsplibWriter.text(exercise.instance()).getBytes(UTF_8);
            if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                files.put(path, out -> out.write(content));
            } else if (!holds(path, content)) {
                throw new InputException("cannot write " + path
                        + ": something other than this sheet's instance is there; remove it, or choose another folder");
            }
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

    /** The name has a generated sheet's number and seed, so that several classes can share a folder. */
    private static String fileName(String instance) {
        String words =
                instance.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]+", " ").strip();
        String stem =
                (words.startsWith("sheet ") ? words : "sheet " + words).strip().replace(' ', '-');
        return stem.substring(0, Math.min(LONGEST_STEM, stem.length())) + ".tsp";
    }

    private static boolean holds(Path path, byte[] content) {
        return FileErrors.naming(
                "cannot write " + path,
                () -> Files.isRegularFile(path)
                        && Files.size(path) == content.length
                        && Arrays.equals(Files.readAllBytes(path), content));
    }
}
