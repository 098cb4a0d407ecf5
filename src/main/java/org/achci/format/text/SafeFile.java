package org.achci.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes files atomically: the content goes to a temporary file in the same folder, which is then renamed to the
 * target.
 */
public final class SafeFile {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Body<T> {
        void writeTo(T out) throws IOException;
    }

    /** The current thread's check from {@link #withConsent}, which runs just before files are renamed. */
    private static final ThreadLocal<Runnable> BEFORE_COMMIT = ThreadLocal.withInitial(() -> () -> {});

    private SafeFile() {}

    /**
     * Runs work that writes files on this thread. Just before files are renamed into place, {@code consent} runs,
     * and can cancel the write by throwing.
     */
    public static <T> T withConsent(Runnable consent, Supplier<T> work) {
        BEFORE_COMMIT.set(consent);
        try {
            return work.get();
        } finally {
            BEFORE_COMMIT.remove();
        }
    }

    /** Writes a UTF-8 text file as {@link #write} does. */
    public static void writeText(Path path, Body<Writer> body) {
        write(path, text(body));
    }

    /** Returns the UTF-8 bytes of a text. */
    public static Body<OutputStream> text(Body<Writer> body) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            body.writeTo(writer);
            writer.flush();
        };
    }

    /**
     * Writes a file completely or not at all. An existing file keeps its POSIX permissions.
     *
     * @throws FileException if the file cannot be written
     */
    public static void write(Path path, Body<OutputStream> body) {
        writeAll(Map.of(path, body));
    }

    /**
     * Writes files that belong together, so that either all are replaced or none is.
     *
     * @throws FileException if any of them cannot be written
     */
    public static void writeAll(Map<Path, Body<OutputStream>> files) {
        // Every target is checked before any content is made, since making it can take minutes.
        List<Replacement> replacements =
                files.keySet().stream().map(Replacement::of).toList();
        try {
            replacements.forEach(each -> each.prepare(requireNonNull(files.get(each.path()))));
            BEFORE_COMMIT.get().run();
            commit(replacements);
        } finally {
            replacements.forEach(Replacement::tidyUp);
        }
    }

    /** A rename can still fail, as on Windows when a viewer has the file open. Those before it are then undone. */
    private static void commit(List<Replacement> replacements) {
        Deque<Replacement> done = new ArrayDeque<>();
        try {
            for (Replacement each : replacements) {
                if (done.size() < replacements.size() - 1) {
                    each.backUp();
                }
                each.commit();
                done.push(each);
            }
        } catch (FileException e) {
            done.forEach(Replacement::undo);
            throw e;
        }
    }

    /**
     * Deletes the files of a folder whose names the predicate accepts.
     *
     * @throws FileException if the folder cannot be listed, or a file cannot be deleted
     */
    public static void deleteIn(Path folder, Predicate<String> stale) {
        FileErrors.naming("cannot tidy " + folder, () -> {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(each -> stale.test(FileNames.name(each)) && Files.isRegularFile(each))
                        .toList()) {
                    Files.delete(file);
                }
            }
            return folder;
        });
    }

    /** Returns whether both paths exist and lead to the same file, even through links. */
    public static boolean same(Path one, Path other) {
        return Files.exists(one)
                && Files.exists(other)
                && FileErrors.naming(one.toString(), () -> Files.isSameFile(one, other));
    }

    /**
     * Creates the folder and its parents, unless it exists.
     *
     * @throws FileException if that fails
     */
    public static void createFolder(Path folder) {
        FileErrors.naming(
                "cannot make the folder " + folder,
                () -> Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
    }
}
