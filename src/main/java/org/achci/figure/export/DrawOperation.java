package org.achci.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.achci.figure.paint.DocumentStructure;

/** One drawing operation that a {@link RecordingGraphics} has recorded, in page coordinates. */
sealed interface DrawOperation {
    /** Begins a part of the drawing's {@link DocumentStructure}, which lasts until the matching {@link End}. */
    record Begin(DocumentStructure.Kind kind, Supplier<String> description) implements DrawOperation {}

    /** Ends the innermost part. */
    record End() implements DrawOperation {}

    /** Consecutive marks that are clipped to the same rectangle, and belong to the same part. */
    record Clipped(Rectangle2D clip, List<Visible> marks) implements DrawOperation {}

    /** Something that leaves a mark. */
    sealed interface Visible {}

    /** A shape, which is stroked if there is a pen and filled otherwise. */
    record Outline(Shape shape, Optional<BasicStroke> pen, Color colour) implements Visible {}

    /** A string. The placement maps the start of its baseline to the page. */
    record Words(String text, Font font, AffineTransform placement, Color colour) implements Visible {}

    /** An image. The placement maps its pixel coordinates to the page. */
    record Pixels(BufferedImage image, AffineTransform placement) implements Visible {}
}
