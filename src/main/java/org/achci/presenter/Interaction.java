package org.achci.presenter;

import java.util.List;
import java.util.Optional;
import org.achci.figure.picture.Mark;
import org.achci.figure.walkthrough.StepOverlay;

/**
 * What playback, Predict and the pointer add to a scene.
 *
 * @param phase how far the step's animation has come, from 0 to 1
 * @param overlay what is shown in place of the step, such as a question
 * @param marks further marks on the last panel
 */
public record Interaction(double phase, Optional<StepOverlay> overlay, List<Mark> marks) {
    public static final Interaction NONE = new Interaction(1, Optional.empty(), List.of());
}
