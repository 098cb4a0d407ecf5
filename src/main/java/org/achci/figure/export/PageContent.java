package org.achci.figure.export;

import java.util.Optional;
import org.achci.figure.compose.Slide;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;

/**
 * What one section of a web page says and shows.
 *
 * @param step its name in a link
 * @param words its heading and sentence, in HTML
 * @param asked the question that Predict puts in its place
 */
public record PageContent(
        String step, String words, PageView view, Optional<Candidates> table, Optional<PageContent.Asked> asked) {
    /** Above this size no node can be told from its neighbours on a phone, so there is no Predict. */
    public static final int MOST_NODES_TO_PREDICT = 300;

    /**
     * A question.
     *
     * @param node the method's node
     * @param where the step and its direction, as a sentence
     * @param prompt with all that must be known to answer
     */
    public record Asked(Question question, int node, String where, String prompt) {
        /** Returns the question at a position of a run, if a page can ask one. */
        public static Optional<Asked> at(Walkthrough run, int position) {
            Cargo cargo = run.instance().cargo();
            String capacity = cargo.limited()
                    ? "The capacity is " + Numbers.grouped(cargo.capacity())
                            + ", and the load aboard stands under the map."
                    : "";
            String where = Sentence.joined(
                            ", ", "Step " + position, run.sectionAt(position).name()) + ".";
            return run.decision(position)
                    .filter(step -> run.instance().size() <= MOST_NODES_TO_PREDICT)
                    .flatMap(step -> step.question()
                            .map(question -> new Asked(
                                    question,
                                    step.placement().node(),
                                    where,
                                    Sentence.joined(
                                            " ", Question.freshStartAt(run, position), capacity, question.prompt()))));
        }
    }

    /** Returns the HTML for a slide's heading, which is an element {@code tag}, its subheading and its caption. */
    public static String words(String tag, Slide slide) {
        return Html.element(tag, "", Html.of(slide.heading()))
                + Html.element("p", "where", Html.of(slide.subheading()))
                + Html.element("p", "sentence", Html.of(slide.caption()));
    }
}
