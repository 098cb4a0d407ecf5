package org.achci.figure.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.achci.format.text.SafeFile;

/**
 * An export that takes long enough for the user to be told of it beforehand: from about ten seconds of one core.
 *
 * @param content what it writes, such as "540 frames"
 * @param bytes estimates its size. That may draw a few slides, so it is not for the UI thread.
 */
public record LongExport(String content, LongSupplier bytes) {
    /** The number is odd, so that the samples fall on different stages of a run's two directions. */
    static final int SAMPLES = 5;

    /**
     * An export of many like parts. Its size is extrapolated from two short files, one twice as long as the other, so that what
     * the parts share, such as fonts, counts only once.
     *
     * @param sample makes a file of so many typical parts
     */
    public static LongExport sampled(int parts, String content, IntFunction<SafeFile.Body<OutputStream>> sample) {
        return new LongExport(content, () -> {
            long few = sizeOf(sample.apply(SAMPLES));
            return few + (sizeOf(sample.apply(2 * SAMPLES)) - few) * (parts - SAMPLES) / SAMPLES;
        });
    }

    /** Returns a sentence such as "This will write 540 frames, about 110 MB." It calls {@link #bytes}. */
    public String forecast() {
        BigDecimal rounded = new BigDecimal(bytes.getAsLong(), new MathContext(2));
        boolean giga = rounded.doubleValue() >= 1e9;
        String size = rounded.movePointLeft(giga ? 9 : 6).stripTrailingZeros().toPlainString() + (giga ? " GB" : " MB");
        return "This will write " + content + ", about " + size + ".";
    }

    static long sizeOf(SafeFile.Body<OutputStream> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.size();
    }
}
