package org.achci.ui.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.achci.figure.picture.Panel;
import org.achci.figure.walkthrough.Why;
import org.achci.problem.Instance;
import org.achci.scene.Side;
import org.achci.ui.canvas.Snapshot;

/**
 * What Compare shows at one moment.
 *
 * @param improving whether local search is running
 */
public record CompareSnapshot(Instance instance, Commentary commentary, boolean improving) implements Snapshot {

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
        Function<Side, Panel> panel = side -> new Panel(
                title.apply(side), false, commentary.tour(side).picture().apply(instance, count));
        if (!commentary.explained().isEmpty()) {
            return Stream.of(Side.values())
                    .map(side ->
                            Why.shownIn(panel.apply(side), commentary.tour(side).why()))
                    .toList();
        }
        return commentary.comparison().alone()
                ? List.of(panel.apply(Side.LEFT))
                : Panel.sideBySide(panel.apply(Side.LEFT), panel.apply(Side.RIGHT));
    }
}
