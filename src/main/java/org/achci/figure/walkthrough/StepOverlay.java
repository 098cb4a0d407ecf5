package org.achci.figure.walkthrough;

import java.util.List;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.problem.Instance;

/** Something that is shown in place of a step: a question, a wrong guess, or what another node could have done. */
public record StepOverlay(String title, Sentence sentence, List<Panel> panels) {
    public StepOverlay(String title, Sentence sentence, Picture picture) {
        this(title, sentence, List.of(Panel.of(picture)));
    }

    /** An open question, with what has been picked so far. */
    public static StepOverlay asking(Question question, Guess picked, Instance drawn) {
        return new StepOverlay("Your turn", Sentence.of(question.prompt()), question.asking(picked, drawn));
    }

    /** Returns the same overlay with a sentence before its own, unless that is empty. */
    public StepOverlay after(String lead) {
        return new StepOverlay(
                title, Sentence.of(lead.isEmpty() ? "" : lead + " ").then(sentence), panels);
    }
}
