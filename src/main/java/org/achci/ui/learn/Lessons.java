package org.achci.ui.learn;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.solve.Method;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.work.OnChange;

/** The lesson in progress. It ends when it is closed, or when another instance is opened. */
public final class Lessons {
    private final Document document;
    private final OpenAndSave openAndSave;
    private final ObjectProperty<Optional<Lesson>> current = new SimpleObjectProperty<>(Optional.empty());

    public Lessons(Document document, OpenAndSave openAndSave) {
        this.document = document;
        this.openAndSave = openAndSave;
        OnChange.run(this::close, document.opened());
    }

    public ObservableValue<Optional<Lesson>> current() {
        return current;
    }

    public void start(Lesson lesson) {
        openAndSave.openExample(lesson.file(), () -> {
            document.method().set(lesson.method());
            current.set(Optional.of(lesson));
        });
    }

    public void close() {
        // A lesson on one of our variants must not leave it in force.
        current.get()
                .filter(lesson -> lesson.method().equals(document.method().get()))
                .ifPresent(lesson -> document.method().set(Method.PAPER));
        current.set(Optional.empty());
    }
}
