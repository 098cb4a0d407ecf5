package org.achci.figure.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import org.achci.format.text.Numbers;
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

    private static final int MOST_QUICK_PAGES = 1_000;
    private static final long MOST_QUICK_NODES = 1_000_000;

    /**
     * Returns the export of a PDF of slides, if it is a long one.
     *
     * @param nodes how many its slides have in all
     * @param sample makes a file of so many pages, given the page of the whole export that each is to be
     */
    public static Optional<LongExport> ofPdf(
            int pages, long nodes, BiFunction<Integer, IntUnaryOperator, SafeFile.Body<OutputStream>> sample) {
        return sampled(pages, Numbers.count(pages, "page"), count -> sample.apply(count, page -> typical(page, pages)))
                .ifLong(pages, MOST_QUICK_PAGES, nodes);
    }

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

    /** An export is long if it has many slides, or if its slides have many nodes in all. */
    Optional<LongExport> ifLong(int slides, int mostQuick, long nodes) {
        return slides > mostQuick || nodes > MOST_QUICK_NODES ? Optional.of(this) : Optional.empty();
    }

    /** Returns the slide that a sample is taken from. The samples are spread evenly over all slides, and then repeat. */
    static int typical(int sample, int slides) {
        return spread(sample % SAMPLES, SAMPLES, slides);
    }

    /** Splits the indices below {@code all} into so many equal stretches, and returns the middle of one. */
    static int spread(int stretch, int stretches, int all) {
        return (int) ((stretch + 0.5) * all / stretches);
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
