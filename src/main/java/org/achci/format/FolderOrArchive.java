package org.achci.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.problem.InputException;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * Reads many files at once from a folder, a zip archive, or a tar archive that may be gzipped. An archive is never
 * extracted to disk.
 */
public final class FolderOrArchive {
    private static final int MOST_ENTRIES = 2_000;
    private static final long MOST_BYTES = 1L << 30;
    private static final int TAR_HEADER = 512;

    /** Receives each file in turn. The supplier reads the file, and is valid only during the call. */
    @FunctionalInterface
    public interface Visitor {
        void visit(String fileName, Supplier<Content> content);
    }

    @FunctionalInterface
    private interface EntryVisitor {
        void visit(ArchiveEntry entry, InputStream in) throws IOException;
    }

    /**
     * An entry's size and checksum from the first pass. They are compared later, as a zip may state a checksum after
     * the data.
     */
    private record CheckedEntry(ArchiveEntry entry, long size, long checksum) {
        void requireIntact() throws ZipException {
            if (size > ByteSource.MOST) {
                throw new InputException(ByteSource.TOO_LARGE);
            }
            if (entry instanceof ZipEntry zipped && zipped.getCrc() != checksum) {
                throw new ZipException();
            }
        }
    }

    private FolderOrArchive() {}

    /**
     * Passes each file of a folder or archive to the visitor, except hidden ones. Any other file is passed on by
     * itself.
     *
     * @throws InputException if the folder or archive cannot be read, or exceeds a limit
     */
    public static void visit(Path path, Visitor visitor) {
        BiConsumer<String, Supplier<ByteSource>> reading =
                (name, bytes) -> visitor.visit(name, () -> Inputs.read(name, bytes.get(), Hints.NONE));
        if (Files.isDirectory(path)) {
            FileErrors.naming(path.toString(), () -> filesIn(path))
                    .forEach(file -> visitor.visit(file.toString(), () -> Inputs.read(file)));
        } else if (!FileErrors.naming(path.toString(), () -> unpack(path, reading))) {
            visitor.visit(path.toString(), () -> Inputs.read(path));
        }
    }

    static List<Path> filesIn(Path folder) throws IOException {
        // The dot leads into the folder even if that is a link, which a walk would not follow.
        Path root = folder.resolve(".");
        try (Stream<Path> files = Files.walk(root)) {

            List<Path> found = files.map(root::relativize)
                    .filter(file -> !hidden(file.toString()))
                    .map(folder::resolve)
                    .filter(file -> !Files.isDirectory(file))
                    .limit(MOST_ENTRIES + 1)
                    .sorted()
                    .toList();
            if (found.size() > MOST_ENTRIES) {
                throw new InputException("more files than the limit of 2,000");
            }
            return found;
        }
    }

    /** Visits the entries of an archive. Returns false if the file is not an archive, or is an Excel workbook. */
    static boolean unpack(Path path, BiConsumer<String, Supplier<ByteSource>> visitor) throws IOException {
        // Check the limits in a first pass, so that an archive is refused before any of its files is parsed.
        List<CheckedEntry> checked = new ArrayList<>();
        AtomicLong left = new AtomicLong(MOST_BYTES);
        boolean archive = entries(path, (entry, in) -> {
            if (checked.size() == MOST_ENTRIES) {
                throw new InputException("more entries than the limit of 2,000 for an archive");
            }
            CheckedInputStream summed = new CheckedInputStream(in, new CRC32());
            long size = unpackedSize(summed, left.get());
            checked.add(new CheckedEntry(entry, size, summed.getChecksum().getValue()));
            left.addAndGet(-size);
        });
        Iterator<CheckedEntry> next = checked.iterator();
        boolean workbook =
                checked.stream().anyMatch(known -> known.entry().getName().equals("xl/workbook.xml"));
        return archive
                && !workbook
                && entries(path, (entry, in) -> {
                    CheckedEntry known = next.next();
                    if (!entry.isDirectory() && !hidden(entry.getName())) {
                        visitor.accept(
                                entry.getName(),
                                () -> FileErrors.naming(entry.getName(), () -> {
                                    known.requireIntact();
                                    return ByteSource.of(in.readAllBytes());
                                }));
                    }
                });
    }

    /**
     * Returns an entry's size, after decompression if it is gzipped. Damage to the entry is reported later, when it is
     * read.
     */
    private static long unpackedSize(InputStream entry, long limit) throws IOException {
        String refusal = "the archive is past the limit of 1 GB, unpacked";
        BoundedInputStream counted = BoundedInputStream.builder()
                .setInputStream(entry)
                .setPropagateClose(false)
                .get();
        long unpacked = 0;
        try (InputStream in = ((ByteSource) () -> counted).unpacked()) {
            unpacked = ByteSource.count(in, limit, refusal);
        } catch (ZipException | EOFException e) {
            // Count the rest of the entry below. If the archive itself is damaged, that throws again.
        }
        return Math.max(unpacked, counted.getCount() + ByteSource.count(entry, limit - counted.getCount(), refusal));
    }

    /** Passes each entry to the visitor. Returns false if the file is not an archive. */
    private static boolean entries(Path path, EntryVisitor visitor) throws IOException {
        try (InputStream in = ((ByteSource) () -> Files.newInputStream(path)).unpacked()) {
            in.mark(TAR_HEADER);
            byte[] start = in.readNBytes(TAR_HEADER);
            in.reset();
            boolean zip = ZipArchiveInputStream.matches(start, start.length);
            // Old tar files have no signature, only a checksum.
            if (!zip && !(start.length == TAR_HEADER && isTarHeader(start))) {
                return false;
            }
            try (ArchiveInputStream<?> archive =
                    zip ? new ZipArchiveInputStream(in, "UTF-8", true, true) : new TarArchiveInputStream(in)) {
                for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                    visitor.visit(entry, archive);
                }
            }
            return true;
        }
    }

    private static boolean isTarHeader(byte[] block) {
        try {
            return TarUtils.verifyCheckSum(block);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static boolean hidden(String name) {
        return Stream.of(name.split("[/\\\\]", -1))
                .anyMatch(part -> part.equals("__MACOSX") || (part.startsWith(".") && !part.matches("\\.\\.?")));
    }
}
