package org.achci.ui.learn;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.achci.scene.Revision;
import org.achci.ui.document.Origin;

/**
 * All the work on a lesson that must outlast a crash.
 *
 * @param state is empty while the first scene of a new lesson is being written
 * @param saved whether the lesson itself is as its file has it
 * @param edits what the author has made of scenes and not yet put into the lesson, by the scenes' indices
 * @param form the values of the scene that is being written, or none
 */
public record UnsavedLesson(
        Optional<LessonDocument.State> state,
        Optional<Origin> origin,
        boolean saved,

        Map<Integer, Revision> edits,
        List<String> form) {
    /** What a question about this work calls it. */
    public String name() {
        return state.map(each -> LessonDocument.nameOf(each.lesson())).orElse("a new lesson");
    }

    /** Returns the same work, whichever scene it is at. */
    public UnsavedLesson atFirstScene() {
        return new UnsavedLesson(state.map(each -> each.at(0)), origin, saved, edits, form);
    }
}
