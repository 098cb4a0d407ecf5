package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.input.KeyCode;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.problem.Instance;
import org.achci.scene.Scene;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;

/** Making a lesson in the window, and giving it. */
class LessonWindowTest extends WindowFixture {
    private void fill(String field, String text) {
        interact(() -> lookup(field).queryTextInputControl().setText(text));
    }

    private void choose(String box, String option) {
        interact(() -> {
            ComboBox<Object> choices = lookup(box).queryComboBox();
            choices.setValue(choices.getItems().stream()
                    .filter(each -> choices.getConverter().toString(each).startsWith(option))
                    .findFirst()
                    .orElseThrow());
        });
    }

    private void startScene(String title) {
        choose("_Add this scene…");
        fill("#scene-name", title);
    }

    private void addScene(String title) {
        startScene(title);
        click("#submit-scene");
        assertThat(text("#scene-title")).isEqualTo(title);
    }

    private Lesson lesson() {
        return onUi(() -> models.lessons().document().lesson().orElseThrow());
    }

    private List<String> titles() {
        return lesson().scenes().stream().map(LessonScene::title).toList();
    }

    private String words(String id) {
        settle();
        return onUi(() -> lookup(id).query().getAccessibleText());
    }

    private boolean dialogOpen() {
        return onUi(() -> lookup(".dialog-pane").tryQuery().isPresent());
    }

    @Test
    void aTalkIsMadeSavedAndGivenByPageDownAlone() throws IOException {
        dragTo("A", instance().position(node("B")).towards(instance().position(node("A")), 0.7));
        Instance drawn = instance();
        startScene("The walk");
        fill("#lesson-name", "My talk");
        fill("#scene-text", "Watch the **hull**, <b>not</b> this.");
        interact(() -> lookup("#further-steps")
                .<Spinner<Integer>>query()
                .getValueFactory()
                .setValue(2));
        fill("#scene-conclusion", "That was the hull.");
        click("#submit-scene");
        open(Path.of("instances/town-60.tsp"));
        keys(KeyCode.DIGIT3);
        clickOn(at("5"));
        startScene("A task");
        choose("#scene-goal", "Bring the cost above");
        fill("#goal-value", "1");
        choose("#scene-movable", "Only the selected");
        click("#submit-scene");
        assertThat(text("#scene-refusal"))
                .isEqualTo("Not possible: this goal is met already, before anything is done.");
        fill("#goal-value", "1000000");
        click("#submit-scene");
        assertThat(text("#remark")).startsWith("Only 5 can be dragged.");
        keys(KeyCode.DIGIT2);
        choose("_Why it wins or loses");
        addScene("Why");
        assertThat(clippedTexts()).isEmpty();
        Path saved = folder.resolve("talk.md");
        chosen.add(saved);
        chord(KeyCode.SHORTCUT, KeyCode.S);
        chosen.add(folder.resolve("talk.pdf"));
        export(Export.LESSON_PDF);
        try (PDDocument slides = Loader.loadPDF(folder.resolve("talk.pdf").toFile())) {
            assertThat(slides.getNumberOfPages()).isEqualTo(5);
        }
        chosen.add(folder.resolve("talk.html"));
        export(Export.LESSON_PAGE);
        assertThat(folder.resolve("talk.html")).content(UTF_8).contains("<h1>My talk</h1>", "&lt;b&gt;not");
        click("#close-lesson");

        open(Files.move(
                saved, Files.createDirectory(folder.resolve("elsewhere")).resolve("talk.md")));
        keys(KeyCode.F5);
        assertThat(instance()).isEqualTo(drawn);
        assertThat(words("#scene-words")).isEqualTo("Watch the hull, <b>not</b> this.");
        int[] prepared = pixels();
        dragTo("B", instance().position(node("F")).towards(instance().position(node("B")), 0.5));
        assertThat(instance()).isNotEqualTo(drawn);
        moveTo("#scene-title");
        choose("_Start this scene again");
        assertThat(pixels()).isEqualTo(prepared);
        keys(KeyCode.PAGE_DOWN);
        assertThat(words("#conclusion")).isEmpty();
        keys(KeyCode.PAGE_DOWN);
        assertThat(words("#conclusion")).isEqualTo("That was the hull.");
        dragTo("B", instance().position(node("F")).towards(instance().position(node("B")), 0.5));
        keys(KeyCode.PAGE_DOWN);
        assertThat(text("#task")).isEqualTo("Bring the tour's cost above 1,000,000.");
        keys(KeyCode.PAGE_DOWN);
        assertThat(words("#why-sentence")).startsWith("Constraints forced");
        assertThat(dialogOpen()).isFalse();
    }

