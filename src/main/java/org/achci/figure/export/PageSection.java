package org.achci.figure.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.figure.compose.Slide;

/**
 * One section of a web page, with the HTML that stands before and after it.
 *
 * @param step its name in a link
 * @param words its heading and sentence, in HTML
 * @param still what the section shows where no script runs
 */
public record PageSection(
        String before,
        String step,
        String words,
        Slide slide,
        Optional<PageQuestion> question,
        PageSection.Still still,
        String after) {
    /** How much of a section is on the page without scripts. */
    public enum Still {
        NOTHING,
        WORDS,
        PICTURE,
        /** The question's picture, with the answer folded away. */
        QUESTION
    }

    /**
     * A section that has been drawn.
     *
     * @param pictures the pieces of the wide and the narrow picture, and then those of the question's two
     */
    record Drawn(PageStep step, List<List<String>> pictures, String html) {}

    /** Returns the HTML for a slide's heading, which is an element {@code tag}, its subheading and its caption. */
    public static String words(String tag, Slide slide) {
        return Html.element(tag, "", Html.of(slide.heading()))
                + Html.element("p", "where", Html.of(slide.subheading()))
                + Html.element("p", "sentence", Html.of(slide.caption()));
    }

    /** Any thread may call it. */
    Drawn draw(PagePictures store) {
        PageView view = new PageView(slide.panels(), slide.camera(), slide.display(), slide.charts());
        List<List<String>> pictures = new ArrayList<>(view.pictures(store, question.isPresent()));
        question.ifPresent(asked -> pictures.addAll(view.asking(asked.picture()).pictures(store, true)));
        Optional<PageStep.Quiz> quiz = question.map(PageQuestion::quiz);
        PageStep data = new PageStep(
                view.description(), slide.table().map(PageStep.Table::of).orElse(null), quiz.orElse(null));

        String asking = quiz.filter(each -> still == Still.QUESTION)
                .map(each -> still(pictures.get(3), each.picture()) + Html.element("p", "", Html.of(each.prompt()))
                        + "<details><summary>Show the answer</summary>" + words + "</details>")
                .orElse("");
        String hidden = still == Still.NOTHING || still == Still.QUESTION ? " class=\"spare\"" : "";
        String picture = still == Still.PICTURE ? still(pictures.get(1), data.picture()) : "";
        String section = "<section data-step=\"" + step + "\"" + hidden + ">" + words + picture + "</section>\n";
        return new Drawn(data, pictures, before + Html.element("div", "still", asking) + section + after);
    }

    private static String still(List<String> picture, String description) {
        return "<div class=\"still\" role=\"img\" aria-label=\"" + Html.of(description) + "\">"
                + PagePictures.whole(picture) + "</div>";
    }
}
