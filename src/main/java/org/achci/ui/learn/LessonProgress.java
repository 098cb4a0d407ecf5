package org.achci.ui.learn;

import java.util.HexFormat;
import org.achci.lesson.LessonScene;
import org.achci.ui.settings.Settings;

/** Remembers, for each lesson, the scene that it was left at and the goals that were met. */
final class LessonProgress {
    private static final String OPEN = "lesson";

    private final Settings settings;

    LessonProgress(Settings settings) {
        this.settings = settings;
    }

    int place(LessonLocation home) {
        return settings.number(key(home, "place")).orElse(0);
    }

    void setPlace(LessonLocation home, int index) {
        settings.put(key(home, "place"), Integer.toString(index));
    }

    boolean met(LessonLocation home, LessonScene scene) {
        return settings.text(key(home, "met")).contains(mark(scene));
    }

    void setMet(LessonLocation home, LessonScene scene) {
        settings.update(key(home, "met"), marks -> marks.contains(mark(scene)) ? marks : marks + mark(scene));
    }

    /** Whether a lesson has ever been taken to its last scene. */
    boolean finished(LessonLocation home) {
        return Boolean.parseBoolean(settings.text(key(home, "finished")));
    }

    void setFinished(LessonLocation home) {
        settings.put(key(home, "finished"), "true");
    }

    /** The key of the lesson that was on show when the window closed, or an empty string. */
    String onShow() {
        return settings.text(OPEN);
    }

    void setOnShow(String key) {
        settings.put(OPEN, key);
    }

    /** A goal is known by its scene's text, so that it stays met when scenes are reordered, and not when it is changed. */
    private static String mark(LessonScene scene) {
        return hash(scene.heading() + scene.block()) + ",";
    }

    private static String key(LessonLocation home, String what) {
        return OPEN + "." + hash(home.key()) + "." + what;
    }

    private static String hash(String text) {
        return HexFormat.of().toHexDigits(text.hashCode());
    }
}
