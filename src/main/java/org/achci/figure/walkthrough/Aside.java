package org.achci.figure.walkthrough;

import org.achci.figure.scene.Picture;
import org.achci.figure.story.Sentence;

/** Something that is shown in place of a step: a question, a wrong guess, or what another node could have done. */
public record Aside(String title, Sentence sentence, Picture picture) {}
