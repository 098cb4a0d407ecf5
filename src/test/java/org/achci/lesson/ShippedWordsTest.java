package org.achci.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.file.BundledLesson;
import org.achci.scene.Tab;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shipped lessons are short, teach a word before they use it, and read as well on a slide or a page. */
class ShippedWordsTest {
    private static final List<String> TERMS = List.of(
            "achci",
            "depot",
            "node",
            "constraint",
            "parent",
            "child",
            "heuristic",
            "optimum",
            "hull",
            "subtour",
            "edge",
            "ratio",
            "detour",
            "the paper",
            "strip",
            "valid segment",
            "forbidden",
            "nn",
            "layout",
            "cost ratio",
            "forced",
            "cloud",
            "(ours)");

    /** A goal's box takes about as much room as so many words. */
    private static final int GOAL_WORDS = 12;

    @ParameterizedTest
    @EnumSource(BundledLesson.class)
    void aSceneFitsBesideItsPicture(BundledLesson shipped) {
        Lesson lesson = shipped.read(Progress.NONE);
        assertThat(lesson.scenes())
                .allSatisfy(scene -> assertThat(Checks.text(lesson, scene).split(" ", -1).length
                                + (scene.spec().goal().isPresent() ? GOAL_WORDS : 0))
                        .as(scene.title())
                        .isLessThanOrEqualTo(shipped == BundledLesson.LECTURE ? 55 : 100));
    }

    @ParameterizedTest
    @EnumSource(BundledLesson.class)
    void noSceneGivesAnOrderThatAPageCannotObey(BundledLesson shipped) {
        Lesson lesson = shipped.read(Progress.NONE);
        assertThat(lesson.scenes())
                .allSatisfy(scene -> assertThat(Checks.text(lesson, scene))
                        .doesNotContainPattern(
                                "(?i)\\b(drag|move the slider|press|click|ctrl|key|button|menu|tab|page down)\\b"));
    }

    /** The extras follow the course, so they may use its words. */
    @ParameterizedTest
    @EnumSource(names = {"COURSE", "LECTURE"})
    void aTermIsInBoldWhereItIsFirstShown(BundledLesson shipped) {
        Lesson lesson = shipped.read(Progress.NONE);
        Set<String> taught = new HashSet<>();
        for (LessonScene scene : lesson.scenes()) {
            Checks.passages(lesson, scene)
                    .flatMap(passage ->
                            passage instanceof Words.Prose prose ? prose.sentence().spans().stream() : Stream.empty())
                    .filter(span -> span.tone().isBold())
                    .forEach(span -> taught.addAll(termsIn(span.text())));
            assertThat(termsIn(Checks.text(lesson, scene) + " " + captions(scene.spec())))
                    .as(scene.title())
                    .isSubsetOf(taught);
        }
    }

    @Test
    void aWrongOrUncheckedNumberIsNoticed() {
        Claims claims = new Claims("P1 adds 1,204.5 to three tours, or 7.");
        claims.says("adds {} to", 1204.52);
        assertThat(claims.unchecked()).containsExactly("three", "7");
        assertThatThrownBy(() -> claims.says("{} tours", 4)).isInstanceOf(AssertionError.class);
    }

    private static List<String> termsIn(String text) {
        return TERMS.stream()
                .filter(term -> Pattern.compile("(?i)(?<!\\w)" + Pattern.quote(term))
                        .matcher(text)
                        .find())
                .toList();
    }

    /** The goal's task, and the sentences of the steps that the scene walks. */
    private static String captions(SceneSpec spec) {
        String task = spec.goal().map(Goal::task).orElse("");
        if (spec.start().tab() != Tab.STEPS) {
            return task;
        }
        Walkthrough run = spec.start()
                .choice()
                .solveWithSteps(spec.start().instance(), Progress.NONE)
                .run();
        return task + " " + String.join(" ", run.sentences(Progress.NONE).subList(spec.step(), spec.until() + 1));
    }
}
