package org.achci.ui.session;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.achci.format.text.SafeFile;
import org.jspecify.annotations.Nullable;

/**
 * One window's copy of its unsaved edits. The window holds a lock beside it, which the system releases when the program
 * ends in any way, so a copy whose lock is free was left by a crash. Any thread may call it.
 */
final class RecoveryCopy {
    private static final String ENDING = ".properties";

    private final Path path;
    private @Nullable FileChannel lock;
    private boolean closed;

    private RecoveryCopy(Path path) {
        this.path = path;
    }

    /** A new copy in a folder. Nothing is written until there is something to keep. */
    static RecoveryCopy in(Path folder) {
        return new RecoveryCopy(folder.resolve(UUID.randomUUID() + ENDING));
    }

    /** Takes over the copies in a folder that no running window holds, the newest first. */
    static List<RecoveryCopy> abandonedIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ENDING))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .map(RecoveryCopy::new)
                    .filter(RecoveryCopy::tryToLock)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    Path path() {
        return path;
    }

    /**
     * Replaces the copy.
     *
     * @throws InputException if it cannot be written
     */
    synchronized void write(SessionFile content) {
        if (!closed) {
            SafeFile.createFolder(requireNonNull(path.toAbsolutePath().getParent()));
            tryToLock();
            content.write(path);
        }
    }

    synchronized void delete() {
        path.toFile().delete();
    }

    /** Gives the copy up. If it has not been deleted, the next start offers it. */
    synchronized void close() {
        closed = true;
        try {
            if (lock != null) {
                lock.close();
                Files.deleteIfExists(lockPath());
            }
        } catch (IOException e) {
            Logger.getLogger("org.achci").fine(e::getMessage);
        }
    }

    /** Returns false only if another window holds the lock. Where the system has no locks, every copy counts as free. */
    private synchronized boolean tryToLock() {
        if (lock != null) {
            return true;
        }
        try {
            lock = FileChannel.open(lockPath(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isLockedElsewhere(lock)) {
                lock.close();
                lock = null;
                return false;
            }
        } catch (IOException e) {
            Logger.getLogger("org.achci").fine(e::getMessage);
        }
        return true;
    }

    private static boolean isLockedElsewhere(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        }
    }

    private Path lockPath() {
        return Path.of(path + ".lock");
    }
}
