package org.achci.ui.frame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.control.Control;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.achci.figure.paint.Viewport;
import org.achci.problem.Point;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.PictureView;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.player.Player;
import org.achci.ui.work.Command;
import org.achci.ui.work.Job;

/**
 * Handles the keys for stepping and moving. They work wherever a click has left the focus, but a control that was
 * focused by keyboard receives them itself.
 */
final class Keys implements EventHandler<KeyEvent> {
    private static final double NUDGE_PIXELS = 10;
    private static final double PAN_PIXELS = 60;

    private final ViewModels models;
    private final Workspace workspace;
    private final Editor editor;
    private final Stage stage;
    private final Presentation presentation;
    private final Supplier<PictureView> canvas;

    /** The keys that are down, and whose press was handled here. */
    private final Set<KeyCode> handled = new HashSet<>();

    Keys(ViewModels models, Supplier<PictureView> canvas, Stage stage, Presentation presentation) {
        this.presentation = presentation;
        this.stage = stage;
        this.models = models;
        this.workspace = models.workspace();
        this.editor = workspace.editor();
        this.canvas = canvas;
    }

    @Override
    public void handle(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            handled.remove(event.getCode());
            pressed(event);
        } else if (event.getEventType() == KeyEvent.KEY_RELEASED && handled.remove(event.getCode())) {
            // Some controls act when a key comes up: a slider then goes to its end for Home and End.
            event.consume();
        }
    }

    private void pressed(KeyEvent event) {
        boolean popupOpen = Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip));
        if (popupOpen) {
            return;
        }
        if (presentation.unblank()) {
            event.consume();
            return;
        }
        Predicate<String> pressed = key -> KeyCombination.valueOf(key).match(event);
        boolean hasCanvas = models.tab().get() != Tab.EXPERIMENT && !belongsToControl(event);
        Stream<Command> onCanvas = hasCanvas ? commands(models.player()) : Stream.empty();
        Stream<Command> ofRemote = belongsToControl(event) ? Stream.empty() : presentation.commands().stream();
        // A remote must turn the scenes wherever the focus is, except in a text that is being typed.
        Stream<Command> ofLesson = event.getTarget() instanceof TextInputControl
                ? Stream.empty()
                : models.lessons().turnKeys();
        Stream.of(Stream.of(escape()), ofLesson, ofRemote, onCanvas)
                .flatMap(commands -> commands)
                .filter(command ->
                        command.enabled().getValue() && command.keys().stream().anyMatch(pressed))
                .findFirst()
                .ifPresent(command -> {
                    event.consume();
                    handled.add(event.getCode());
                    command.action().run();
                });
    }

    /** Returns the commands for the help sheet, where one arrow key stands for all four. */
    List<Command> listed() {
        return Stream.of(
                        commands(Optional.of(models.steps().player())),
                        Stream.of(true, false).map(models.lessons()::turnCommand),
                        presentation.commands().stream(),
                        Stream.of(escape()))
                .flatMap(commands -> commands)
                .filter(command -> !command.help().isEmpty())
                .toList();
    }

    private Stream<Command> commands(Optional<Player> player) {
        ObservableValue<Boolean> pointing = editor.pointedAt().isNotEqualTo(Editor.NO_NODE);
        boolean ownTour =
                models.tab().get() == Tab.COMPARE && models.scene().comparison().shows(Contender.Other.OWN);
        Command pick = Command.of("Pick the node pointed at", () -> pick(false));
        Command add = Command.of("Add it to the selection", () -> pick(true));
        Command takeBack = models.compare().own().takeBackCommand();
        List<Command> commands =
                new ArrayList<>(player.map(each -> each.commands().all())
                        .orElseGet(models.explore().sweepModel()::stepCommands));
        commands.add(pick.on("Enter").enabledWhen(pointing));
        commands.add(add.on("Shift+Enter").enabledWhen(pointing));
        commands.add(takeBack.enabledWhen(new SimpleBooleanProperty(ownTour)));
        // A Mac's delete key is Backspace.
        commands.add(Command.of("", editor::delete).on("Backspace"));
        commands.addAll(arrow("Right", 1, 0, true));
        commands.addAll(arrow("Left", -1, 0, false));
        commands.addAll(arrow("Up", 0, -1, false));
        commands.addAll(arrow("Down", 0, 1, false));
        return commands.stream();
    }

    private List<Command> arrow(String key, int right, int down, boolean listed) {
        Runnable pan = () -> workspace.viewing().pan(shift(right, down, PAN_PIXELS));
        Command move = Command.of(listed ? "Move the selection, by any arrow" : "", () -> nudge(right, down));
        return List.of(
                move.on("Shift+" + key),
                Command.of(listed ? "Pan, by any arrow" : "", pan).on("Shortcut+" + key));
    }

    private Command escape() {
        return Command.of("Stop presenting, long work or a sweep, or clear marks", this::backOut)
                .on("Esc");
    }

    /** Each press of Esc does only the first of these that applies. An open pop-over consumes the key before that. */
    private void backOut() {
        Optional<Job> job = workspace.jobs().longRunning();
        Scene scene = models.scene();
        boolean marked = !scene.selection().isEmpty()
                || scene.before().isPresent()
                || workspace.messages().current().getValue().isPresent();
        if (workspace.appearance().presenting().get()) {
            workspace.appearance().presenting().set(false);
        } else if (job.isPresent()) {
            job.get().cancel();
        } else if (models.explore().sweeping()) {
            models.explore().sweepModel().close();
        } else if (stage.isFullScreen() && !marked) {
            stage.setFullScreen(false);
        } else {
            editor.clear();
            workspace.update(Scene::unmarked);
            workspace.messages().clear();
            canvas.get().requestFocus();
        }
    }

    private static boolean belongsToControl(KeyEvent event) {
        return event.getTarget() instanceof Control control
                && (control.isFocusVisible() || control instanceof TextInputControl || control instanceof Spinner);
    }

    private void nudge(int right, int down) {
        editor.nudge(shift(right, down, NUDGE_PIXELS)::plusExactly);
        editor.targets().stream().findFirst().ifPresent(canvas.get()::bringIntoView);
    }

    private Point shift(int right, int down, double pixels) {
        Viewport viewport = canvas.get().viewport();
        return viewport.tidy(viewport.shift(right * pixels, down * pixels));
    }

    private void pick(boolean toggle) {
        canvas.get().pick(editor.pointedAt().get(), toggle);
    }
}
