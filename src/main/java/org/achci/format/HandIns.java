package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.achci.format.text.FileErrors;
import org.achci.format.text.FileException;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;

/** The files to be marked, as found among some files, folders and archives. */
public final class HandIns {
    /** A table of marks starts with these columns, by which it is known when it lies among the tours. */
    public static final List<String> FIRST_COLUMNS = List.of("file", "cost", "feasible", "broken", "violations");

    /** A spreadsheet that saves the table again may add a byte order mark or quotes, and change the separator. */
    private static final Pattern MARKS = Pattern.compile("\\W{0,3}" + String.join("\\W{1,3}", FIRST_COLUMNS));

    /** Windows and Office hide these by an attribute, which a copy or a download loses. */
    private static final Pattern LITTER = Pattern.compile("(?is)thumbs\\.db|desktop\\.ini|~\\$.*");

    private HandIns() {}

    /** Returns whether a path stands for many hand-ins. An archive is known by its name, as a document is a zip too. */
    public static boolean isMany(Path path) {
        return Files.isDirectory(path) || FileNames.name(path).matches("(?is).*\\.(zip|tar|tgz|tar\\.gz)");
    }

    /**
     * Lists the given files in their order, and those of each folder or archive in natural order. It leaves out hidden
     * files, the instances' own files, and any table of marks.
     *
     * @param base the folder or archive that the names leave out
     * @throws InputException if that leaves nothing, or the only folder cannot be listed
     */
    public static List<HandInFile> find(List<Path> given, Optional<Path> base, List<Path> instances) {
        List<HandInFile> found = new ArrayList<>();
        for (Path path : given) {
            try {
                List<HandInFile> files = FileErrors.naming(path.toString(), () -> filesIn(path, base)).stream()
                        .filter(file -> instances.stream().noneMatch(own -> SafeFile.same(own, file.path())))
                        .filter(file -> !holdsMarks(file))
                        .toList();
                if (files.isEmpty() && isMany(path)) {
                    throw new FileException(path.toString(), "there are no tours in this folder");
                }
                found.addAll(files);
            } catch (InputException e) {
                if (given.size() == 1) {
                    throw e;
                }
                found.add(new HandInFile(nameOf(path, base), path, () -> {
                    throw e;
                }));
            }
        }
        if (found.isEmpty()) {
            throw new InputException("there are no tours among these files");
        }
        Set<Path> seen = new HashSet<>();
        found.removeIf(file ->
                !isMany(file.path()) && !seen.add(file.path().toAbsolutePath().normalize()));
        return found;
    }

    private static List<HandInFile> filesIn(Path path, Optional<Path> base) throws IOException {
        List<HandInFile> files = new ArrayList<>();
        String archive = base.equals(Optional.of(path)) ? "" : nameOf(path, base) + "/";
        if (Files.isDirectory(path)) {
            FolderOrArchive.filesIn(path)
                    .forEach(file -> files.add(new HandInFile(nameOf(file, base), file, Inputs.bytes(file))));
        } else if (!isMany(path)
                || !FolderOrArchive.unpack(
                        path, (entry, bytes) -> files.add(new HandInFile(archive + entry, path, bytes.get())))) {
            return List.of(new HandInFile(nameOf(path, base), path, Inputs.bytes(path)));
        }
        return files.stream()
                .filter(file -> !LITTER.matcher(file.name().replaceFirst("(?s).*[/\\\\]", ""))
                        .matches())
                .sorted(Comparator.comparing(HandInFile::name, FileNames.NATURAL_ORDER))
                .toList();
    }

    private static String nameOf(Path path, Optional<Path> base) {
        return base.filter(folder -> path.startsWith(folder) && !path.equals(folder))
                .map(folder -> path.subpath(folder.getNameCount(), path.getNameCount()))
                .orElse(path)
                .toString();
    }

    private static boolean holdsMarks(HandInFile file) {
        try {
            return MARKS.matcher(new String(file.bytes().start(), UTF_8)).lookingAt();
        } catch (InputException | IOException e) {
            // The file stays in the list, where reading it again gives its row this error.
            return false;
        }
    }
}
