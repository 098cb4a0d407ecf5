package org.achci.lesson.file;

import org.achci.format.Examples;
import org.achci.lesson.Lesson;
import org.achci.solve.Progress;

/** The lessons that are packaged in the jar. */
public enum BundledLesson {
    COURSE("course.md", "The course"),
    EXTRAS("extras.md", "Extras: past the paper"),
    LECTURE("lecture.md", "A sample lecture");

    private final String fileName;
    private final String title;

    BundledLesson(String fileName, String title) {
        this.fileName = fileName;
        this.title = title;
    }

    /** Its name in a menu. */
    public String title() {
        return title;
    }

    public Lesson read(Progress progress) {
        return LessonFile.read(fileName, Examples.text(fileName), progress);
    }
}
