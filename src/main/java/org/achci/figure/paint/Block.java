package org.achci.figure.paint;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Something of a known height, to be set below other blocks on a page or a slide.
 *
 * @param painter draws it with its top left corner at the origin
 */
public record Block(double height, Consumer<Graphics2D> painter) {
    private static final double SHRINKING = 0.96;

    public static Block gap(double height) {
        return new Block(height, g -> {});
    }

    /** Sets text in the largest size, up to a given one, at which it is no taller than its room. */
    public static Block fitting(DoubleFunction<Block> inSize, double largest, double room) {
        return inSize.apply(sizeThatFits(inSize, largest, room));
    }

    public static double sizeThatFits(DoubleFunction<Block> inSize, double largest, double room) {
        return DoubleStream.iterate(largest, size -> SHRINKING * size)
                .filter(size -> inSize.apply(size).height() <= room)
                .findFirst()
                .orElseThrow();
    }

    public static Block stack(List<Block> blocks) {
        return stack(0, blocks);
    }

    /** Puts blocks one below the other, with a gap between any two that are not empty. */
    public static Block stack(double gap, List<Block> blocks) {
        List<Block> parts = blocks.stream().filter(part -> part.height > 0).toList();
        double height = parts.stream().mapToDouble(part -> part.height + gap).sum() - gap;
        return new Block(Math.max(0, height), g -> {
            double top = 0;
            for (Block part : parts) {
                part.drawAt(g, 0, top);
                top += part.height + gap;
            }
        });
    }

    /** This block, with another to its right. */
    public Block beside(Block other, double left) {
        return new Block(Math.max(height, other.height), g -> {
            drawAt(g, 0, 0);
            other.drawAt(g, left, 0);
        });
    }

    /** This block as a part of a document's structure, unless it is empty. */
    public Block tagged(DocumentStructure.Kind kind) {
        return height == 0 ? this : new Block(height, g -> DocumentStructure.part(g, kind, () -> painter.accept(g)));
    }

    public void drawAt(Graphics2D g, double left, double top) {
        Graphics2D moved = (Graphics2D) g.create();
        moved.translate(left, top);
        painter.accept(moved);
        moved.dispose();
    }
}
