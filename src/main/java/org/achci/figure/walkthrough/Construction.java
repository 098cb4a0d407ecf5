package org.achci.figure.walkthrough;

import java.util.List;
import java.util.function.IntFunction;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Result;

/**
 * One tour as it is built up, such as one direction of ACHCI.
 *
 * @param title empty if the method builds only one tour
 * @param backwards whether it grows from its end, so that a node waits for its children
 * @param partial gives the walk at the time when a given number of nodes, at least one, are still missing
 */
public record Construction(String title, Result result, boolean backwards, IntFunction<Tour> partial) {
    /** A tour that grows in its visiting order. */
    public static Construction inOrder(Result result) {
        Tour tour = result.tour();
        return new Construction("", result, false, missing -> tour.slice(0, Math.max(0, tour.size() - missing)));
    }

    /** Returns a panel for each tour that a run chooses between, grown to {@code count} nodes. */
    public static List<Panel> panelsOf(Walkthrough run, Instance drawn, int count) {
        String kept = run.kept().title();
        return run.constructions().stream()
                .map(each -> new Panel(
                        each.title + ": " + Numbers.grouped(each.result.cost()),
                        each.title.equals(kept) && count >= drawn.size(),
                        each.picture(drawn, count)))
                .toList();
    }

    /** Returns the picture of this tour when {@code count} nodes have been placed. */
    public Picture picture(Instance drawn, int count) {
        return count >= drawn.size()
                ? Picture.ofTour(drawn, result.tour())
                : Picture.ofSubtour(drawn, partial.apply(drawn.size() - count), backwards);
    }
}
