package org.achci.ui.frame;

import java.util.Optional;
import java.util.Set;
import javafx.scene.Scene;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** Lets the menus' keys work on keyboards that have plus, minus and the digits elsewhere, and on the keypad. */
final class KeyAliases {
    /**
     * The characters that keys 1 to 8 of a French keyboard type without Shift. Keys 4 and 6 are left out, as NUL,
     * because other keyboards also type their characters without Shift.
     */
    private static final String AZERTY = "&é\"\0(\0è_";

    private KeyAliases() {}

    /** A Mac keeps F11 for showing the desktop, and has a usual key of its own for full screen. */
    static String fullScreenKey(String os) {
        return os.startsWith("Mac") ? "Ctrl+Shortcut+F" : "F11";
    }

    static void install(Scene scene) {

        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean typing = event.getTarget() instanceof TextInputControl || event.getTarget() instanceof Spinner;
            if (event.isAltDown()
                    || (typing && !event.isShortcutDown())
                    || scene.getAccelerators().keySet().stream().anyMatch(key -> key.match(event))) {
                return;
            }
            intendedKey(event).ifPresent(code -> runAs(code, event, scene));
        });
    }

    /** Runs the accelerator that the event would have had on another key, if there is one. */
    private static void runAs(KeyCode code, KeyEvent event, Scene scene) {
        Runnable action = scene.getAccelerators()
                .get(
                        event.isShortcutDown()
                                ? new KeyCodeCombination(code, KeyCombination.SHORTCUT_DOWN)
                                : new KeyCodeCombination(code));
        if (action != null) {
            event.consume();
            action.run();
        }
    }

    private static Optional<KeyCode> intendedKey(KeyEvent event) {
        String text = event.getText();
        KeyCode code = event.getCode();
        if (Set.of(KeyCode.PLUS, KeyCode.ADD, KeyCode.EQUALS).contains(code) || text.matches("[+=]")) {
            return Optional.of(KeyCode.EQUALS);
        }
        if (text.matches("[1-9]")) {
            return Optional.of(KeyCode.valueOf("DIGIT" + text));
        }
        if (code == KeyCode.SUBTRACT || text.equals("-")) {
            return Optional.of(KeyCode.MINUS);
        }
        int digit = text.length() == 1 && !event.isShiftDown() && !text.equals("\0") ? AZERTY.indexOf(text) + 1 : 0;
        return digit > 0 ? Optional.of(KeyCode.valueOf("DIGIT" + digit)) : Optional.empty();
    }
}
