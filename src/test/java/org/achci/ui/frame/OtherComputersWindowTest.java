package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Screen;
import org.achci.scene.Tab;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other keyboards, pointers and screens. */
class OtherComputersWindowTest extends WindowFixture {
    private void fire(javafx.event.Event event) {
        PictureView view = canvas();
        interact(() -> view.fireEvent(event));
        settle();
    }

    private void key(KeyCode code, String text, boolean shift, boolean shortcut) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        fire(new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, shortcut && !mac, false, shortcut && mac));
    }

    private double zoom() {
        return onUi(() -> models.workspace().viewing().camera().get().zoom());
    }

    @Test
    void plusAndTheDigitsWorkWhereverTheKeyboardHasThem() {
        key(KeyCode.PLUS, "+", false, true);
        key(KeyCode.ADD, "+", false, true);
        key(KeyCode.EQUALS, "+", true, true);
        key(KeyCode.EQUALS, "=", false, true);
        key(KeyCode.SUBTRACT, "-", false, true);
        assertThat(zoom()).isCloseTo(Math.pow(1.4, 3), within(1e-9));
        key(KeyCode.UNDEFINED, "é", false, false);
        assertThat(models.tab().get()).isEqualTo(Tab.COMPARE);
        key(KeyCode.AMPERSAND, "1", true, false);
        assertThat(models.tab().get()).isEqualTo(Tab.STEPS);
        key(KeyCode.QUOTEDBL, "\"", false, false);
        assertThat(models.tab().get()).isEqualTo(Tab.EXPLORE);
    }

    /** Windows names the French key that types a minus after the digit that it types with Shift. */
    @Test
    void minusZoomsOutWhereItSharesAKeyWithSix() {
        key(KeyCode.EQUALS, "=", false, true);
        key(KeyCode.DIGIT6, "-", false, true);

        assertThat(zoom()).isCloseTo(1, within(1e-9));
    }

    @Test
    void fullScreenAvoidsTheKeyThatAMacKeepsForItself() {
        assertThat(KeyCombination.valueOf(KeyAliases.fullScreenKey("Mac OS X")))
                .isEqualTo(
                        new KeyCodeCombination(KeyCode.F, KeyCombination.CONTROL_DOWN, KeyCombination.SHORTCUT_DOWN));
        assertThat(KeyAliases.fullScreenKey("Windows 11")).isEqualTo("F11");
    }

    @Test
    void altDragLeavesTheKeyboardWithTheCanvas() {
        Point2D from = at("B");
        Point2D to = at("C");
        press(KeyCode.ALT);
        assertThat(menusInState("show-mnemonics")).isPositive();
        drag(from).dropTo(to).release(KeyCode.ALT);
        settle();
        assertThat(List.of(menusInState("hover"), menusInState("show-mnemonics")))
                .containsOnly(0L);

        keys(KeyCode.ALT);
        assertThat(menusInState("hover"))
                .as("Alt alone still leads to the menus")
                .isOne();
    }

    private long menusInState(String pseudoClass) {
        return onUi(() -> lookup(".menu-bar .menu").queryAll().stream()
                .flatMap(menu -> Stream.concat(Stream.of(menu), menu.lookupAll(".label").stream()))
                .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(pseudoClass)))
                .count());
    }

    @Test
    void theMenuKeyAndAMacsCtrlClickOpenTheNodeMenu() {
        pointAt("B");
        key(KeyCode.CONTEXT_MENU, "", false, false);
        find(() -> lookup("Rename B…"));
        keys(KeyCode.ESCAPE);
        Point2D screen = at("C");
        Point2D at = screen.subtract(
                stage.getX() + stage.getScene().getX(),
                stage.getY() + stage.getScene().getY());
        for (var type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
            fire(new MouseEvent(
                    type,
                    at.getX(),
                    at.getY(),
                    screen.getX(),
                    screen.getY(),
                    MouseButton.PRIMARY,
                    1,
                    false,
                    true,
                    false,
                    false,
                    true,
                    false,
                    false,
                    false,
                    type.equals(MouseEvent.MOUSE_PRESSED),
                    true,
                    null));
        }
        assertThat(find(() -> lookup("Rename C…"))).isNotNull();
    }

    @ParameterizedTest
    @CsvSource({"false,false,true", "true,false,false", "false,true,false"})
    void aWheelZoomsButNeitherAFingerNorMomentumDoes(boolean finger, boolean momentum, boolean zooms) {
        fire(new ScrollEvent(
                ScrollEvent.SCROLL,
                300,
                300,
                300,
                300,
                false,
                false,
                false,
                false,
                finger,
                momentum,
                0,
                40,
                0,
                40,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
        assertThat(zoom() != 1).isEqualTo(zooms);
    }

    @Test
    void escapeDoesOneThingAtATime() {
        choose("_Random cloud…");
        interact(() -> models.workspace().editor().select(1, false));
        keys(KeyCode.ESCAPE);
        assertThat(onUi(() -> lookup("#create-cloud").tryQuery())).isEmpty();

        CompletableFuture<Void> release = new CompletableFuture<>();
        Jobs jobs = models.workspace().jobs();
        interact(() -> {
            stage.setFullScreen(true);
            jobs.worker("Exporting").submit(job -> release.join(), done -> {});
        });
        await(() -> jobs.longRunning().isPresent());
        PictureView view = canvas();
        Runnable escape = () ->
                view.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
        interact(escape);
        release.complete(null);
        assertThat(message()).isEqualTo("Exporting was cancelled.");
        assertThat(models.workspace().editor().selection().get()).containsExactly(1);
        interact(escape);
        assertThat(message()).isEmpty();
        assertThat(models.workspace().editor().selection().get()).isEmpty();
        assertThat(stage.isFullScreen()).isTrue();
        interact(escape);
        assertThat(stage.isFullScreen()).isFalse();
    }

    @Test
    void theNextWindowHasTheRememberedSizeAsFarAsItFits() {
        interact(() -> {
            models.settings().put("width", "1111");
            models.settings().put("height", "5000");
        });
        javafx.scene.Scene next = onUi(() -> WindowSize.scene(new Pane(), new Settings(folder.resolve("settings"))));
        assertThat(next.getWidth()).isEqualTo(1111);
        assertThat(next.getHeight())
                .isLessThan(onUi(() -> Screen.getPrimary().getVisualBounds().getHeight()) - 30);
    }
}
