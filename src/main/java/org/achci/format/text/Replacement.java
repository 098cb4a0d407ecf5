package org.achci.format.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
import java.util.stream.Stream;
import org.achci.problem.InputException;

/**
 * The steps by which {@link SafeFile} replaces one file. A step that fails throws a {@link FileException}.
 *
 * @param path the file as the user named it
 * @param target the file that the path leads to
 * @param existed whether the target was there at the start
 * @param fresh the temporary file with the new content
 * @param backup the temporary file with the old content, if that may have to be restored
 */
record Replacement(Path path, Path target, boolean existed, Path fresh, Path backup) {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        // Finally blocks do not run when the program is terminated, so a shutdown hook deletes the temporary files.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> UNFINISHED.forEach(file -> file.toFile().delete())));
    }

    /** Checks that the file may be replaced. It writes nothing yet. */
    static Replacement of(Path path) {
        return FileErrors.naming("cannot write " + path, () -> {
            // Resolve a symbolic link, so that its target is replaced and the link survives.
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            boolean existed = Files.exists(target);
            if (existed && !Files.isRegularFile(target)) {
                throw new InputException("it is a folder or a device, not a file");
            }
            if (existed && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            return new Replacement(path, target, existed, temporaryBeside(target), temporaryBeside(target));
        });
    }

    void prepare(SafeFile.Body<OutputStream> body) {
        UNFINISHED.add(fresh);
        attempt(() -> {
            fill(fresh, body);
            return existed && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null
                    ? Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(target))
                    : fresh;
        });
    }

    void backUp() {
        if (existed) {
            UNFINISHED.add(backup);
            attempt(() -> Files.copy(target, backup, StandardCopyOption.COPY_ATTRIBUTES));
        }
    }

    void commit() {
        attempt(() -> Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Takes back a {@link #commit} that followed {@link #backUp}. */
    void undo() {
        attempt(() ->
                existed ? Files.move(backup, target, StandardCopyOption.ATOMIC_MOVE) : Files.deleteIfExists(target));
    }

    /** Deletes the temporary files. One that cannot be deleted now is tried again when the program ends. */
    void tidyUp() {
        Stream.of(fresh, backup)
                .filter(file -> file.toFile().delete() || !Files.exists(file))
                .forEach(UNFINISHED::remove);
    }

    private void attempt(FileErrors.Work<?> step) {
        FileErrors.naming("cannot write " + path, step);
    }

    private static Path temporaryBeside(Path target) {
        return target.resolveSibling(".achci-" + UUID.randomUUID() + ".tmp");
    }

    private static void fill(Path file, SafeFile.Body<OutputStream> body) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            body.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }
}
