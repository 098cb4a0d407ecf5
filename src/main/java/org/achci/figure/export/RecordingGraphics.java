package org.achci.figure.export;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.LightDarkColour;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * A Graphics2D that records what is drawn on it, so that it can be written as SVG or PDF.
 */
final class RecordingGraphics extends AbstractGraphics2D implements DocumentStructure.Listener {
    private final List<DrawOperation> operations;
    /** A real Graphics2D, which is used only for font metrics and the device configuration. */
    private final Graphics2D measuring;

    /** The bounds of the clip in page coordinates. They are exact, since our drawings clip only to upright rectangles. */
    private Rectangle2D clipOnPage = new Rectangle2D.Double();

    private RecordingGraphics() {
        super(false);
        gc = new GraphicContext();
        operations = new ArrayList<>();
        measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        for (Graphics2D each : List.of(this, measuring)) {
            each.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            each.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        }
    }

    private RecordingGraphics(RecordingGraphics parent) {
        super(parent);
        operations = parent.operations;
        measuring = parent.measuring;
        clipOnPage = parent.clipOnPage;
    }

    static List<DrawOperation> of(Drawable drawing, int width, int height) {
        RecordingGraphics recorder = new RecordingGraphics();
        recorder.setClip(new Rectangle2D.Double(0, 0, width, height));
        drawing.draw(recorder, width, height);
        return recorder.operations;
    }

    @Override
    public void begin(DocumentStructure.Kind kind, Supplier<String> description) {
        operations.add(new DrawOperation.Begin(kind, description));
    }

    @Override
    public void end() {
        operations.add(new DrawOperation.End());
    }

    @Override
    public void setClip(Shape clip) {
        super.setClip(clip);
        measureClip();
    }

    @Override
    public void clip(Shape clip) {
        super.clip(clip);
        measureClip();
    }

    @Override
    public void setClip(int x, int y, int width, int height) {
        setClip(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void clipRect(int x, int y, int width, int height) {
        clip(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void fill(Shape shape) {
        recordShape(shape, Optional.empty());
    }

    @Override
    public void draw(Shape shape) {
        if (getStroke() instanceof BasicStroke pen && Math.abs(getTransform().getDeterminant() - 1) < 1e-9) {
            recordShape(shape, Optional.of(pen));
        } else {
            fill(getStroke().createStrokedShape(shape));
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        operations.add(
                new DrawOperation.Words(Svg.withoutControls(text), getFont(), placed(x, y), colour(), clipOnPage));
    }

    @Override
    public void drawString(AttributedCharacterIterator letters, float x, float y) {
        fill(new java.awt.font.TextLayout(letters, getFontRenderContext())
                .getOutline(AffineTransform.getTranslateInstance(x, y)));
    }

    @Override
    public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
        return operations.add(new DrawOperation.Pixels((BufferedImage) image, placed(x, y), clipOnPage));
    }

    @Override
    public Graphics create() {
        return new RecordingGraphics(this);
    }

    @Override
    public void dispose() {}

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measuring.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measuring.getDeviceConfiguration();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unsupported();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unsupported();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unsupported();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unsupported();
    }

    private void recordShape(Shape shape, Optional<BasicStroke> pen) {
        operations.add(new DrawOperation.Outline(onPage(shape), pen, colour(), clipOnPage));
    }

    /** Returns a copy of the shape in page coordinates. A rectangle or an ellipse that is only moved keeps its class. */
    private Shape onPage(Shape shape) {
        AffineTransform transform = getTransform();
        if (shape instanceof RectangularShape plain
                && !(plain instanceof Rectangle)
                && transform.getType() <= AffineTransform.TYPE_TRANSLATION) {
            RectangularShape moved = (RectangularShape) plain.clone();
            moved.setFrame(
                    plain.getX() + transform.getTranslateX(),
                    plain.getY() + transform.getTranslateY(),
                    plain.getWidth(),
                    plain.getHeight());
            return moved;
        }
        return transform.createTransformedShape(shape);
    }

    private AffineTransform placed(double x, double y) {
        AffineTransform placement = getTransform();
        placement.translate(x, y);
        return placement;
    }

    private Color colour() {
        Color colour = getPaint() instanceof Color plain ? plain : getColor();
        return getComposite() instanceof AlphaComposite composite && composite.getAlpha() < 1
                ? LightDarkColour.translucent(colour, composite.getAlpha())
                : colour;
    }

    private void measureClip() {
        Rectangle2D box = getTransform().createTransformedShape(getClip()).getBounds2D();
        clipOnPage = new Rectangle2D.Double(
                Math.rint(box.getX()), Math.rint(box.getY()), Math.rint(box.getWidth()), Math.rint(box.getHeight()));
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("no drawing of ours needs this");
    }
}
