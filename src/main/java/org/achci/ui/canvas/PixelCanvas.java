package org.achci.ui.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Scale;
import org.achci.figure.paint.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * A JavaFX canvas that shows a drawing which was rendered elsewhere, at the screen's own resolution. Drawing on it
 * directly would hold up the UI thread, and is slower too: see docs/performance.md.
 */
public final class PixelCanvas extends Canvas {
    /** Pixels that are ready to be shown, and the rows of them that differ from the last. */
    public record Rendered(BufferedImage image, double pixelsPerUnit, int firstRow, int rows) {}

    /** Two buffers take turns, so that a frame can be compared with the one before it. */
    private BufferedImage spare = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);

    private BufferedImage last = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
    private final Scale toUnits = new Scale();
    private @Nullable BufferedImage shown;

    public PixelCanvas() {
        setManaged(false);
        getTransforms().add(toUnits);
    }

    /** Runs on any thread, one call at a time. The result holds until the call after the next. */
    public synchronized Rendered render(Drawing drawing, double width, double height, double pixelsPerUnit) {
        int columns = (int) Math.ceil(width * pixelsPerUnit);
        int rows = (int) Math.ceil(height * pixelsPerUnit);
        BufferedImage image =
                fits(spare, columns, rows) ? spare : new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
        drawing.drawOn(image, pixelsPerUnit);
        int first = 0;
        int end = rows;
        if (fits(last, columns, rows)) {
            while (first < end && sameRow(image, last, first)) {
                first++;
            }
            while (first < end && sameRow(image, last, end - 1)) {
                end--;
            }
        }
        spare = last;
        last = image;
        return new Rendered(image, pixelsPerUnit, first, end - first);
    }

    /** Runs on the UI thread. */
    public void show(Rendered rendered) {
        BufferedImage image = rendered.image();
        int width = image.getWidth();
        // The rows that did not change are right only if the frame before this one was shown.
        boolean follows = shown != null && !shown.equals(image) && fits(shown, width, image.getHeight());
        int first = follows ? rendered.firstRow() : 0;
        int rows = follows ? rendered.rows() : image.getHeight();
        shown = image;
        setWidth(width);
        setHeight(image.getHeight());
        toUnits.setX(1 / rendered.pixelsPerUnit());
        toUnits.setY(1 / rendered.pixelsPerUnit());
        if (rows > 0) {
            getGraphicsContext2D()
                    .getPixelWriter()
                    .setPixels(
                            0,
                            first,
                            width,
                            rows,
                            PixelFormat.getIntArgbPreInstance(),
                            pixels(image),
                            first * width,
                            width);
        }
    }

    private static boolean fits(BufferedImage image, int width, int height) {
        return image.getWidth() == width && image.getHeight() == height;
    }

    private static boolean sameRow(BufferedImage one, BufferedImage other, int row) {
        int from = row * one.getWidth();
        return Arrays.equals(pixels(one), from, from + one.getWidth(), pixels(other), from, from + one.getWidth());
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
