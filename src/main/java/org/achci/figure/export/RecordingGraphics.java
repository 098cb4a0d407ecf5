package org.achci.figure.export;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.LightDarkColour;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * A Graphics2D that records what is drawn on it, so that it can be written as SVG or PDF. It takes shapes, text
 * and plain images, which is all that our drawings use.
 */
final class RecordingGraphics extends DefaultGraphics2D implements DocumentStructure.Listener {
    private final List<DrawOperation> operations;
    /** A real Graphics2D, which is used only for font metrics. */
    private final Graphics2D measuring;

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
    public void fill(Shape shape) {
        add(new DrawOperation.Outline(onPage(shape), Optional.empty(), colour()));
    }

    @Override
    public void draw(Shape shape) {
        if (getStroke() instanceof BasicStroke pen && Math.abs(getTransform().getDeterminant() - 1) < 1e-9) {
            add(new DrawOperation.Outline(onPage(shape), Optional.of(pen), colour()));
        } else {
            fill(getStroke().createStrokedShape(shape));
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        add(new DrawOperation.Words(Svg.withoutControls(text), getFont(), placed(x, y), colour()));
    }

    @Override
    public void drawString(AttributedCharacterIterator letters, float x, float y) {
        fill(new java.awt.font.TextLayout(letters, getFontRenderContext())
                .getOutline(AffineTransform.getTranslateInstance(x, y)));
    }

    @Override
    public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
        add(new DrawOperation.Pixels((BufferedImage) image, placed(x, y)));
        return true;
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

    private void add(DrawOperation.Visible mark) {
        Rectangle2D clip = clipOnPage();
        if (!operations.isEmpty()
                && operations.get(operations.size() - 1) instanceof DrawOperation.Clipped last
                && last.clip().equals(clip)) {
            last.marks().add(mark);
        } else {
            operations.add(new DrawOperation.Clipped(clip, new ArrayList<>(List.of(mark))));
        }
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

    /** The bounds stand for the clip itself, since our drawings clip only to upright rectangles. */
    private Rectangle2D clipOnPage() {
        Rectangle2D box = getTransform().createTransformedShape(getClip()).getBounds2D();
        // Going through float drops the transforms' rounding error, which could round the same clip in two ways.
        return new Rectangle(
                Math.round((float) box.getX()),
                Math.round((float) box.getY()),
                Math.round((float) box.getWidth()),
                Math.round((float) box.getHeight()));
    }
}
