package org.achci.lesson;

import java.util.List;

/**
 * One scene of a lesson.
 *
 * @param heading the title in Markdown
 * @param conclusion is shown once the goal is met or, without a goal, at the end of the scene's walk
 * @param block the lines of keys and values, as they were written
 * @param uses the names of the stored instances that it needs: its own, and then any that counts as before or is its answer
 * @param spec what the block means
 */
public record LessonScene(
        String heading, Words words, Words conclusion, String block, List<String> uses, SceneSpec spec) {
    /** The heading as plain text. */
    public String title() {
        return Markdown.plain(heading);
    }
}
