package org.achci.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.scene.Scene;
import org.achci.ui.work.OnChange;

/**
 * The scene on show. Every change to it goes through here, and so does the news that anything else has changed, such as
 * a background result. The view models then all work out afresh what they need, so none has to know what happened.
 */
public final class CurrentScene {
    private final List<Runnable> followers = new ArrayList<>();
    private final LongProperty refreshes = new SimpleLongProperty();
    private Scene scene;
    private boolean refreshing;
    private boolean outdated;

    public CurrentScene(Scene first) {
        scene = first;
    }

    public Scene get() {
        return scene;
    }

    public void update(UnaryOperator<Scene> change) {
        Scene next = change.apply(scene);
        if (!next.equals(scene)) {
            set(next);
        }
    }

    /** Refreshes even if the scene is the same, since the history may have changed. */
    void set(Scene next) {
        scene = next;
        refresh();
    }

    /**
     * Adds a view model's refresh, and runs it. Followers run in the order in which they were added, so a later one may
     * read an earlier one. A follower that changes the scene starts the round again.
     */
    public void follow(Runnable follower) {
        followers.add(follower);
        refresh();
    }

    /** Runs the followers, and only then tells the views, which therefore never see a half-finished state. */
    public void refresh() {
        outdated = true;
        if (refreshing) {
            return;
        }
        refreshing = true;
        try {
            while (outdated) {
                outdated = false;
                for (int at = 0; at < followers.size() && !outdated; at++) {
                    followers.get(at).run();
                }
            }
        } finally {
            refreshing = false;
        }
        refreshes.set(refreshes.get() + 1);
    }

    public void afterEachRefresh(Runnable action) {
        OnChange.of(refreshes).run(action);
    }

    /** Returns a value that is read again after each refresh, and that tells its listeners if it then differs. */
    public <T> ObservableValue<T> watch(Supplier<T> value) {
        return refreshes.map(count -> value.get());
    }

    /** Returns a part of the scene as a property for a control. It has no state of its own. */
    public <T> ObjectProperty<T> part(Function<Scene, T> reader, BiFunction<Scene, T, Scene> writer) {
        return new SimpleObjectProperty<>() {
            {
                afterEachRefresh(this::fireValueChangedEvent);
            }

            @Override
            public T get() {
                return reader.apply(scene);
            }

            @Override
            public void set(T value) {
                update(before -> writer.apply(before, value));
            }
        };
    }
}
