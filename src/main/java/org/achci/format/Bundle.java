package org.achci.format;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.achci.format.text.Bytes;
import org.achci.format.text.FileErrors;
import org.achci.problem.InputException;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** Many files at once: a folder, a zip, or a tar that may be gzipped. An archive is read in place, never extracted. */
public final class Bundle {
    private static final int MOST_ENTRIES = 2_000;
    private static final long MOST_BYTES = 1L << 30;
    private static final int TAR_HEADER = 512;

    /** Is offered each file in turn. It may read it, but only during that call. */
    @FunctionalInterface
    public interface Visitor {
        void visit(String fileName, Supplier<Content> content);
    }

    @FunctionalInterface
    private interface EntryVisitor {
        void visit(ArchiveEntry entry, InputStream in) throws IOException;
    }

    /** What the first pass found of an entry. A zip may give an entry's checksum only after its data. */
    private record Survey(ArchiveEntry entry, long size, long checksum) {
        void requireSound() throws ZipException {
            if (size > Bytes.MOST) {
                throw new InputException(Bytes.TOO_LARGE);
            }
            if (entry instanceof ZipEntry zipped && zipped.getCrc() != checksum) {
                throw new ZipException();
            }
        }
    }

    private Bundle() {}

    /** A plain file counts as a bundle of one. Hidden files are passed over. */
    public static void visit(Path path, Visitor visitor) {
        if (Files.isDirectory(path)) {
            FileErrors.naming(path.toString(), () -> filesIn(path))
                    .forEach(file -> visitor.visit(file.toString(), () -> Inputs.read(file)));
        } else if (!FileErrors.naming(path.toString(), () -> visitArchive(path, visitor))) {
            visitor.visit(path.toString(), () -> Inputs.read(path));
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            Path root = folder.toRealPath();
            List<Path> found = files.map(root::relativize)
                    .filter(file -> !hidden(file.toString()))
                    .map(folder::resolve)
                    .filter(Files::isRegularFile)
                    .limit(MOST_ENTRIES + 1)
                    .sorted()
                    .toList();
            if (found.size() > MOST_ENTRIES) {
                throw new InputException("more files than the limit of 2,000");
            }
            return found;
        }
    }

    private static boolean visitArchive(Path path, Visitor visitor) throws IOException {
        // The limits are checked in a pass of their own, so that a refusal comes before any work or memory is spent.
        List<Survey> surveys = new ArrayList<>();
        AtomicLong left = new AtomicLong(MOST_BYTES);
        boolean archive = entries(path, (entry, in) -> {
            if (surveys.size() == MOST_ENTRIES) {
                throw new InputException("more entries than the limit of 2,000 for an archive");
            }
            CheckedInputStream summed = new CheckedInputStream(in, new CRC32());
            long size = unpackedSize(summed, left.get());
            surveys.add(new Survey(entry, size, summed.getChecksum().getValue()));
            left.addAndGet(-size);
        });
        Iterator<Survey> next = surveys.iterator();
        boolean workbook =
                surveys.stream().anyMatch(survey -> survey.entry().getName().equals("xl/workbook.xml"));
        return archive
                && !workbook
                && entries(path, (entry, in) -> {
                    Survey survey = next.next();
                    if (!entry.isDirectory() && !hidden(entry.getName())) {
                        visitor.visit(entry.getName(), () -> {
                            byte[] bytes = FileErrors.naming(entry.getName(), () -> {
                                survey.requireSound();
                                return in.readAllBytes();
                            });
                            return Inputs.read(entry.getName(), () -> new ByteArrayInputStream(bytes), Hints.NONE);
                        });
                    }
                });
    }

    /** A gzipped entry counts with what it unpacks to. A damaged one is reported when it is read, not here. */
    private static long unpackedSize(InputStream entry, long limit) throws IOException {
        String refusal = "the archive is past the limit of 1 GB, unpacked";
        BoundedInputStream counted = BoundedInputStream.builder()
                .setInputStream(entry)
                .setPropagateClose(false)
                .get();
        long unpacked = 0;
        try (InputStream in = ((Bytes) () -> counted).unpacked()) {
            unpacked = Bytes.count(in, limit, refusal);
        } catch (ZipException | EOFException e) {
            // What is left of the entry is counted below, which fails again if it is the archive that is damaged.
        }
        return Math.max(unpacked, counted.getCount() + Bytes.count(entry, limit - counted.getCount(), refusal));
    }

    /** Returns false if the file is no archive. */
    private static boolean entries(Path path, EntryVisitor visitor) throws IOException {
        try (InputStream in = ((Bytes) () -> Files.newInputStream(path)).unpacked()) {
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
