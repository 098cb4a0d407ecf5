package org.achci.ui.frame;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import org.achci.ui.work.Command;

/** The four tabs. */
public enum Page {
    STEPS("Steps", "The method, one step at a time"),
    COMPARE("Compare", "Two tours side by side"),
    EXPLORE("Explore", "What a move changes, and why"),
    EXPERIMENT("Experiment", "The paper's experiment");

    final String title;
    private final String description;

    Page(String title, String description) {
        this.title = title;
        this.description = description;
    }

    Command command(ObjectProperty<Page> current) {
        return Command.choice(title, current, this)
                .on(Integer.toString(List.of(values()).indexOf(this) + 1))
                .helped(description);
    }
}
