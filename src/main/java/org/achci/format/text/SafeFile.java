package org.achci.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.achci.problem.InputException;
import org.apache.commons.io.function.IOSupplier;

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

    private SafeFile() {}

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
     * Writes a file completely or not at all, so a body can cancel the write by throwing. An existing file keeps its POSIX
     * permissions.
     *
     * @throws FileException if the file cannot be written
     */
    public static void write(Path path, Body<OutputStream> body) {
        writeAll(Map.of(path, body));
    }

    /**
     * Writes files that belong together. None is replaced until all the content has been written.
     *
     * @throws FileException if any of them cannot be written
     */
    public static void writeAll(Map<Path, Body<OutputStream>> files) {
        // Every target is checked before any content is made, since making it can take minutes.
        Map<Path, Path> temporaries = new LinkedHashMap<>();
        for (Path path : files.keySet()) {
            writing(path, () -> temporaries.put(path, temporaryFor(path)));
        }
        try {
            temporaries.forEach((path, temporary) ->
                    writing(path, () -> fill(temporary, path, requireNonNull(files.get(path)))));

            temporaries.forEach((path, temporary) ->
                    writing(path, () -> Files.move(temporary, followLinks(path), StandardCopyOption.ATOMIC_MOVE)));
        } finally {
            temporaries.values().forEach(temporary -> temporary.toFile().delete());
        }
    }

    private static void writing(Path path, IOSupplier<?> step) {
        FileErrors.naming("cannot write " + path, step);
    }

    /** Checks that the file can be replaced, and returns a name for its new content. */
    private static Path temporaryFor(Path path) throws IOException {
        if (Files.exists(path)) {
            if (!isFile(path)) {
                throw new InputException("it is a folder or a device, not a file");
            }
            // Opening is the only sure test: Files.isWritable is false for files on a Samba share that can be written.
            Files.newByteChannel(path, StandardOpenOption.WRITE).close();
        }
        Path temporary = followLinks(path).resolveSibling(".achci-" + UUID.randomUUID() + ".tmp");
        // A finally block does not run when the program is terminated.
        temporary.toFile().deleteOnExit();
        return temporary;
    }

    /**
     * Returns the file that a symbolic link leads to, so that the link survives a save. Path.toRealPath would need the
     * right to read every parent folder, which a user of a network share seldom has.
     */
    private static Path followLinks(Path path) throws IOException {
        return Files.isSymbolicLink(path) && Files.exists(path)
                ? followLinks(path.resolveSibling(Files.readSymbolicLink(path)))
                : path;
    }

    private static Path fill(Path temporary, Path target, Body<OutputStream> body) throws IOException {
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            copyPermissions(target, temporary);
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            body.writeTo(out);
            out.flush();
            channel.force(true);
        }
        return temporary;
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException e) {
            // The file is new, or it is on a system or a network share that sets all permissions by itself.
        }
    }

    /**
     * Returns whether the path leads to a file, and not to a folder, a pipe or a device. Files.isRegularFile is false
     * for a deduplicated file on a Windows share, which differs from a device in having a size.
     */
    public static boolean isFile(Path path) throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        return file.isRegularFile() || (file.isOther() && file.size() > 0);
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
