package org.achci.lesson.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Prose;
import org.achci.figure.paint.Structure;
import org.achci.figure.paint.Theme;
import org.achci.figure.story.Sentence;
import org.achci.lesson.Words;

/**
 * Text that has been set in a column.
 *
 * @param painter draws it with its top left corner at the origin
 */
record Lines(double height, Consumer<Graphics2D> painter) {
    private static final double LEADING = 1.36;
    private static final double SHRINKING = 0.96;
    private static final int DEEPEST_INDENT = 6;

    /** Sets text in the largest size, up to a given one, at which it is no taller than its room. */
    static Lines fitting(DoubleFunction<Lines> inSize, double largest, double room) {
        return inSize.apply(sizeThatFits(inSize, largest, room));
    }

    static double sizeThatFits(DoubleFunction<Lines> inSize, double largest, double room) {
        return DoubleStream.iterate(largest, size -> SHRINKING * size)
                .filter(size -> inSize.apply(size).height() <= room)
                .findFirst()
                .orElseThrow();
    }

    static Lines of(Sentence sentence, Structure.Kind kind, Palette palette, double size, double width) {
        return sentence.text().isEmpty()
                ? gap(0)
                : of(new Prose(sentence, new Theme(palette, 1), size, width), size)
                        .tagged(kind);
    }

    static Lines of(String text, Font font, Color colour, double width) {
        return text.isEmpty()
                ? gap(0)
                : of(new Prose(List.of(new Prose.Styled(text, font, colour)), width), font.getSize2D());
    }

    /** Sets paragraphs and lists. */
    static Lines of(Words words, Color colour, double size, double width) {
        List<Lines> blocks = new ArrayList<>();
        List<Lines> items = new ArrayList<>();
        double markerWidth = markerWidth(words, size);
        Runnable endList = () -> {
            blocks.add(stacked(0.25 * size, List.copyOf(items)).tagged(Structure.Kind.LIST));
            items.clear();
        };
        for (Words.Passage passage : words.passages()) {
            if (passage.depth() > 0) {
                items.add(item(passage, markerWidth, colour, size, width));
            } else {
                endList.run();
                blocks.add(of(passage, colour, size, width).tagged(Structure.Kind.PARAGRAPH));
            }
        }
        endList.run();
        return stacked(0.6 * size, blocks);
    }

    static Lines gap(double height) {
        return new Lines(height, g -> {});
    }

    /** Puts some texts one below the other, with a gap between any two that are not empty. */
    static Lines stacked(double gap, List<Lines> all) {
        List<Lines> parts = all.stream().filter(part -> part.height > 0).toList();
        double height = parts.stream().mapToDouble(part -> part.height + gap).sum() - gap;
        return new Lines(Math.max(0, height), g -> {
            double top = 0;
            for (Lines part : parts) {
                part.draw(g, 0, top);
                top += part.height + gap;
            }
        });
    }

    Lines tagged(Structure.Kind kind) {
        return new Lines(height, g -> Structure.part(g, kind, () -> painter.accept(g)));
    }

    void draw(Graphics2D g, double left, double top) {
        Graphics2D moved = (Graphics2D) g.create();
        moved.translate(left, top);
        painter.accept(moved);
        moved.dispose();
    }

    private static Lines of(Prose prose, double size) {
        return new Lines(prose.lines() * LEADING * size, g -> prose.draw(g, 0, size, LEADING * size));
    }

    private static Lines of(Words.Passage passage, Color colour, double size, double width) {
        List<Prose.Styled> spans = passage.spans().stream()
                .map(span -> new Prose.Styled(span.text(), font(span, size), colour))
                .toList();
        return of(new Prose(spans, width), size);
    }

    private static Lines item(Words.Passage passage, double markerWidth, Color colour, double size, double width) {
        double left = Math.min(passage.depth() - 1, DEEPEST_INDENT) * size;
        Lines marker = of(passage.marker(), Theme.PLAIN.regular(size), colour, width);
        Lines body = of(passage, colour, size, width - left - markerWidth).tagged(Structure.Kind.ITEM_BODY);
        return new Lines(body.height, g -> {
                    if (marker.height > 0) {
                        marker.tagged(Structure.Kind.ITEM_MARKER).draw(g, left, 0);
                    }
                    body.draw(g, left + markerWidth, 0);
                })
                .tagged(Structure.Kind.ITEM);
    }

    private static double markerWidth(Words words, double size) {
        Font font = Theme.PLAIN.regular(size);
        return 0.5 * size
                + words.passages().stream()
                        .map(Words.Passage::marker)
                        .distinct()
                        .mapToDouble(marker -> Fonts.width(font, marker))
                        .max()
                        .orElse(0);
    }

    private static Font font(Words.Span span, double size) {
        if (span.italic()) {
            return Theme.PLAIN.italic(size, span.bold());
        }
        return span.bold() ? Theme.PLAIN.bold(size) : Theme.PLAIN.regular(size);
    }
}
