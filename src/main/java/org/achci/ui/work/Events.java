package org.achci.ui.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A stream of typed events, for the UI thread. Unlike a property, it also reports the same value twice. */
public final class Events<T> {
    private final List<Consumer<T>> subscribers = new ArrayList<>();

    public void subscribe(Consumer<T> subscriber) {
        subscribers.add(subscriber);
    }

    public void fire(T event) {
        List.copyOf(subscribers).forEach(subscriber -> subscriber.accept(event));
    }
}
