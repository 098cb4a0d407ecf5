package org.achci.lesson;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** A check for each scene of a lesson. A scene without one fails, and so does a number that its check passes over. */
final class Checks {
    private final Lesson lesson;
    private final Map<String, BiConsumer<Claims, Facts>> byTitle = new LinkedHashMap<>();

    Checks(Lesson lesson) {
        this.lesson = lesson;
    }

    void scene(String title, BiConsumer<Claims, Facts> check) {
        byTitle.put(title, check);
    }

    Stream<DynamicTest> tests() {
        assertThat(byTitle.keySet())
                .as("the scenes that have a check")
                .containsExactlyElementsOf(
                        lesson.scenes().stream().map(LessonScene::title).toList());
        return lesson.scenes().stream()
                .map(scene -> DynamicTest.dynamicTest(scene.title(), () -> {
                    Claims claims = new Claims(text(lesson, scene));
                    requireNonNull(byTitle.get(scene.title())).accept(claims, Facts.of(scene.spec()));
                    assertThat(claims.unchecked())
                            .as("numbers that nothing checks")
                            .isEmpty();
                }));
    }

    /** All the words that are shown with a scene. The first scene has the lesson's introduction too. */
    static Stream<Words.Passage> passages(Lesson lesson, LessonScene scene) {
        return Stream.of(
                        scene.equals(lesson.scenes().get(0)) ? lesson.introduction() : Words.NONE,
                        scene.words(),
                        scene.conclusion())
                .flatMap(words -> words.passages().stream());
    }

    /** A scene's title and words on one line, without the numbers of its lists. */
    static String text(Lesson lesson, LessonScene scene) {
        return scene.title() + " "
                + passages(lesson, scene)
                        .map(passage -> passage instanceof Words.Prose prose
                                ? prose.sentence().text()
                                : passage.text().replace('\n', ' '))
                        .collect(joining(" "));
    }
}
