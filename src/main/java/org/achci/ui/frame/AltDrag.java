package org.achci.ui.frame;

import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;

/**
 * Keeps the keyboard out of the menus after Alt was held for the mouse. JavaFX does not see the mouse as a use of Alt,
 * so its release would move to the menu bar, and on Windows would leave the mnemonics on.
 */
final class AltDrag {
    private boolean usedByMouse;

    private AltDrag() {}

    /** The filters go on the window, so that they run before the menu bar's filter on the scene. */
    static void install(Window window) {
        AltDrag alt = new AltDrag();
        window.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> alt.usedByMouse = event.isAltDown());
        window.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> alt.usedByMouse |= event.isAltDown());
        window.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ALT && alt.usedByMouse) {
                alt.usedByMouse = false;
                cancelAlt(window.getScene());
            }
        });
    }

    /** JavaFX has no call for this, but Esc does it. Only the scene gets the key, so no pop-up or node reacts. */
    private static void cancelAlt(Scene scene) {
        Event.fireEvent(
                chain -> chain.prepend(scene.getEventDispatcher()),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
    }
}
