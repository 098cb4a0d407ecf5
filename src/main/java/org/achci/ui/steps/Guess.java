package org.achci.ui.steps;

import org.achci.figure.scene.InsertionPicture;

/** A learner's node, and its edge of the subtour. Either may still be missing. */
public record Guess(int node, int edge) {
    static final int MISSING = InsertionPicture.NONE;
    static final Guess NONE = new Guess(MISSING, MISSING);

    boolean whole() {
        return node != MISSING && edge != MISSING;
    }
}
