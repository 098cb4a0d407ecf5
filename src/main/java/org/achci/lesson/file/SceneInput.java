package org.achci.lesson.file;

import java.util.Optional;
import org.achci.lesson.SceneSpec;

/**
 * What a lecturer gives for a scene.
 *
 * @param lessonHeading the title of the whole lesson
 * @param words in Markdown, as are the headings and the conclusion
 * @param spec another scene for it to show, or empty to keep the one that it has. Only the start, the two positions, the
 *     goal and the locks are read from it.
 */
public record SceneInput(
        String lessonHeading, String heading, String words, String conclusion, Optional<SceneSpec> spec) {}
