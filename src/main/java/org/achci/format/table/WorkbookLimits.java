package org.achci.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.achci.format.text.ByteSource;
import org.achci.problem.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks a workbook once without keeping any of it, to refuse what is damaged or too large to hold. */
final class WorkbookLimits {
    private static final int MOST_PACKED = 50 << 20;
    private static final long MOST_TEXT = 32L << 20;
    private static final long LONGEST_ROW = 2L << 20;
    private static final int MOST_ENTRIES = 2_000;

    private long unpacked;

    private WorkbookLimits() {}

    /** Checks the workbook, and returns it as an archive. The archive is held in memory, and so needs no closing. */
    static ZipFile open(ByteSource bytes) throws IOException {
        ZipFile zip = archive(bytes);
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MOST_ENTRIES) {
            throw new InputException("more entries than the limit of 2,000 for a workbook");
        }
        WorkbookLimits limits = new WorkbookLimits();
        for (ZipArchiveEntry entry : entries) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                limits.scan(entry.getName(), in);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException();
                }
            }
        }
        return zip;
    }

    private static ZipFile archive(ByteSource bytes) throws IOException {
        try (InputStream in = bytes.unpacked()) {
            byte[] packed = in.readNBytes(MOST_PACKED);
            if (in.read() >= 0) {
                throw new InputException("the workbook is past the limit of 50 MB");
            }
            return ZipFile.builder().setByteArray(packed).get();
        } catch (IOException e) {
            throw new InputException("the workbook is damaged or cut short", e);
        }
    }

    private void scan(String name, InputStream in) throws IOException {
        boolean sheet = name.contains("worksheets/");
        byte[] buffer = new byte[ByteSource.BUFFER];
        long size = 0;
        long rowStart = -1;
        String recent = "";
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            if (sheet) {
                // A tag may straddle two reads, so the last three bytes are kept.
                recent = recent.substring(Math.max(0, recent.length() - 3))
                        + new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                int tag = 1
                        + Math.max(
                                recent.lastIndexOf("/row"),
                                Math.max(recent.lastIndexOf("<row"), recent.lastIndexOf(":row")));
                if (tag > 0) {
                    rowStart = recent.charAt(tag - 1) == '/' ? -1 : size - recent.length() + tag + 2;
                }
            }
            unpacked += read;
            if (unpacked > ByteSource.MOST) {
                throw new InputException(ByteSource.TOO_LARGE);
            }
            if (rowStart >= 0 && size - rowStart > LONGEST_ROW) {
                throw new InputException("a row of the workbook is past the limit of 2 MB");
            }
            if (name.endsWith("sharedStrings.xml") && size > MOST_TEXT) {
                throw new InputException("the workbook's text is past the limit of 32 MB");
            }
        }
    }
}
