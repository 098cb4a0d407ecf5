package org.achci.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.achci.problem.InputException;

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

    /** The current thread's check from {@link #withConsent}, which runs just before each rename. */
    private static final ThreadLocal<Runnable> BEFORE_COMMIT = ThreadLocal.withInitial(() -> () -> {});

    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        // Finally blocks do not run when the program is terminated, so a shutdown hook deletes the temporary files.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> UNFINISHED.forEach(file -> file.toFile().delete())));
    }

    private SafeFile() {}

    /**
     * Runs work that writes files on this thread. Just before each file is renamed into place, {@code consent} runs,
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
        write(path, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            body.writeTo(writer);
            writer.flush();
        });
    }

    /**
     * Writes a file completely or not at all. An existing file keeps its POSIX permissions.
     *
     * @throws FileException if the file cannot be written
     */
    public static void write(Path path, Body<OutputStream> body) {
        FileErrors.naming("cannot write " + path, () -> {
            // Resolve a symbolic link, so that its target is replaced and the link survives.
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            boolean replacing = Files.exists(target);
            if (replacing && !Files.isRegularFile(target)) {
                throw new InputException("it is a folder or a device, not a file");
            }
            if (replacing && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path temporary = target.resolveSibling(".achci-" + UUID.randomUUID() + ".tmp");
            try {
                UNFINISHED.add(temporary);
                fill(temporary, body);
                if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                BEFORE_COMMIT.get().run();
                return Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
                UNFINISHED.remove(temporary);
            }
        });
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

    private static void fill(Path file, Body<OutputStream> body) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            body.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }
}
