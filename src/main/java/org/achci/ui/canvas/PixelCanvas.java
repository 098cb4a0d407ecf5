package org.achci.ui.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Scale;
import org.achci.figure.paint.Drawing;

/**
 * A JavaFX canvas that shows a drawing which was rendered elsewhere, at the screen's own resolution. Drawing on it
 * directly would hold up the UI thread, and is slower too: see docs/performance.md.
 */
public final class PixelCanvas extends Canvas {
    /** One is being drawn, one waits for the next pulse, and JavaFX may still be reading one. */
    private static final int LAYERS = 3;

    /** Pixels that are ready to be shown. */
    public record Rendered(Layer layer, double pixelsPerUnit) {}

    /** One array of pixels as both Java2D and JavaFX know it, so that a frame is neither copied nor converted. */
    public record Layer(BufferedImage drawn, PixelBuffer<IntBuffer> buffer, Image shown) {
        static Layer of(int columns, int rows) {
            BufferedImage drawn = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
            IntBuffer pixels = IntBuffer.wrap(((DataBufferInt) drawn.getRaster().getDataBuffer()).getData());
            PixelBuffer<IntBuffer> buffer =
                    new PixelBuffer<>(columns, rows, pixels, PixelFormat.getIntArgbPreInstance());
            return new Layer(drawn, buffer, new WritableImage(buffer));
        }
    }

    private final Deque<Layer> layers = new ArrayDeque<>();
    private final Scale toUnits = new Scale();

    public PixelCanvas() {
        setManaged(false);
        getTransforms().add(toUnits);
    }

    /** Runs on any thread, one call at a time. The result holds for the next two calls. */
    public synchronized Rendered render(Drawing drawing, double width, double height, double pixelsPerUnit) {
        int columns = (int) Math.ceil(width * pixelsPerUnit);
        int rows = (int) Math.ceil(height * pixelsPerUnit);
        layers.removeIf(old -> old.drawn().getWidth() != columns || old.drawn().getHeight() != rows);
        Layer layer = layers.size() < LAYERS ? Layer.of(columns, rows) : layers.removeFirst();
        layers.addLast(layer);
        drawing.drawOn(layer.drawn(), pixelsPerUnit);
        return new Rendered(layer, pixelsPerUnit);
    }

    /** Runs on the UI thread. */
    public void show(Rendered rendered) {
        Layer layer = rendered.layer();
        layer.buffer().updateBuffer(whole -> null);
        setWidth(layer.shown().getWidth());
        setHeight(layer.shown().getHeight());
        toUnits.setX(1 / rendered.pixelsPerUnit());
        toUnits.setY(1 / rendered.pixelsPerUnit());
        GraphicsContext g = getGraphicsContext2D();
        // Clearing all of it also drops any earlier frame that JavaFX has not painted yet.
        g.clearRect(0, 0, getWidth(), getHeight());
        g.drawImage(layer.shown(), 0, 0);
    }
}
