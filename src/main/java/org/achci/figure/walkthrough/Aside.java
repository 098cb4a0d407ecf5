package org.achci.figure.walkthrough;

import java.util.List;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;

/** Something that is shown in place of a step: a question, a wrong guess, what another node could have done, or the step before a change. */
public record Aside(String title, Sentence sentence, List<Panel> panels) {
    public Aside(String title, Sentence sentence, Picture picture) {
        this(title, sentence, List.of(Panel.of(picture)));
    }
}
