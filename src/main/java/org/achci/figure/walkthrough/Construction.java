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
 * @param title empty where the method builds only one
 * @param backwards whether it grows from its end, so that a node waits for its children
 * @param partial the walk while so many nodes are still missing, which is at least one
 */
public record Construction(String title, Result result, boolean backwards, IntFunction<Tour> partial) {
    /** A tour that grows in its visiting order. */
    public static Construction inOrder(Result result) {
        Tour tour = result.tour();
        return new Construction("", result, false, missing -> tour.slice(0, Math.max(0, tour.size() - missing)));
    }

    /** The tours that a run chooses between, each grown to so many nodes. */
    public static List<Panel> panelsOf(Walkthrough run, Instance drawn, int count) {
        String kept = run.kept().title();
        return run.constructions().stream()
                .map(each -> new Panel(
                        each.title + ": " + Numbers.grouped(each.result.cost()),
                        each.title.equals(kept) && count >= drawn.size(),
                        each.picture(drawn, count)))
                .toList();
    }

    /** Its picture once so many nodes are placed. */
    public Picture picture(Instance drawn, int count) {
        return count >= drawn.size()
                ? Picture.ofTour(drawn, result.tour())
                : Picture.ofSubtour(drawn, partial.apply(drawn.size() - count), backwards);
    }
}
