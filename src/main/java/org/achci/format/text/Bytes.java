package org.achci.format.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.achci.problem.InputException;

/** A file's bytes, which can be opened as often as asked. */
@FunctionalInterface
public interface Bytes {
    long MOST = 256L << 20;
    String TOO_LARGE = "the file is past the limit of 256 MB, unpacked";
    int BUFFER = 1 << 16;

    InputStream open() throws IOException;

    /** The bytes themselves, or what they unpack to if they are gzipped. */
    default InputStream unpacked() throws IOException {
        InputStream raw = open();
        BufferedInputStream in = new BufferedInputStream(raw, BUFFER);
        try {
            in.mark(2);
            boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The first bytes, unpacked. */
    default byte[] start() throws IOException {
        try (InputStream in = unpacked()) {
            return in.readNBytes(BUFFER);
        }
    }

    /** Reads to the end and counts the bytes, but refuses to go past the limit. */
    static long count(InputStream in, long limit, String refusal) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long total = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            if (total > limit) {
                throw new InputException(refusal);
            }
        }
        return total;
    }
}
