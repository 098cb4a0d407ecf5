package org.achci.lesson;

import java.util.List;

/**
 * A list of scenes, each with its words and perhaps a goal. Every part keeps the text that it was written in, so that
 * saving changes nothing that was not edited.
 *
 * @param frontMatter the lines between the two rules at the top of the file
 * @param heading the title in Markdown
 * @param introduction the words before the first scene
 * @param instances every instance that the lesson holds, including those that it found in its folder
 */
public record Lesson(
        String frontMatter,
        String heading,

        Words introduction,
        List<LessonScene> scenes,
        List<StoredInstance> instances) {
    public Lesson {
        scenes = List.copyOf(scenes);
        instances = List.copyOf(instances);
    }

    /** The heading as plain text. */
    public String title() {
        return Markdown.plain(heading);
    }
}
