package org.achci.figure.scene;

/** How a node stands to the subtour, which decides how it is filled. */
public enum Presence {
    /** Solid. */
    INSERTED,
    /** Hollow. */
    READY,
    /** Hollow and faint. */
    WAITING
}
