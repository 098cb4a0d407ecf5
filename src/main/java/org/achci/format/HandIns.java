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
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.achci.format.text.FileErrors;
import org.achci.format.text.FileException;
import org.achci.format.text.FileNames;
import org.achci.format.text.SafeFile;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** The files to be marked, as found among some files and folders. */
public final class HandIns {
    /** A table of marks starts with these columns, by which it is known when it lies among the tours. */
    public static final List<String> FIRST_COLUMNS = List.of("file", "cost", "feasible", "broken", "violations");

    /** A spreadsheet that saves the table again may add a byte order mark or quotes, and change the separator. */
    private static final Pattern MARKS = Pattern.compile("\\W{0,3}" + String.join("\\W{1,3}", FIRST_COLUMNS));

    /** Windows and Office hide these by an attribute, which a copy or a download loses. */
    private static final Pattern LITTER = Pattern.compile("(?is)thumbs\\.db|desktop\\.ini|~\\$.*");

    /** A file, or a folder that gave no files and the reason. */
    private record Entry(Path path, Optional<InputException> failure) {}

    private final List<Entry> entries;

    private HandIns(List<Entry> entries) {
        this.entries = entries;
    }

    /**
     * Lists the given files in their order, and each folder's with its subfolders' in natural order. It leaves out a
     * folder's hidden files, the instance's own file, and any table of marks.
     *
     * @throws InputException if that leaves nothing, or the only folder cannot be listed
     */
    public static HandIns find(List<Path> given, Optional<Path> instanceFile) {
        List<Entry> entries = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : given) {
            try {
                List<Path> files = (Files.isDirectory(path) ? filesIn(path) : List.of(path))
                        .stream()
                                .filter(file -> instanceFile
                                        .filter(own -> SafeFile.same(own, file))
                                        .isEmpty())
                                .filter(file -> !holdsMarks(file))
                                .toList();
                if (files.isEmpty() && Files.isDirectory(path)) {
                    throw new FileException(path.toString(), "there are no tours in this folder");
                }
                files.stream()
                        .filter(file -> seen.add(file.toAbsolutePath().normalize()))
                        .forEach(file -> entries.add(new Entry(file, Optional.empty())));
            } catch (InputException e) {
                if (given.size() == 1) {
                    throw e;
                }
                entries.add(new Entry(path, Optional.of(e)));
            }
        }
        if (entries.isEmpty()) {
            throw new InputException("there are no tours among these files");
        }
        return new HandIns(List.copyOf(entries));
    }

    public List<Path> paths() {
        return entries.stream().map(Entry::path).toList();
    }

    /**
     * Reads every file. One that is no tour of the instance gets an error, and does not stop the others.
     *
     * @param base the folder that the names leave out
     * @param progress hears the share that has been read
     */
    public List<HandIn> read(Instance instance, Optional<Path> base, DoubleConsumer progress) {
        List<HandIn> read = new ArrayList<>();
        for (Entry entry : entries) {
            progress.accept((double) read.size() / entries.size());
            Path path = entry.path();
            String name = base.filter(path::startsWith)
                    .map(folder -> path.subpath(folder.getNameCount(), path.getNameCount()))
                    .orElse(path)
                    .toString();
            try {
                if (entry.failure().isPresent()) {
                    throw entry.failure().get();
                }
                read.add(HandIn.read(name, path, instance));
            } catch (InputException e) {
                String reason = e instanceof FileException named ? named.reason() : String.valueOf(e.getMessage());
                read.add(new HandIn(name, Optional.empty(), reason, List.of(), false));
            }
        }
        return List.copyOf(read);
    }

    private static List<Path> filesIn(Path folder) {
        return FileErrors.naming(folder.toString(), () -> FolderOrArchive.filesIn(folder)).stream()
                .filter(file -> !LITTER.matcher(FileNames.name(file)).matches())
                .sorted(Comparator.comparing(Path::toString, FileNames.NATURAL_ORDER))
                .toList();
    }

    private static boolean holdsMarks(Path file) {
        try {
            return MARKS.matcher(new String(Inputs.bytes(file).start(), UTF_8)).lookingAt();
        } catch (InputException | IOException e) {
            // The file stays in the list, where reading it again gives its row this error.
            return false;
        }
    }
}
