package org.achci.ui.canvas;

import org.achci.presenter.Presenter;

/** The view model behind a canvas: what it shows, and what the pointer can do there. */
public interface CanvasModel {
    /** Returns the presenter of what the tab shows at this moment. */
    Presenter presenter();

    /** Whether the view has controls above the canvas that stand for the panels' titles. */
    default boolean hasOwnTitles() {
        return false;
    }

    default ClickHandler clicks() {
        return new ClickHandler() {};
    }

    /** Whether the user has to click nodes, in which case even an unreadable map must stay visible. */
    default boolean needsMap() {
        return false;
    }
}
