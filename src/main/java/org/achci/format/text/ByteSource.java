package org.achci.format.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.achci.problem.InputException;
import org.apache.commons.io.IOUtils;

/** A source of a file's bytes that can be opened any number of times. */
@FunctionalInterface
public interface ByteSource {
    long MOST = 256L << 20;
    String TOO_LARGE = "the file is past the limit of 256 MB, unpacked";
    int MOST_HELD = 16 << 20;
    int BUFFER = 1 << 16;

    /** The size of one read. Every pass allocates its own buffers, so larger ones would slow small files down. */
    int CHUNK = 1 << 13;

    InputStream open() throws IOException;

    static ByteSource of(byte[] bytes) {
        return () -> new ByteArrayInputStream(bytes);
    }

    /** Opens the bytes, and decompresses them if they are gzipped. The stream supports {@code mark}. */
    default InputStream unpacked() throws IOException {
        InputStream raw = open();
        BufferedInputStream in = new BufferedInputStream(raw);
        try {
            in.mark(2);
            boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzip ? new BufferedInputStream(new GZIPInputStream(in, CHUNK)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /**
     * Reads the bytes once, and returns a source that holds them in memory. If they are too many for that, it returns this source.
     *
     * @throws InputException if they are past the limit
     */
    default ByteSource held() throws IOException {
        try (InputStream in = unpacked()) {
            byte[] bytes = in.readNBytes(MOST_HELD);
            return count(in, MOST - bytes.length, TOO_LARGE) == 0 ? of(bytes) : this;
        }
    }

    /** Returns up to the first {@link #BUFFER} bytes, after decompression. */
    default byte[] start() throws IOException {
        try (InputStream in = unpacked()) {
            return in.readNBytes(BUFFER);
        }
    }

    /**
     * Reads the stream to its end, and returns the number of bytes.
     *
     * @throws InputException with {@code refusal} as its message, as soon as the count exceeds the limit
     */
    static long count(InputStream in, long limit, String refusal) throws IOException {
        long total = IOUtils.skip(in, Math.max(0, limit + 1));
        if (total > limit) {
            throw new InputException(refusal);
        }
        return total;
    }
}
