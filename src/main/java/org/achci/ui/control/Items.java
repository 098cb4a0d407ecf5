package org.achci.ui.control;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.achci.ui.work.Command;
import org.achci.ui.work.OnChange;

/** Makes menus out of commands. */
public final class Items {
    private Items() {}

    public static Menu menu(String text, List<MenuItem> items) {
        return new Menu(text, null, items.toArray(MenuItem[]::new));
    }

    public static Menu menu(String text, Stream<Command> commands) {
        return menu(text, commands.map(Items::item).toList());
    }

    /** A button for the foot of the window, whose menu opens upwards. */
    public static MenuButton button(String id, String text, String description, List<Command> commands) {
        MenuButton button = Controls.described(new MenuButton(text), id, description);
        button.setPopupSide(Side.TOP);
        commands.forEach(command -> button.getItems().add(item(command)));
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        return item(Command.of(text, action));
    }

    public static MenuItem item(Command command) {
        MenuItem item = command.checked().map(on -> checkItem(command, on)).orElseGet(() -> {
            MenuItem plain = new MenuItem();
            plain.setOnAction(event -> command.action().run());
            return plain;
        });
        item.setText(command.text());
        item.setUserData(command);
        item.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        command.keys().stream().findFirst().map(KeyCombination::valueOf).ifPresent(item::setAccelerator);
        return item;
    }

    /** The commands in a menu and its submenus. */
    public static Stream<Command> commandsOf(MenuItem item) {
        if (item instanceof Menu menu) {
            return menu.getItems().stream().flatMap(Items::commandsOf);
        }
        return item.getUserData() instanceof Command command ? Stream.of(command) : Stream.empty();
    }

    private static MenuItem checkItem(Command command, ObservableValue<Boolean> on) {
        CheckMenuItem item = new CheckMenuItem();
        Runnable follow = () -> item.setSelected(on.getValue());
        OnChange.of(on).runNowToo(follow);
        // A click toggles the tick even if the command changes nothing, so set the tick again afterwards.
        item.setOnAction(event -> {
            command.action().run();
            follow.run();
        });
        return item;
    }
}
