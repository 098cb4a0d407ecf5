package org.achci.ui.compare;

import java.util.List;
import java.util.function.Function;
import org.achci.figure.picture.Panel;
import org.achci.marking.MarkedTour;
import org.achci.problem.Instance;
import org.achci.scene.Side;
import org.achci.scene.compare.Commentary;
import org.achci.ui.canvas.Snapshot;

/**
 * What Compare shows at one moment.
 *
 * @param marks a row for each opened file, or none while they are being marked
 */
public record CompareSnapshot(Instance instance, Commentary commentary, List<MarkedTour> marks) implements Snapshot {

    /** How many nodes each tour has placed. */
    public int placed() {
        return instance.size() - commentary.comparison().unplaced();
    }

    @Override
    public List<Panel> panels() {
        return panels(placed(), side -> "");
    }

    /** Returns the tours, each grown to {@code count} nodes and under its title. */
    public List<Panel> panels(int count, Function<Side, String> title) {
        return commentary.panels(instance, count, title);
    }
}
