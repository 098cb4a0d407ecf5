package org.achci.figure.export;

import java.util.List;
import org.achci.figure.picture.Mark;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Candidates;
import org.jspecify.annotations.Nullable;

/**
 * What a web page's script knows of one step, apart from its pictures. It is written as JSON, under the names of these
 * components. Every table and verdict is worked out here, so the script has nothing to solve.
 *
 * @param picture the picture in words
 */
record PageStep(
        String picture, @Nullable Table table, @Nullable Quiz quiz) {
    private static final int MOST_ROWS = 100;

    /** The first rows of the candidates, and how many more there are. */
    record Table(List<Candidates.Column> columns, List<Candidates.Row> rows, int more) {
        static Table of(Candidates all) {
            int count = Math.min(MOST_ROWS, all.rows().size());
            return new Table(
                    all.columns(),
                    List.copyOf(all.rows().subList(0, count)),
                    all.rows().size() - count);
        }
    }

    /**
     * A question of Predict. The node is asked for first, and the edge only if that was the method's own node: a verdict
     * on every pair of the two would make the page many times as large.
     *
     * @param picture the picture of the question in words
     * @param node the method's node, after which one of the {@code edges} is asked for if there are any
     * @param bounds the parent of that node, which is named once the node has been found
     */
    record Quiz(
            String where,
            String prompt,
            String hint,
            String picture,
            int node,
            List<Mark.Named> bounds,
            List<Option> nodes,
            List<Option> edges) {}

    /**
     * One possible answer, with its verdict.
     *
     * @param at its node, or the two ends of its edge
     */
    record Option(String text, List<Integer> at, Answer.Kind kind, String reason) {}
}
