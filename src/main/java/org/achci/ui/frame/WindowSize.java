package org.achci.ui.frame;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.achci.ui.settings.Settings;

/** Saves the window's size, and restores it at the next start as far as it fits on the screen. */
final class WindowSize {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int LEAST_WIDTH = 1000;
    private static final int LEAST_HEIGHT = 600;
    /** An allowance for the title bar, whose real height is not known until the window is shown. */
    private static final int TITLE_BAR = 40;

    private static final int BORDERS = 16;

    private WindowSize() {}

    static Scene scene(Parent root, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        return new Scene(
                root,
                fitted(settings.number("width").orElse(WIDTH), LEAST_WIDTH, screen.getWidth() - BORDERS),
                fitted(settings.number("height").orElse(HEIGHT), LEAST_HEIGHT, screen.getHeight() - TITLE_BAR));
    }

    /** Clamps a length. If the screen has less room than the minimum, the result is the room. */
    static double fitted(double wanted, double least, double room) {
        return Math.min(room, Math.max(least, wanted));
    }

    static void show(Stage stage, Scene scene) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth() - BORDERS));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight() - TITLE_BAR));
        stage.setScene(scene);
        stage.show();
        insist(stage);
    }

    /** Under some window managers JavaFX 21 shrinks a resizable window as it opens (JDK-8316423), so resize it. */
    static void insist(Window opened) {
        Platform.runLater(opened::sizeToScene);
    }

    static void remember(Stage stage, Settings settings) {
        if (!stage.isFullScreen() && !stage.isMaximized()) {
            settings.put("width", Long.toString(Math.round(stage.getScene().getWidth())));
            settings.put("height", Long.toString(Math.round(stage.getScene().getHeight())));
        }
    }
}
