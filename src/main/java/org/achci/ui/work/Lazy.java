package org.achci.ui.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is created on first use, so that start-up does not wait for it. Any thread may ask for it. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private @Nullable T made;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public synchronized T get() {
        if (made == null) {
            made = maker.get();
        }
        return made;
    }
}
