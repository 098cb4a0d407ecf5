package org.achci.figure.export;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;

/** Turns text into HTML. Every label, title and word may come from anybody, so all of it goes through here. */
public final class Html {
    private Html() {}

    /** Escapes text for an element or a quoted attribute. */
    public static String of(String text) {
        return Svg.escaped(text).replace("\"", "&quot;");
    }

    public static String of(Sentence sentence) {
        return sentence.spans().stream().map(Html::of).collect(joining());
    }

    private static String of(Sentence.Span span) {
        Sentence.Tone tone = span.tone();
        String text = Stream.of(span.text().split("\n", -1)).map(Html::of).collect(joining("<br>"));
        String slanted = tone.isItalic() ? element("i", "", text) : text;
        return tone.isBold() ? element("b", tone.name().toLowerCase(Locale.ROOT), slanted) : slanted;
    }

    /** Puts HTML into an element, with classes unless those are empty. Empty content gives no element. */
    public static String element(String tag, String classes, String content) {
        return content.isEmpty()
                ? ""
                : "<" + tag + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + ">" + content + "</" + tag
                        + ">";
    }

    /** Explains terms, with a paragraph for each. */
    public static String ofTerms(List<Term> terms) {
        return terms.stream()
                .map(term -> element("p", "", of(term.explained())))
                .collect(joining());
    }

    /** A method's name over its outline. */
    public static String ofOutline(String method, List<String> lines) {
        return element("p", "", element("b", "", of(method + ", in short")))
                + element(
                        "ol",
                        "",
                        lines.stream().map(line -> element("li", "", of(line))).collect(joining()));
    }
}
