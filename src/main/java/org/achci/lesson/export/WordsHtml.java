package org.achci.lesson.export;

import java.util.ArrayDeque;
import java.util.Deque;
import org.achci.figure.export.Html;
import org.achci.figure.text.Sentence;
import org.achci.lesson.Words;

/** A lesson's words as HTML. Only their styles, lists and tables become elements, and all that was written stays text. */
final class WordsHtml {
    private final StringBuilder html = new StringBuilder();

    /** The tags of the lists that are open, each with an open item. The innermost is first. */
    private final Deque<String> lists = new ArrayDeque<>();

    private WordsHtml() {}

    static String of(Words words) {
        WordsHtml writer = new WordsHtml();
        for (Words.Passage passage : words.passages()) {
            if (passage instanceof Words.Table table) {
                writer.add(table);
            } else {
                writer.add((Words.Prose) passage);
            }
        }
        writer.closeDownTo(0);
        return writer.html.toString();
    }

    private void add(Words.Table table) {
        closeDownTo(0);
        html.append("<table>");
        for (int row = 0; row < table.rows().size(); row++) {
            html.append("<tr>");
            for (Words.Cell cell : table.rows().get(row)) {
                // An empty cell must stay, or those after it would move to the left.
                String content = cell.sentence().text().isEmpty() ? " " : Html.of(cell.sentence());
                String tag = row == 0 && !content.isBlank() ? "th" : "td";
                html.append(Html.element(tag, cell.rightAligned() ? "numeric" : "", content));
            }
            html.append("</tr>");
        }
        html.append("</table>");
    }

    private void add(Words.Prose passage) {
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
