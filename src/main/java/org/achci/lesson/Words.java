package org.achci.lesson;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.achci.figure.text.Sentence;

/**
 * Some Markdown, as it was written and as it is shown. Paragraphs, lists, bold and italic are honoured. Comments
 * are hidden. Everything else, such as other HTML or a link, is shown as plain text, so that words can neither run
 * nor fetch anything.
 */
public record Words(String source, List<Words.Passage> passages) {
    public static final Words NONE = of("");

    /**
     * A paragraph, or an item of a list.
     *
     * @param depth how many lists it is in
     * @param marker the bullet or the number before it, or an empty string
     */
    public record Passage(int depth, String marker, Sentence sentence) {
        public String text() {
            return sentence.text();
        }
    }

    public static Words of(String markdown) {
        String source = markdown.replaceFirst("\\A(?:[ \\t]*+\\n)++", "").stripTrailing();
        return new Words(source, Markdown.passages(source));
    }

    public boolean isEmpty() {
        return passages.isEmpty();
    }

    /** The words without their styles, with a line for each passage. */
    public String text() {
        return passages.stream()
                .map(passage -> Sentence.joined(" ", passage.marker(), passage.text()))
                .collect(joining("\n"));
    }
}
