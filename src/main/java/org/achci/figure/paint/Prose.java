package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.achci.figure.story.Sentence;

/** A sentence set in type: broken into lines, with each span in its tone. */
final class Prose {
    private record Piece(String text, Font font, Color colour, double x, int line) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final double width;
    private double x;
    private int line;

    Prose(Sentence sentence, Theme theme, double size, double width) {
        this.width = width;
        List<Piece> word = new ArrayList<>();
        for (Sentence.Span span : sentence.spans()) {
            Font font = span.tone() == Sentence.Tone.PLAIN ? theme.regular(size) : theme.bold(size);
            for (String part : span.text().split("(?<= )", -1)) {
                word.add(new Piece(part, font, theme.palette().of(span.tone()), 0, 0));
                if (part.endsWith(" ")) {
                    set(word);
                }
            }
        }
        set(word);
    }

    int lines() {
        return line + 1;
    }

    void draw(Graphics2D g, double left, double baseline, double leading) {
        for (Piece piece : pieces) {
            // An SVG viewer drops a leading blank.
            String text = piece.text().stripLeading();
            double indent = Fonts.width(
                    piece.font(), piece.text().substring(0, piece.text().length() - text.length()));
            if (!text.isEmpty()) {
                Fonts.draw(
                        g,
                        text,
                        piece.font(),
                        piece.colour(),
                        left + piece.x() + indent,
                        baseline + piece.line() * leading);
            }
        }
    }

    /** Sets a word, which may change its tone on the way, and joins it to the text before it where that looks the same. */
    private void set(List<Piece> word) {
        if (x > 0
                && x
                                + word.stream()
                                        .mapToDouble(part -> Fonts.width(part.font(), part.text()))
                                        .sum()
                        > width) {
            x = 0;
            line++;
        }
        for (Piece part : word) {
            Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
            if (last != null
                    && last.line() == line
                    && last.font().equals(part.font())
                    && last.colour().equals(part.colour())) {
                pieces.set(
                        pieces.size() - 1,
                        new Piece(last.text() + part.text(), last.font(), last.colour(), last.x(), line));
            } else {
                pieces.add(new Piece(part.text(), part.font(), part.colour(), x, line));
            }
            x += Fonts.width(part.font(), part.text());
        }
        word.clear();
    }
}
