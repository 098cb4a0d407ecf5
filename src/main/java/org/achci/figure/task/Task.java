package org.achci.figure.task;

import java.util.List;
import java.util.Optional;

/**
 * One numbered part of a worksheet: what to do, and the tables to fill in. All that the sheet prints of it is the same
 * for every student of a class, apart from what is given, so that it tells nothing of an earlier answer.
 *
 * @param text one paragraph to a line
 * @param workingSpaces the space for the working, which comes before the tables
 * @param reasoning the key's answer to a question that takes a few sentences. The sheet has room for them. It is empty
 *     if there is no such question.
 * @param shortAnswer empty if the task only gives something
 */
public record Task(
        String heading,
        String text,
        List<WorkingSpace> workingSpaces,
        List<TaskTable> grids,
        String reasoning,
        Optional<ShortAnswer> shortAnswer) {
    /**
     * Ruled lines to work on.
     *
     * @param lines how many there are, besides that of the caption
     * @param worked what the key prints in their place, if anything
     */
    public record WorkingSpace(String caption, int lines, String worked) {}

    /**
     * A task's answers in a few short lines, for the table that a class is marked from.
     *
     * @param form says in the column's title how the lines are to be read, if that is not plain
     */
    public record ShortAnswer(String form, List<String> lines) {}

    public Task(String heading, String text, TaskTable... grids) {
        this(heading, text, List.of(), List.of(grids), "", Optional.empty());
    }

    public Task withWorkingSpace(List<WorkingSpace> space) {
        return new Task(heading, text, space, grids, reasoning, shortAnswer);
    }

    public Task withReasoning(String answer) {
        return new Task(heading, text, workingSpaces, grids, answer, shortAnswer);
    }

    public Task withShortAnswer(String form, List<String> lines) {
        return new Task(heading, text, workingSpaces, grids, reasoning, Optional.of(new ShortAnswer(form, lines)));
    }
}
