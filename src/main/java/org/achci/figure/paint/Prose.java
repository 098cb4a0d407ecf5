package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.achci.figure.story.Sentence;

/** Lays a sentence out: it wraps the words into lines, and gives each span the font and colour of its tone. */
public final class Prose {
    private record Piece(String text, Font font, Color colour, double x, int line) {
        boolean looksLike(Piece other) {
            return font.equals(other.font) && colour.equals(other.colour);
        }

        double width() {
            return Fonts.width(font, text);
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    private final double width;
    private double x;
    private int line;

    public Prose(Sentence sentence, Theme theme, double size, double width) {
        this.width = width;
        List<Piece> word = new ArrayList<>();
        for (Sentence.Span span : sentence.spans()) {
            Font font = span.tone() == Sentence.Tone.PLAIN ? theme.regular(size) : theme.bold(size);
            for (String part : span.text().split("(?<= )", -1)) {
                word.add(new Piece(part, font, theme.palette().of(span.tone()), 0, 0));
                if (part.endsWith(" ")) {
                    append(word);
                }
            }
        }
        append(word);
    }

    public int lines() {
        return line + 1;
    }

    public void draw(Graphics2D g, double left, double baseline, double leading) {
        for (Piece piece : pieces) {
            Fonts.draw(
                    g,
                    Sentence.isolated(piece.text()),
                    piece.font(),
                    piece.colour(),
                    left + piece.x(),
                    baseline + piece.line() * leading);
        }
    }

    /**
     * Appends a word, whose parts may differ in tone. A part is merged with the text before it if both have the same
     * font and colour.
     */
    private void append(List<Piece> word) {
        double needed = word.stream().mapToDouble(Piece::width).sum();
        if (x > 0 && x + needed > width) {
            x = 0;
            line++;
        }
        for (Piece part : word) {
            int last = pieces.size() - 1;
            // SVG viewers drop leading spaces, so a space always ends the piece before it, whatever that one's font.
            if (last >= 0
                    && pieces.get(last).line() == line
                    && (part.text().isBlank() || pieces.get(last).looksLike(part))) {
                Piece before = pieces.get(last);
                pieces.set(
                        last, new Piece(before.text() + part.text(), before.font(), before.colour(), before.x(), line));
            } else if (!part.text().isEmpty()) {
                pieces.add(new Piece(part.text(), part.font(), part.colour(), x, line));
            }
            x += part.width();
        }
        word.clear();
    }
}
