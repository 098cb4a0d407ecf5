package org.achci.lesson.export;

import java.util.ArrayDeque;
import java.util.Deque;
import org.achci.figure.export.Html;
import org.achci.figure.text.Sentence;
import org.achci.lesson.Words;

/** A lesson's words as HTML. Only their styles and lists become elements, and all that was written stays text. */
final class WordsHtml {
    private final StringBuilder html = new StringBuilder();

    /** The tags of the lists that are open, each with an open item. The innermost is first. */
    private final Deque<String> lists = new ArrayDeque<>();

    private WordsHtml() {}

    static String of(Words words) {
        WordsHtml writer = new WordsHtml();
        words.passages().forEach(writer::add);
        writer.closeDownTo(0);
        return writer.html.toString();
    }

    private void add(Words.Passage passage) {
        String text = Sentence.unbroken(Html.of(passage.sentence()));
        closeDownTo(passage.depth());
        if (passage.marker().isEmpty()) {
            html.append(Html.element("p", "", text));
            return;
        }
        String number = passage.marker().replaceAll("\\D", "");
        String tag = number.isEmpty() ? "ul" : "ol";
        if (lists.size() == passage.depth() && !tag.equals(lists.peek())) {
            closeDownTo(passage.depth() - 1);
        }
        if (lists.size() == passage.depth()) {
            html.append("</li>");
        } else {
            // An item that starts with a list has no passage of its own, so more than one list may begin here.
            while (lists.size() < passage.depth()) {
                lists.push(tag);
                html.append("<" + tag + ">" + (lists.size() < passage.depth() ? "<li>" : ""));
            }
        }
        html.append(number.isEmpty() ? "<li>" : "<li value=\"" + number + "\">").append(text);
    }

    private void closeDownTo(int depth) {
        while (lists.size() > depth) {
            html.append("</li></" + lists.pop() + ">");
        }
    }
}
