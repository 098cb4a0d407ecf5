package org.achci.figure.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Picture;
import org.achci.figure.walkthrough.Guess;
import org.achci.problem.Instance;

/**
 * One section of a web page, with the HTML that stands before and after it.
 *
 * @param still what the section shows where no script runs
 */
public record PageSection(String before, PageContent content, PageSection.Still still, String after) {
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
    record Drawn(PageSection section, PageStep step, List<List<String>> pictures) {
        /** Returns the section's HTML. The store must have been given its pictures. */
        String markup(PagePictures store) {
            PageContent content = section.content;
            String opening = "<section data-step=\"" + content.step()
                    + (section.still == Still.NOTHING || section.still == Still.QUESTION
                            ? "\" class=\"spare\">"
                            : "\">");
            String picture = section.still == Still.PICTURE ? still(store, 1, step.picture()) : "";
            String question = section.still != Still.QUESTION
                    ? ""
                    : Html.element(
                            "div",
                            "still",
                            still(store, 3, requireNonNull(step.quiz()).picture())
                                    + Html.element(
                                            "p",
                                            "",
                                            Html.of(content.asked()
                                                    .orElseThrow()
                                                    .prompt()))
                                    + "<details><summary>Show the answer</summary>" + content.words() + "</details>");
            return section.before + question + opening + content.words() + picture + "</section>\n" + section.after;
        }

        private String still(PagePictures store, int index, String description) {
            return "<div class=\"still\" role=\"img\" aria-label=\"" + Html.of(description) + "\">"
                    + store.whole(pictures.get(index)) + "</div>";
        }
    }

    /** Any thread may call it. */
    Drawn draw(PagePictures store) {
        PageView view = content.view();
        boolean asks = content.asked().isPresent();
        List<List<String>> pictures = new ArrayList<>(List.of(view.wide(store, asks), view.narrow(store, asks)));
        Optional<PageStep.Quiz> quiz = Optional.empty();
        if (asks) {
            PageContent.Asked asked = content.asked().orElseThrow();
            Instance instance = view.panels().get(0).picture().instance();
            Picture asking = asked.question().asking(Guess.NONE, instance);
            // The map takes all the room, unless the answer depends on what only the strip shows.
            Display display = new Display(view.display().arcs(), Display.MAP_ONLY.details())
                    .with(
                            Detail.STRIP,
                            Display.isAsymmetricMatrix(instance)
                                    || instance.cargo().limited());
            PageView question = view.showing(asking, display);
            pictures.addAll(List.of(question.wide(store, true), question.narrow(store, true)));
            quiz = Optional.of(PageStep.Quiz.of(asked, asking));
        }
        return new Drawn(
                this,
                new PageStep(
                        view.description(),
                        content.table().map(PageStep.Table::of).orElse(null),
                        quiz.orElse(null)),
                pictures);
    }
}
