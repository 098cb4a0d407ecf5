package org.achci.bench;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.achci.ui.canvas.PictureView;

/** Opens our window or a bare one, and ends as soon as JavaFX has painted all of it. */
public final class StartProbe {
    static final char DRAWN = '!';

    private StartProbe() {}

    public static void main(String[] args) {
        boolean bare = args[0].equals("bare");
        Thread watcher = new Thread(() -> watch(bare));
        watcher.setDaemon(true);
        watcher.start();
        if (bare) {
            Platform.startup(StartProbe::showBare);
        } else {
            org.achci.cli.Main.main(new String[0]);
        }
    }

    private static void showBare() {
        TableView<String> table = new TableView<>();
        table.getColumns().add(new TableColumn<>("Node"));
        table.getItems().add("A");
        Stage stage = new Stage();
        stage.setScene(new Scene(
                new BorderPane(table, new MenuBar(new Menu("File", null, new MenuItem("Quit"))), null, null, null),
                1280,
                720));
        stage.show();
    }

    private static void watch(boolean bare) {
        while (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
        }
        Platform.runLater(() -> new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                boolean whole = Window.getWindows().stream()
                        .anyMatch(window -> bare
                                || (window.getScene().lookup("#canvas") instanceof PictureView view
                                        && view.hitMap().isPresent()));
                Platform.requestNextPulse();
                // A pulse waits for the painting of the one before.
                if (whole && ++pulses == 3) {
                    System.out.print(DRAWN);
                    System.out.flush();
                    Runtime.getRuntime().halt(0);
                }
            }
        }.start());
    }
}
