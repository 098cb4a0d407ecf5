package org.achci.ui.work;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Something that the user can ask for. Its menu item, its button, its keys and its line of help all come from this.
 *
 * @param text in a menu, with an underscore before the mnemonic
 * @param keys written as in "Shortcut+O". A menu shows the first.
 * @param help what it does, for a tooltip and for the sheet of keys
 * @param checked whether it is on, if it is a switch or one of several choices
 */
public record Command(
        String text,
        List<String> keys,
        String help,
        ObservableValue<Boolean> enabled,
        Optional<ObservableValue<Boolean>> checked,
        Runnable action) {
    public static Command of(String text, Runnable action) {
        String help = text.replaceAll("[_…]", "");
        return new Command(text, List.of(), help, new SimpleBooleanProperty(true), Optional.empty(), action);
    }

    public static Command toggle(String text, Property<Boolean> on) {
        return of(text, () -> on.setValue(!on.getValue())).checkedWhen(on);
    }

    /** One of several values of a property. */
    public static <T> Command choice(String text, ObjectProperty<T> property, T value) {
        return of(text, () -> property.set(value)).checkedWhen(property.map(value::equals));
    }

    public Command on(String... newKeys) {
        return new Command(text, List.of(newKeys), help, enabled, checked, action);
    }

    public Command helped(String newHelp) {
        return new Command(text, keys, newHelp, enabled, checked, action);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(text, keys, help, condition, checked, action);
    }

    public Command checkedWhen(ObservableValue<Boolean> condition) {
        return new Command(text, keys, help, enabled, Optional.of(condition), action);
    }

    /** Returns a copy that runs {@code first} before its action, for example to switch to its tab. */
    public Command after(Runnable first) {
        return new Command(text, keys, help, enabled, checked, () -> {
            first.run();
            action.run();
        });
    }

    /** The keys as they are printed on a keyboard, such as "→ or Page Down". */
    public String keysInWords() {
        return String.join(" or ", keys)
                .replace("Shortcut", System.getProperty("os.name", "").startsWith("Mac") ? "⌘" : "Ctrl")
                .replace("Right", "→")
                .replace("Left", "←")
                .replace("Period", "full stop")
                .replace("+Equals", " +")
                .replace("+Minus", " −");
    }

    public String tooltip() {
        return keys.isEmpty() ? help : help + " (" + keysInWords() + ")";
    }
}
