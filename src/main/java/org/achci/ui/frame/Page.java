package org.achci.ui.frame;

import java.util.List;

/** The three tabs. */
public enum Page {
    STEPS("Steps", "ACHCI, one step at a time"),
    COMPARE("Compare", "Two tours side by side, and the cost-ratio histogram"),
    EXPERIMENT("Experiment", "The paper's experiment on a whole suite");

    final String title;
    final String description;

    Page(String title, String description) {
        this.title = title;
        this.description = description;
    }

    /** The digit that opens it. */
    int key() {
        return List.of(values()).indexOf(this) + 1;
    }
}
