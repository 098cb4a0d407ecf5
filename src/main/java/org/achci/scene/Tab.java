package org.achci.scene;

/** The four tabs. */
public enum Tab {
    STEPS("Steps", "The method, one step at a time"),
    COMPARE("Compare", "Two tours side by side"),
    EXPLORE("Explore", "What a move changes, and why"),
    EXPERIMENT("Experiment", "The paper's experiment");

    private final String title;
    private final String description;

    Tab(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }
}
