package org.achci.ui.learn;

import java.nio.file.Path;
import java.util.Optional;
import org.achci.format.Hints;
import org.achci.lesson.file.BundledLesson;
import org.achci.ui.document.Origin;

/**
 * Where a lesson is kept: in a file, or in the jar.
 *
 * @param key the file's absolute path, or the name of a {@link BundledLesson} lesson
 */
public record LessonLocation(String key, Optional<Origin> file) {
    public static LessonLocation of(Path path, String stamp) {
        Path absolute = path.toAbsolutePath().normalize();
        return new LessonLocation(absolute.toString(), Optional.of(new Origin(absolute, Hints.NONE, true, stamp)));
    }

    static LessonLocation of(BundledLesson lesson) {
        return new LessonLocation(lesson.name(), Optional.empty());
    }
}
