package org.achci.ui.work;

import javafx.beans.property.SimpleLongProperty;

/** An observable that tells its listeners that a model has changed, without saying how. */
public final class Signal extends SimpleLongProperty {
    public void fire() {
        set(get() + 1);
    }
}
