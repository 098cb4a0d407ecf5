package org.achci.figure.paint;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.figure.text.Sentence;

/**
 * A sentence that is wrapped into lines. The JDK breaks the lines and orders right-to-left text. Each run is then drawn
 * as a string, not as glyphs, so that it stays text in an SVG or a PDF.
 */
public final class WrappedText {
    private static final Set<TextAttribute> STYLE = Set.of(TextAttribute.FONT, TextAttribute.FOREGROUND);
    private static final Pattern WORD = Pattern.compile("\\s*\\S+\\s*|\\s+");

    /** A stretch of a line in one font, colour and direction. Its bidi level is odd if it runs from right to left. */
    private record Run(String text, Font font, Color colour, int level) {
        double width() {
            return Fonts.width(font, text);
        }

        boolean rightToLeft() {
            return level % 2 == 1;
        }

        /** The marks make the punctuation at either end run from right to left too, when the run is drawn alone. */
        String marked() {
            return rightToLeft() ? Sentence.RIGHT_TO_LEFT + text + Sentence.RIGHT_TO_LEFT : text;
        }
    }

    private final String text;
    private final AttributedString styled;
    private final boolean rightToLeft;
    private final double size;
    private final double width;

    /** The runs of each line, in the order in which they are read. */
    private final List<List<Run>> lines = new ArrayList<>();

    /** Sets the program's own words, in the colours of their tones. They run left to right, whatever labels they have. */
    public static WrappedText of(Sentence sentence, Theme theme, double size, double width) {
        List<Sentence.Span> spans = sentence.spans().stream()
                .map(span -> new Sentence.Span(Sentence.isolated(span.text()), span.tone()))
                .toList();
        return new WrappedText(spans, theme.palette()::of, theme.px(size), width);
    }

    /** Sets words in one colour. They may be in any language, so they run in the direction of their first letter. */
    public static WrappedText of(Sentence sentence, Color colour, double size, double width) {
        return new WrappedText(sentence.spans(), tone -> colour, size, width);
    }

    private WrappedText(List<Sentence.Span> spans, Function<Sentence.Tone, Color> colours, double size, double width) {
        this.text = spans.stream().map(Sentence.Span::text).collect(joining());
        this.styled = new AttributedString(text);
        this.rightToLeft = Sentence.runsRightToLeft(text);
        this.size = size;
        this.width = width;
        int start = 0;
        for (Sentence.Span span : spans) {
            int end = start + span.text().length();
            style(start, end, Theme.PLAIN.font(span.tone(), size), colours.apply(span.tone()));
            start = end;
        }
        breakLines();
    }

    public int lines() {
        return lines.size();
    }

    /** The lines as a block, at the usual spacing. An empty text takes no room. */
    public Block block() {
        double leading = 1.36 * size;
        return new Block(text.isEmpty() ? 0 : lines() * leading, g -> draw(g, 0, size, leading));
    }

    public void draw(Graphics2D g, double left, double baseline, double leading) {
        for (int line = 0; line < lines(); line++) {
            List<Run> runs = lines.get(line);
            double[] lefts = lefts(runs);
            for (int at = 0; at < runs.size(); at++) {
                Run run = runs.get(at);
                String blanks = leadingBlanks(runs, at);
                if (blanks.equals(run.text())) {
                    continue;
                }
                String drawn = run.marked().substring(blanks.length()) + leadingBlanks(runs, at + 1);
                double x = left + lefts[at] + Fonts.width(run.font(), blanks);
                Fonts.draw(g, drawn, run.font(), run.colour(), x, baseline + line * leading);
            }
        }
    }

    /** SVG viewers drop leading blanks, so those of a run are drawn at the end of the run before it. */
    private static String leadingBlanks(List<Run> runs, int at) {
        if (at == 0
                || at == runs.size()
                || runs.get(at - 1).rightToLeft()
                || runs.get(at).rightToLeft()) {
            return "";
        }
        String text = runs.get(at).text();
        return text.substring(0, text.length() - text.stripLeading().length());
    }

    /** A word that our font cannot display is set in the system's, so the font is chosen word by word. */
    private void style(int start, int end, Font font, Color colour) {
        for (Matcher word = WORD.matcher(text).region(start, end); word.find(); ) {
            styled.addAttribute(
                    TextAttribute.FONT, Fonts.able(font, word.group().strip()), word.start(), word.end());
            styled.addAttribute(TextAttribute.FOREGROUND, colour, word.start(), word.end());
        }
    }

    private void breakLines() {
        // The strip sets its title in every frame, and most texts are such one-liners, which need no measurer.
        List<Run> all = runs(0, text.length());
        if (text.isBlank() || (!text.contains("\n") && widthOf(all) <= width)) {
            lines.add(all);
            return;
        }
        LineBreakMeasurer measurer = new LineBreakMeasurer(styled.getIterator(), Fonts.MEASURE);
        for (int start = 0; start <= text.length(); ) {
            int feed = (text + "\n").indexOf('\n', start);
            measurer.setPosition(start);
            int end = start == feed ? feed : measurer.nextOffset((float) width, feed, false);
            lines.add(runs(start, end));
            start = end == feed ? end + 1 : end;
        }
    }

    /** Cuts a line wherever its style or direction changes. */
    private List<Run> runs(int start, int end) {
        List<Run> runs = new ArrayList<>();
        if (text.substring(start, end).isBlank()) {
            return runs;
        }
        Bidi bidi = new Bidi(
                text.substring(start, end), rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        AttributedCharacterIterator letters = styled.getIterator();
        for (int run = 0; run < bidi.getRunCount(); run++) {
            int limit = start + bidi.getRunLimit(run);
            for (int from = start + bidi.getRunStart(run); from < limit; ) {
                letters.setIndex(from);
                int to = Math.min(limit, letters.getRunLimit(STYLE));
                runs.add(new Run(
                        text.substring(from, to),
                        (Font) letters.getAttribute(TextAttribute.FONT),
                        (Color) letters.getAttribute(TextAttribute.FOREGROUND),
                        bidi.getRunLevel(run)));
                from = to;
            }
        }
        return runs;
    }

    /** Returns the left end of each run of a line. A right-to-left text is set against the right margin. */
    private double[] lefts(List<Run> runs) {
        Integer[] fromTheLeft = IntStream.range(0, runs.size()).boxed().toArray(Integer[]::new);
        byte[] levels = new byte[runs.size()];
        for (int at = 0; at < levels.length; at++) {
            levels[at] = (byte) runs.get(at).level();
        }
        if (!runs.isEmpty()) {
            Bidi.reorderVisually(levels, 0, fromTheLeft, 0, levels.length);
        }
        double[] lefts = new double[runs.size()];
        double x = rightToLeft ? width - widthOf(runs) : 0;
        for (int at : fromTheLeft) {
            lefts[at] = x;
            x += runs.get(at).width();
        }
        return lefts;
    }

    private static double widthOf(List<Run> runs) {
        return runs.stream().mapToDouble(Run::width).sum();
    }
}
