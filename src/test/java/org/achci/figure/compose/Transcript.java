package org.achci.figure.compose;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.paint.Palette;
import org.achci.problem.Role;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** A surface that notes what is written and filled on it, so that a test sees what was really drawn. */
final class Transcript extends DefaultGraphics2D {
    private static final double WIDEST_CLOSE_UP = 340;

    /** A piece of text, the box from its baseline to the top of its capitals, and the area that it was confined to. */
    record Written(String text, Rectangle2D box, Color colour, Rectangle2D clip) {}

    record Filled(Shape shape, Color colour) {}

    final List<Written> texts;
    final List<Filled> fills;

    /** The straight lines that were drawn inside a close-up. */
    final List<Line2D> lines;

    Transcript() {
        super(false);
        gc = new GraphicContext();
        texts = new ArrayList<>();
        fills = new ArrayList<>();
        lines = new ArrayList<>();
    }

    private Transcript(Transcript parent) {
        super(parent);
        texts = parent.texts;
        fills = parent.fills;
        lines = parent.lines;
    }

    @Override
    public Transcript create() {
        return new Transcript(this);
    }

    @Override
    public void drawString(String text, float x, float y) {
        double height = 0.75 * getFont().getSize2D();
        Point2D corner = getTransform().transform(new Point2D.Double(x, y - height), null);
        texts.add(new Written(
                text,
                new Rectangle2D.Double(
                        corner.getX(), corner.getY(), Fonts.width(getFont(), text.stripTrailing()) - 0.01, height),
                getColor(),
                getClip() == null
                        ? new Rectangle2D.Double()
                        : getTransform().createTransformedShape(getClip()).getBounds2D()));
    }

    @Override
    public void fill(Shape shape) {
        if (!(shape instanceof RoundRectangle2D || shape instanceof Rectangle2D || shape instanceof Path2D)) {
            return;
        }
        Rectangle2D box = getTransform().createTransformedShape(shape).getBounds2D();
        if (shape instanceof RoundRectangle2D) {
            fills.add(new Filled(
                    new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 0, 0),
                    getColor()));
        } else {
            fills.add(new Filled(box, getColor()));
        }
    }

    @Override
    public void draw(Shape shape) {
        if (shape instanceof Line2D line && getClip() != null && getClipBounds().getWidth() < WIDEST_CLOSE_UP) {
            lines.add(new Line2D.Double(
                    getTransform().transform(line.getP1(), null), getTransform().transform(line.getP2(), null)));
        }
    }

    @Override
    public void dispose() {}

    /** Whatever stands behind a label. */
    List<Rectangle2D> badges() {
        return fills.stream()
                .map(Filled::shape)
                .filter(RoundRectangle2D.class::isInstance)
                .map(Shape::getBounds2D)
                .toList();
    }

    /** The entries of the legend. Other text with the same words, such as a label on the map, has another colour. */
    List<String> legend() {
        Set<String> entries = Stream.concat(
                        Stream.of(LegendKey.values()).map(LegendKey::text),
                        Stream.of(Role.values()).map(role -> role.name().toLowerCase(Locale.ROOT)))
                .collect(Collectors.toCollection(HashSet::new));
        entries.addAll(List.of("start", "approximate positions"));
        return texts.stream()
                .filter(text -> text.colour().equals(Palette.LIGHT.muted()))
                .map(Written::text)
                .filter(entries::contains)
                .toList();
    }

    /** The area of the close-up, if one was drawn. */
    Optional<Rectangle2D> closeUp() {
        return texts.stream()
                .filter(text -> text.text().startsWith("close-up ×"))
                .map(Written::clip)
                .findFirst();
    }
}
