package org.achci.ui.learn;

import java.nio.file.Path;
import java.util.HexFormat;
import org.achci.lesson.LessonScene;
import org.achci.ui.document.Origin;
import org.achci.ui.settings.Settings;

/** Remembers, for each lesson, the scene that it was left at and the goals that were met. */
final class LessonProgress {

    private final Settings settings;

    LessonProgress(Settings settings) {
        this.settings = settings;
    }

    int place(Origin origin) {
        return settings.number(key(origin, "place")).orElse(0);
    }

    void setPlace(Origin origin, int index) {
        settings.put(key(origin, "place"), Integer.toString(index));
    }

    boolean met(Origin origin, LessonScene scene) {
        return settings.text(key(origin, "met")).contains(mark(scene));
    }

    void setMet(Origin origin, LessonScene scene) {
        settings.update(key(origin, "met"), marks -> marks.contains(mark(scene)) ? marks : marks + mark(scene));
    }

    /** Whether a lesson has ever been taken to its last scene. */
    boolean finished(Origin origin) {
        return Boolean.parseBoolean(settings.text(key(origin, "finished")));
    }

    void setFinished(Origin origin) {
        settings.put(key(origin, "finished"), "true");
    }

    /** A goal is known by its scene's text, so that it stays met when scenes are reordered, and not when it is changed. */
    private static String mark(LessonScene scene) {
        return hash(scene.heading() + scene.block()) + ",";
    }

    private static String key(Origin origin, String what) {
        Path path = origin.own() ? origin.path().toAbsolutePath().normalize() : origin.path();
        return "lesson." + hash(path.toString()) + "." + what;
    }

    private static String hash(String text) {
        return HexFormat.of().toHexDigits(text.hashCode());
    }
}
