package org.achci.figure.task;

import java.util.List;

/**
 * One numbered part of a worksheet: what to do, and the tables to fill in.
 *
 * @param text one paragraph to a line
 * @param reasoning the key's answer to a question that takes a few sentences. The sheet has room for them. It is empty
 *     if there is no such question.
 */
public record Task(String heading, String text, List<Grid> grids, String reasoning) {
    public Task(String heading, String text, Grid... grids) {
        this(heading, text, List.of(grids), "");
    }
}