    @Test
    void scenesAreReorderedReplacedRewordedAndDeletedWithUndo() {
        for (String title : List.of("One", "Two", "Three")) {
            keys(KeyCode.RIGHT);
            addScene(title);
        }
        click("#scene-up");
        assertThat(titles()).containsExactly("One", "Three", "Two");
        keys(KeyCode.DIGIT2);
        click("#replace-scene", "#submit-scene");
        assertThat(lesson().scenes().get(1).block()).isEqualTo("instance: first-tour\nview: compare\n");
        click("1. One", "#reword-scene");
        fill("#scene-name", "First");
        click("#submit-scene");
        assertThat(lesson().scenes().get(0).block()).isEqualTo("instance: first-tour\nstep: 1\n");
        click("#delete-scene");
        assertThat(titles()).containsExactly("Three", "Two");
        chord(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(titles()).containsExactly("First", "Three", "Two");
        IntStream.range(0, 3).forEach(press -> chord(KeyCode.SHORTCUT, KeyCode.Z));
        assertThat(titles()).containsExactly("One", "Two", "Three");
        chord(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(titles()).containsExactly("One", "Three", "Two");
        assertThat(lesson().instances()).hasSize(1);
    }

    @Test
    void aSceneTakenAtAnOpenQuestionAsksThatQuestionHoweverOftenItIsReplaced() {
        keys(KeyCode.P);
        int question = onUi(models.steps()::position);
        startScene("Guess");
        choose("#scene-goal", "Predict");
        fill("#goal-value", "1");
        click("#submit-scene", "#replace-scene", "#submit-scene");
        assertThat(onUi(models.steps()::position)).isEqualTo(question);
        assertThat(text("#title")).isEqualTo("Your turn");
    }

    @Test
    void typingInTheFormTriggersNoKeyOfTheWindowAndTabLeavesTheWords() {
        choose("_Add this scene…");
        Scene before = onUi(models::scene);
        keys(KeyCode.W, KeyCode.DIGIT2, KeyCode.TAB, KeyCode.U, KeyCode.PAGE_DOWN, KeyCode.TAB);
        assertThat(onUi(models::scene)).isEqualTo(before);
        assertThat(onUi(() -> lookup("#scene-text").query().isFocused())).isFalse();
        chosen.add(folder.resolve("typed.md"));
        chord(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(folder.resolve("typed.md"))
                .content()
                .as("Save takes the words in the form")
                .contains("## w2");
        assertThat(titles()).containsExactly("w2");
        assertThat(lesson().scenes().get(0).words().source()).isEqualTo("u");
    }

    @Test
    void cancelAsksAboutTypedWordsAndEnterKeepsThem() {
        startScene("Long thought");
        click("#cancel-scene");
        assertThat(dialogOpen()).isTrue();
        keys(KeyCode.ENTER);
        assertThat(dialogOpen()).isFalse();
        click("#submit-scene");
        assertThat(titles()).containsExactly("Long thought");
    }

    @Test
    void theCourseStartsFromOneButtonAndEverySceneFits() {
        interact(() -> {
            stage.setWidth(1280);
            stage.setHeight(720);
        });
        click("#course");
        assertThat(text("#scene-title")).isEqualTo(lesson().scenes().get(0).title());
        while (onUi(() -> models.lessons().canTurn(true))) {
            assertThat(clippedTexts()).as(text("#scene-title")).isEmpty();
            keys(KeyCode.PAGE_DOWN);
        }
        assertThat(text("#scene-title")).isEqualTo(titles().get(titles().size() - 1));
        click("#lesson-finish");
        assertThat(onUi(() ->
                        models.lessons().active() || lookup("#course").query().isVisible()))
                .isFalse();
    }

    @Test
    void inATalkTheArrowsTurnScenesAndEscapeEndsIt() {
        click("#course");
        double usual =
                onUi(() -> lookup("#scene-title").queryLabeled().getFont().getSize());
        keys(KeyCode.F5, KeyCode.RIGHT);
        assertThat(text("#scene-title")).isEqualTo(titles().get(1));
        keys(KeyCode.RIGHT);
        assertThat(words("#conclusion")).contains("optimum");
        keys(KeyCode.LEFT, KeyCode.LEFT);
        assertThat(text("#scene-title")).isEqualTo(titles().get(0));

        keys(KeyCode.ESCAPE);
        settle();
        assertThat(onUi(() -> lookup("#scene-title").queryLabeled().getFont().getSize()))
                .isEqualTo(usual);
        assertThat(onUi(() -> models.workspace().appearance().presenting().get()))
                .isFalse();
    }
}
