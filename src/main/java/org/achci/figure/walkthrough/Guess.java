package org.achci.figure.walkthrough;

import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Picture;
import org.achci.problem.Costs;
import org.achci.problem.Instance;
import org.achci.solve.Insertion;

/** A learner's node, and its edge of the subtour. Either may still be missing. */
public record Guess(int node, int edge) {
    public static final int MISSING = -1;
    public static final Guess NONE = new Guess(MISSING, MISSING);

    /** Adds the guess to a picture of the subtour: the node as a star, and the triangle that it would make. */
    public Picture drawnOn(Picture subtour, Mark.Triangle.Kind kind) {
        Instance instance = subtour.instance();
        if (node == MISSING) {
            return subtour;
        }
        Picture picked = subtour.with(Mark.Named.goingIn(instance, node));
        if (edge == MISSING) {
            return picked;
        }
        int from = subtour.walk().node(edge);
        int to = subtour.walk().node(edge + 1);
        Costs costs = instance.costs();
        Insertion insertion = new Insertion(
                node, from, to, costs.between(from, node), costs.between(node, to), costs.between(from, to));
        Mark triangle = new Mark.Triangle(kind, insertion, edge);
        return picked.with(triangle, Mark.Named.mentioned(instance, from), Mark.Named.mentioned(instance, to));
    }
}
