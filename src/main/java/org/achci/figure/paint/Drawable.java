package org.achci.figure.paint;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** Anything that can draw itself at a given size. The screen and every export draw through this alone. */
@FunctionalInterface
public interface Drawable {
    void draw(Graphics2D g, double width, double height);

    /** The title of a document that has just this drawing. */
    default String title() {
        return "";
    }

    /** Draws over the whole of an image, scaled by {@code pixelsPerUnit}. */
    default void drawOn(BufferedImage image, double pixelsPerUnit) {
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(pixelsPerUnit, pixelsPerUnit);
        draw(g, image.getWidth() / pixelsPerUnit, image.getHeight() / pixelsPerUnit);
        g.dispose();
    }

    /** Draws into one part of a larger drawing. */
    default void drawIn(Graphics2D g, double x, double y, double width, double height) {
        within(g, new Rectangle2D.Double(x, y, width, height), part -> draw(part, width, height));
    }

    /** Calls a painter with a Graphics2D that is clipped to an area and has its origin at the area's corner. */
    static void within(Graphics2D g, Rectangle2D area, Consumer<Graphics2D> painter) {
        Graphics2D part = (Graphics2D) g.create();
        part.clip(area);
        part.translate(area.getX(), area.getY());
        painter.accept(part);
        part.dispose();
    }
}
