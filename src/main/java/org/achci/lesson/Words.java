package org.achci.lesson;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.achci.figure.text.Sentence;

/**
 * Some Markdown, as it was written and as it is shown. Paragraphs, lists, tables, bold and italic are honoured. Comments
 * are hidden. Everything else, such as other HTML or a link, is shown as plain text, so that words can neither run
 * nor fetch anything.
 */
public record Words(String source, List<Words.Passage> passages) {
    public static final Words NONE = of("");

    /** A paragraph, an item of a list, or a table. */
    public sealed interface Passage {
        /** Its words, without their styles. */
        String text();
    }

    /**
     * A paragraph, or an item of a list.
     *
     * @param depth how many lists it is in
     * @param marker the bullet or the number before it, or an empty string
     */
    public record Prose(int depth, String marker, Sentence sentence) implements Passage {
        @Override
        public String text() {
            return Sentence.joined(" ", marker, sentence.text());
        }
    }

    /** The rows are of equal length, and the first has the headings. */
    public record Table(List<List<Cell>> rows) implements Passage {
        public int columns() {
            return rows.get(0).size();
        }

        @Override
        public String text() {
            return rows.stream()
                    .map(row -> row.stream().map(cell -> cell.sentence().text()).collect(joining(" · ")))
                    .collect(joining("\n"));
        }
    }

    public record Cell(Sentence sentence, boolean rightAligned) {}

    public static Words of(String markdown) {
        String source = markdown.replaceFirst("\\A(?:[ \\t]*+\\n)++", "").stripTrailing();
        return new Words(source, Markdown.passages(source));
    }

    public boolean isEmpty() {
        return passages.isEmpty();
    }

    /** The words without their styles, with a line for each passage. */
    public String text() {
        return passages.stream().map(Passage::text).collect(joining("\n"));
    }
}
