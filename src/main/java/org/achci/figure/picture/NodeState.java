package org.achci.figure.picture;

/** Whether a node is in the subtour, which decides how it is filled. */
public enum NodeState {
    /** In the subtour. It is drawn solid. */
    INSERTED,
    /** Not in the subtour, but allowed to go in. It is drawn hollow. */
    READY,
    /** Waiting for another node to go in first. It is drawn hollow, with a dotted outline. */
    WAITING
}
