package org.achci.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** One thing that a drawing put on its page, in the page's own coordinates. */
sealed interface Inking {
    /** Nothing shows outside it. */
    Rectangle2D clip();

    /** Filled, or drawn with a pen if there is one. */
    record Outline(Shape shape, Optional<BasicStroke> pen, Color colour, Rectangle2D clip) implements Inking {}

    /** The placement leads from the start of the baseline to the page. */
    record Words(String text, Font font, AffineTransform placement, Color colour, Rectangle2D clip) implements Inking {}

    /** The placement leads from the image's pixels to the page. */
    record Pixels(BufferedImage image, AffineTransform placement, Rectangle2D clip) implements Inking {}
}
