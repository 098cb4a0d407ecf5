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

/** Writes a file whole or not at all: to a temporary file beside it, which then takes its place. */
public final class SafeFile {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Body<T> {
        void writeTo(T out) throws IOException;
    }

    /** What must agree, on this thread, before a file is replaced. */
    private static final ThreadLocal<Runnable> CONSENT = ThreadLocal.withInitial(() -> () -> {});

    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        // A program that is terminated runs no finally block.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> UNFINISHED.forEach(file -> file.toFile().delete())));
    }

    private SafeFile() {}

    /** Runs work whose files take their places only if the consent, asked at the last moment, throws nothing. */
    public static <T> T withConsent(Runnable consent, Supplier<T> work) {
        CONSENT.set(consent);
        try {
            return work.get();
        } finally {
            CONSENT.remove();
        }
    }

    public static void writeText(Path path, Body<Writer> body) {
        write(path, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            body.writeTo(writer);
            writer.flush();
        });
    }

    public static void write(Path path, Body<OutputStream> body) {
        FileErrors.naming("cannot write " + path, () -> {
            // Through a link, so that the link stays one.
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
                CONSENT.get().run();
                return Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
                UNFINISHED.remove(temporary);
            }
        });
    }

    /** Deletes the files of a folder whose names are wanted no more. */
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

    /** Whether two paths lead to one file, by any name or link. */
    public static boolean same(Path one, Path other) {
        return Files.exists(one)
                && Files.exists(other)
                && FileErrors.naming(one.toString(), () -> Files.isSameFile(one, other));
    }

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
