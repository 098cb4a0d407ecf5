package org.achci.ui.work;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.problem.InputException;

/** The one message that the user is being shown, if any. */
public final class Messages {
    /** A note or a refusal goes away by itself, but an error stays until it is closed. */
    public enum Kind {
        NOTE,
        REFUSAL,
        ERROR
    }

    /** A message for the status line. */
    public record Message(String text, Kind kind) {}

    private final ObjectProperty<Optional<Message>> current = new SimpleObjectProperty<>(Optional.empty());

    private final Set<String> told = new HashSet<>();

    public ObservableValue<Optional<Message>> current() {
        return current;
    }

    public void note(String text) {
        show(new Message(text, Kind.NOTE));
    }

    /** Shows the notes as one, or nothing if there are none. */
    public void notes(List<String> notes) {
        clear();
        if (!notes.isEmpty()) {
            note(String.join(" ", notes));
        }
    }

    public void error(String text) {
        show(new Message(text, Kind.ERROR));
    }

    /** Shows a lasting fault the first time that it is met, so that it does not nag. */
    public void errorOnce(String text) {
        if (told.add(text)) {
            error(text);
        }
    }

    public void failure(Throwable failure) {
        if (failure instanceof InputException) {
            error(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            error("This does not fit in the memory that Java was given. Start the program with a larger -Xmx.");
        } else {
            Logger.getLogger("org.achci").log(Level.SEVERE, "unexpected failure", failure);
            error("Unexpected failure: " + failure);
        }
    }

    /** Runs an action and returns whether it succeeded. If it throws InputException, the reason is shown. */
    public boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            refuse(String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Shows a reason that starts in lower case and has no full stop, as the messages of exceptions do. */
    public void refuse(String reason) {
        show(new Message("Not possible: " + reason + ".", Kind.REFUSAL));
    }

    public void clear() {
        current.set(Optional.empty());
    }

    private void show(Message message) {
        // Clear first, so that listeners fire even if the message is unchanged.
        clear();
        current.set(Optional.of(message));
    }
}
