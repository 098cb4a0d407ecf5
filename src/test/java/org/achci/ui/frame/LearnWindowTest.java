package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.C;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.F1;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.P;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javafx.scene.input.KeyCode;
import org.achci.figure.paint.Palette;
import org.achci.figure.picture.Mark;
import org.achci.figure.text.Term;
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
        assertThat(count(Palette.LIGHT.accent()))
                .as("nothing gives the answer away")
                .isZero();
        guess("L", "N", "H");
        assertThat(text("#answer")).startsWith("Right.");
        click("#next-question");
        guess("M", "K", "N");
        assertThat(text("#answer"))
                .isEqualTo("Not quite. That edge is outside the valid segment of M: it lies before its parent N.");
        assertThat(text("#score")).isEqualTo("1 of 2 right");
        assertThat(part(0).picture().mainTriangle().orElseThrow().kind()).isEqualTo(Mark.Triangle.Kind.WRONG_GUESS);
        keys(KeyCode.PAGE_DOWN);
        assertThat(part(0).picture().mainTriangle().orElseThrow().kind()).isEqualTo(Mark.Triangle.Kind.CHOSEN);
        keys(KeyCode.END);
        assertThat(text("#answer"))
                .isEqualTo(
                        "You were right in 1 of 2 guesses. One guess broke a constraint: first see what is allowed.");
        keys(KeyCode.LEFT, P);
        assertThat(rows("#candidates")).isNotEmpty();
    }

    @Test
    void aMissMayBeTriedAgain() {
        keys(P);
        guess("M", "K", "N");
        assertThat(clippedTexts()).isEmpty();
        click("#retry");
        assertThat(text("#title")).isEqualTo("Your turn");
        guess("L", "N", "H");
        assertThat(text("#score")).isEqualTo("1 of 2 right");
    }

    @Test
    void aMissNamesTheBetterChoiceOnlyWithTheAnswer() {
        keys(P);
        guess("B", "A", "F");
        assertThat(text("#answer")).startsWith("Not quite. That is allowed").doesNotContain("L between");
        click("#reveal");
        assertThat(text("#answer")).contains("but L between N and H has only");
    }

    @Test
    void predictsByKeyboard() {
        chord(SHORTCUT, DIGIT2);
        keys(P);
        for (int presses = 0; !lookup("#guess-node").query().isFocused(); presses++) {
            assertThat(presses).isLessThan(30);
            type(TAB);
        }
        work.holdNewWork();
        type(DOWN, TAB, DOWN, TAB, SPACE);
        work.resume();
        settle();
        assertThat(text("#score")).endsWith("of 1 right");
        keys(SPACE);
        keys(SPACE);
        assertThat(text("#title")).isEqualTo("Your turn");
    }

    @Test
    void aWordIsExplainedWhereItIsFirstMetAndHelpHasThemAll() {
        assertThat(text("#terms")).contains("Parent and child.", "ACHCI.", "NN.");
        keys(C);
        assertThat(text("#terms")).startsWith("Valid segment.");
        keys(C);
        assertThat(lookup("#terms").query().isVisible()).isFalse();
        click("_Help", "The _method");
        assertThat(Term.values())
                .allMatch(term -> lookup("#method-sheet")
                        .lookup(term.meaning())
                        .tryQuery()
                        .isPresent());
    }

    @Test
    void hasAPresentationModeReducedMotionAndASheetOfTheKeys() {
        long small = count(Palette.LIGHT.parent());
        List<String> texts = List.of("#open", "#layout", "#costs", "#play", ".menu-bar .label", ".speed .label");
        Function<String, Double> type =
                query -> onUi(() -> lookup(query).queryLabeled().getFont().getSize());
        List<Double> before = texts.stream().map(type).toList();
        keys(F5);
        for (int i = 0; i < texts.size(); i++) {
            assertThat(type.apply(texts.get(i))).as(texts.get(i)).isGreaterThan(1.2 * before.get(i));
        }
        assertThat(count(Palette.LIGHT.parent())).isGreaterThan(small);
        assertThat(text("#caption")).startsWith("13 nodes and 6 constraints.");
        keys(F5);

        click("_View", "_Reduced motion");
        List<Number> phases = new CopyOnWriteArrayList<>();
        interact(() -> models.steps().player().phase().addListener((source, earlier, phase) -> phases.add(phase)));
        keys(RIGHT);
        assertThat(text("#title")).isEqualTo("The hull");
        assertThat(phases).isEmpty();

        keys(F1);
        assertThat(lookup("#key-sheet").lookup("Play or pause").tryQuery()).isPresent();
    }
}
