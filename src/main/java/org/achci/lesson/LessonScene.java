package org.achci.lesson;

import java.util.List;

/**
 * One scene of a lesson.
 *
 * @param heading the title in Markdown
 * @param title the heading as plain text
 * @param moral is shown once the goal is met or, without a goal, at the end of the scene's walk
 * @param block the lines of keys and values, as they were written
 * @param uses the names of the stored instances that it needs: its own, and then any that counts as before
 * @param cue what the block means
 */
public record LessonScene(
        String heading, String title, Words words, Words moral, String block, List<String> uses, Cue cue) {
    public LessonScene(String heading, Words words, Words moral, String block, List<String> uses, Cue cue) {
        this(heading, Markdown.plain(heading), words, moral, block, uses, cue);
    }
}
