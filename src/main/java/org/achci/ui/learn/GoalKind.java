package org.achci.ui.learn;

import java.util.Optional;
import java.util.stream.Stream;
import org.achci.lesson.Goal;
import org.achci.lesson.file.GoalText;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** The goals that a lecturer chooses from. Each may need a number or a node. */
enum GoalKind {
    NONE("No goal", ""),
    PREDICT("Predict steps correctly", "How many"),
    FIRST("Make a node go in first", "Node"),
    KEEPS_CCW("Make counter-clockwise win", ""),
    KEEPS_CW("Make clockwise win", ""),
    COST_BELOW("Bring the cost below…", "Cost"),
    COST_ABOVE("Bring the cost above…", "Cost"),
    RATIO_BELOW("Bring the cost ratio below…", "Ratio"),
    RATIO_ABOVE("Bring the cost ratio above…", "Ratio"),
    OWN("Click out any tour", ""),
    OWN_BELOW("Click out a tour below…", "Cost"),
    OWN_ABOVE("Click out a tour above…", "Cost");

    private final String title;
    private final String needs;

    GoalKind(String title, String needs) {
        this.title = title;
        this.needs = needs;
    }

    String title() {
        return title;
    }

    /** The caption of the value that it needs, or an empty string. */
    String needs() {
        return needs;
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
        return Optional.of(spelling())
                .filter(words -> this != NONE)
                .map(words -> GoalText.read(words + (needs.isEmpty() ? "" : " " + value.strip()), instance));
    }

    static GoalKind of(Optional<Goal> goal) {
        String text = goal.map(GoalText::of).orElse("");
        return Stream.of(values())
                .filter(kind ->
                        kind.needs.isEmpty() ? text.equals(kind.spelling()) : text.startsWith(kind.spelling() + " "))
                .findFirst()
                .orElseThrow();
    }

    static String valueIn(Optional<Goal> goal) {
        return goal.map(GoalText::of)
                .orElse("")
                .substring(of(goal).spelling().length())
                .strip();
    }

    private String spelling() {
        return switch (this) {
            case NONE -> "";
            case PREDICT -> "predict";
            case FIRST -> "first";
            case KEEPS_CCW -> "keeps ccw";
            case KEEPS_CW -> "keeps cw";
            case COST_BELOW -> "cost <";
            case COST_ABOVE -> "cost >";
            case RATIO_BELOW -> "cost-ratio <";
            case RATIO_ABOVE -> "cost-ratio >";
            case OWN -> "own-tour";
            case OWN_BELOW -> "own-tour <";
            case OWN_ABOVE -> "own-tour >";
        };
    }
}
