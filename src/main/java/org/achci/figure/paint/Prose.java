package org.achci.figure.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.achci.figure.story.Sentence;

/** Wraps styled text into lines. A word that is wider than a line is broken. */
public final class Prose {
    /** A stretch of text in one font and colour. A line feed in it starts a new line. */
    public record Styled(String text, Font font, Color colour) {}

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

    /** Gives each span of a sentence the font and colour of its tone. */
    public Prose(Sentence sentence, Theme theme, double size, double width) {
        this(
                sentence.spans().stream()
                        .map(span -> new Styled(
                                span.text(),
                                span.tone() == Sentence.Tone.PLAIN ? theme.regular(size) : theme.bold(size),
                                theme.palette().of(span.tone())))
                        .toList(),
                width);
    }

    public Prose(List<Styled> spans, double width) {
        this.width = width;
        List<Piece> word = new ArrayList<>();
        for (Styled span : spans) {
            for (String part : span.text().split("(?<=[ \n])", -1)) {
                word.add(new Piece(part.replace("\n", ""), span.font(), span.colour(), 0, 0));
                if (part.endsWith("\n")) {
                    append(word);
                    newLine();
                } else if (part.endsWith(" ")) {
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

    /** Appends a word, whose parts may differ in style. */
    private void append(List<Piece> word) {
        if (x > 0 && x + word.stream().mapToDouble(Piece::width).sum() > width) {
            newLine();
        }
        boolean tooWide = word.stream()
                        .mapToDouble(
                                part -> Fonts.width(part.font(), part.text().stripTrailing()))
                        .sum()
                > width;
        word.forEach(tooWide ? this::placeByLetter : this::place);
        word.clear();
    }

    private void placeByLetter(Piece part) {
        for (String text : part.text().split("\\b{g}", -1)) {
            Piece letter = new Piece(text, part.font(), part.colour(), 0, 0);
            if (x > 0 && !text.isBlank() && x + letter.width() > width) {
                newLine();
            }
            place(letter);
        }
    }

    /** A part is merged with the text before it if both have the same font and colour. */
    private void place(Piece part) {
        int last = pieces.size() - 1;
        // SVG viewers drop leading spaces, so a space always ends the piece before it, whatever that one's font.
        if (last >= 0
                && pieces.get(last).line() == line
                && (part.text().isBlank() || pieces.get(last).looksLike(part))) {
            Piece before = pieces.get(last);
            pieces.set(last, new Piece(before.text() + part.text(), before.font(), before.colour(), before.x(), line));
        } else if (!part.text().isEmpty()) {
            pieces.add(new Piece(part.text(), part.font(), part.colour(), x, line));
        }
        x += part.width();
    }

    private void newLine() {
        x = 0;
        line++;
    }
}
