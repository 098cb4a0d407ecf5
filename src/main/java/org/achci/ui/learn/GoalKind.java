package org.achci.ui.learn;

import java.util.Optional;
import java.util.stream.Stream;
import org.achci.lesson.Goal;
import org.achci.lesson.file.GoalText;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** The goals that a lecturer chooses from. Each may need a number or a node. */
enum GoalKind {
    NONE("", "No goal", ""),
    PREDICT("predict", "Predict steps correctly", "How many"),
    FIRST("first", "Make a node go in first", "Node"),
    KEEPS_CCW("keeps ccw", "Make counter-clockwise win", ""),
    KEEPS_CW("keeps cw", "Make clockwise win", ""),
    COST_BELOW("cost <", "Bring the cost below…", "Cost"),
    COST_ABOVE("cost >", "Bring the cost above…", "Cost"),
    RATIO_BELOW("cost-ratio <", "Bring the cost ratio below…", "Ratio"),
    RATIO_ABOVE("cost-ratio >", "Bring the cost ratio above…", "Ratio"),
    OWN("own-tour", "Click out any tour", ""),
    OWN_BELOW("own-tour <", "Click out a tour below…", "Cost"),
    OWN_ABOVE("own-tour >", "Click out a tour above…", "Cost");

    private final String spelling;
    final String title;

    /** The caption of the value that it needs, or an empty string. */
    final String needs;

    GoalKind(String spelling, String title, String needs) {
        this.spelling = spelling;
        this.title = title;
        this.needs = needs;
    }

    /**
     * Makes the goal.
     *
     * @throws InputException if the value does not suit it
     */
    Optional<Goal> with(String value, Instance instance) {
        if (!needs.isEmpty() && value.isBlank()) {
            throw new InputException("the goal needs " + (this == FIRST ? "a node" : "a number"));
        }
        String text = needs.isEmpty() ? spelling : spelling + " " + value.strip();
        return this == NONE ? Optional.empty() : Optional.of(GoalText.read(text, instance));
    }

    static GoalKind of(Optional<Goal> goal) {
        String text = goal.map(GoalText::of).orElse("");
        return Stream.of(values())
                .filter(kind ->
                        kind.needs.isEmpty() ? text.equals(kind.spelling) : text.startsWith(kind.spelling + " "))
                .findFirst()
                .orElseThrow();
    }

    static String valueIn(Optional<Goal> goal) {
        return goal.map(GoalText::of)
                .orElse("")
                .substring(of(goal).spelling.length())
                .strip();
    }
}
