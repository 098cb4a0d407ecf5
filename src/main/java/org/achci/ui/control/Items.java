package org.achci.ui.control;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import org.achci.ui.work.OnChange;

/** Makes menus. An underscore marks a mnemonic, and a key is written as in "Shortcut+O". */
public final class Items {
    private Items() {}

    public static Menu menu(String text, List<MenuItem> items) {
        return new Menu(text, null, items.toArray(MenuItem[]::new));
    }

    public static MenuItem item(String text, Runnable action) {
        return item(text, "", action);
    }

    public static MenuItem item(String text, String key, Runnable action) {
        MenuItem item = withKey(new MenuItem(text), key);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem check(String text, String key, BooleanProperty on) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(on);
        return withKey(item, key);
    }

    /** One of several values of a property. */
    public static <T> MenuItem choice(String text, ToggleGroup group, ObjectProperty<T> property, T value) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setToggleGroup(group);
        item.setOnAction(event -> property.set(value));
        OnChange.runNowToo(() -> item.setSelected(value.equals(property.get())), property);
        return item;
    }

    private static MenuItem withKey(MenuItem item, String key) {
        if (!key.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(key));
        }
        return item;
    }
}
