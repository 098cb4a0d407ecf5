package org.achci.ui.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.AccessibleRole;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.achci.figure.paint.Drawable;

/**
 * Shows a drawing rendered on a background thread, with one pixel of the drawing to each pixel of
 * the screen. Drawing on a JavaFX Canvas would block the UI thread, and is slower: see docs/performance.md.
 */
public final class PixelCanvas extends ImageView {
    /** Triple buffering: one layer is being drawn, one waits for the next pulse, and JavaFX may be reading the third. */
    private static final int LAYERS = 3;

    /** A pixel array that Java2D and JavaFX share, so that a frame is neither copied nor converted. */
    private record Layer(BufferedImage drawn, PixelBuffer<IntBuffer> buffer, Image shown) {
        static Layer of(int columns, int rows) {
            BufferedImage drawn = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
            IntBuffer pixels = IntBuffer.wrap(((DataBufferInt) drawn.getRaster().getDataBuffer()).getData());
            PixelBuffer<IntBuffer> buffer =
                    new PixelBuffer<>(columns, rows, pixels, PixelFormat.getIntArgbPreInstance());
            return new Layer(drawn, buffer, new WritableImage(buffer));
        }
    }

    private final Deque<Layer> layers = new ArrayDeque<>();

    public PixelCanvas() {
        setManaged(false);
        // Its parent describes the picture.
        setAccessibleRole(AccessibleRole.NODE);
    }

    /**
     * Draws on any thread, and returns the action with which the UI thread shows the pixels. The third call after this
     * one overwrites them.
     */
    public synchronized Runnable render(Drawable drawing, double width, double height, double pixelsPerUnit) {
        int columns = (int) Math.ceil(width * pixelsPerUnit);
        int rows = (int) Math.ceil(height * pixelsPerUnit);
        layers.removeIf(old -> old.drawn().getWidth() != columns || old.drawn().getHeight() != rows);
        Layer layer = layers.size() < LAYERS ? Layer.of(columns, rows) : layers.removeFirst();
        layers.addLast(layer);
        drawing.drawOn(layer.drawn(), pixelsPerUnit);
        return () -> {
            layer.buffer().updateBuffer(whole -> null);
            setImage(layer.shown());
            setFitWidth(columns / pixelsPerUnit);
            setFitHeight(rows / pixelsPerUnit);
        };
    }
}
