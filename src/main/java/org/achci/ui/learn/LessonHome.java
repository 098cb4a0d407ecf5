package org.achci.ui.learn;

import java.nio.file.Path;
import java.util.Optional;
import org.achci.format.Hints;
import org.achci.lesson.file.Shipped;
import org.achci.ui.document.Origin;

/**
 * Where a lesson is kept: in a file, or in the jar.
 *
 * @param key the file's absolute path, or the name of a {@link Shipped} lesson
 */
public record LessonHome(String key, Optional<Origin> file) {
    public static LessonHome of(Path path, String stamp) {
        Path absolute = path.toAbsolutePath().normalize();
        return new LessonHome(absolute.toString(), Optional.of(new Origin(absolute, Hints.NONE, true, stamp)));
    }

    static LessonHome of(Shipped lesson) {
        return new LessonHome(lesson.name(), Optional.empty());
    }
}
