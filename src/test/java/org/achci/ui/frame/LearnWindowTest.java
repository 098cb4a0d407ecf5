package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.C;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DIGIT1;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.DIGIT3;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F1;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.H;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.P;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import org.achci.figure.paint.Palette;
import org.junit.jupiter.api.Test;

class LearnWindowTest extends WindowFixture {
    private void guess(String node, String from, String to) {
        clickOn(at(node)).clickOn(at(from).midpoint(at(to)));
        settle();
    }

    @Test
    void predictsWithTheMouseAndKeepsAScore() {
        keys(P);
        assertThat(text("#title")).isEqualTo("Your turn");
        assertThat(count("#canvas", Palette.LIGHT.accent()))
                .as("nothing gives the answer away")
                .isZero();
        guess("L", "N", "H");
        assertThat(text("#answer")).startsWith("Right.");
        click("#next-question");
        guess("M", "K", "N");
        assertThat(text("#answer"))
                .isEqualTo("Not quite. That edge is outside the valid segment of M: it lies before its parent N.");
        assertThat(text("#score")).isEqualTo("1 of 2 right");
        keys(P);
        assertThat(rows("#candidates")).isNotEmpty();
    }

    @Test
    void predictsByKeyboard() {
        chord(CONTROL, DIGIT1);
        keys(P);
        for (int presses = 0; !lookup("#guess-node").query().isFocused(); presses++) {
            assertThat(presses).isLessThan(30);
            type(TAB);
        }
        keys(DOWN, TAB, DOWN, TAB, SPACE);
        assertThat(text("#score")).endsWith("of 1 right");
        keys(SPACE);
        assertThat(text("#title")).isEqualTo("Your turn");
    }

    @Test
    void aWholeLessonIsDoneByKeyboard() {
        chord(CONTROL, DIGIT2);
        assertThat(text("#lesson-title")).isEqualTo("A constraint that costs");
        keys(C);
        assertThat(count("#canvas", Palette.LIGHT.alarm())).isPositive();
        double before = solution().achci().cost();
        pointAt("P2");
        keys(ENTER);
        pointAt("C2");
        chord(SHIFT, ENTER);
        keys(L);
        assertThat(solution().achci().cost()).isLessThan(before);
        chord(CONTROL, DIGIT3);
        chord(KeyCode.ALT, KeyCode.D);
        assertThat(text("#lesson-title")).as("once the edit is discarded").isEqualTo("Two parents");
    }

    @Test
    void mapsWhereAchciWins() {
        long blank = count("#canvas", Palette.LIGHT.paper());
        clickOn(at("E"));
        keys(H);
        assertThat(count("#canvas", Palette.LIGHT.paper())).isLessThan(blank / 3);
        click("#hide-map");
        assertThat(count("#canvas", Palette.LIGHT.paper())).isGreaterThan(blank * 9 / 10);
    }

    @Test
    void hasAPresentationModeReducedMotionAndASheetOfTheKeys() {
        long small = count("#canvas", Palette.LIGHT.parent());
        double type = lookup("#sentence").queryLabeled().getFont().getSize();
        keys(F5);
        await(() -> lookup("#sentence").queryLabeled().getFont().getSize() > 1.3 * type);
        assertThat(count("#canvas", Palette.LIGHT.parent())).isGreaterThan(2 * small);

        click("_View", "_Reduced motion");
        List<Number> phases = new CopyOnWriteArrayList<>();
        interact(() -> models.steps().player().phase().addListener((source, before, phase) -> phases.add(phase)));
        keys(RIGHT);
        assertThat(text("#title")).isEqualTo("The hull");
        assertThat(phases).isEmpty();

        keys(F1);
        assertThat(lookup("#key-sheet").lookup("Play or pause").tryQuery()).isPresent();
    }
}
