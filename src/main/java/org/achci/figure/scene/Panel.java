package org.achci.figure.scene;

import java.util.List;
import org.achci.figure.story.Narrator;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Direction;
import org.achci.solve.Trace;

/**
 * A picture under its title, which may be empty. A figure has one panel, or two side by side.
 *
 * @param winner whether it is marked as the one that is kept
 */
public record Panel(String title, boolean winner, Picture picture) {
    public static Panel of(Picture picture) {
        return new Panel("", false, picture);
    }

    /** Two tours, with the edges that they share receding. */
    public static List<Panel> sideBySide(Panel left, Panel right) {
        return List.of(
                left.showing(left.picture.beside(right.picture)), right.showing(right.picture.beside(left.picture)));
    }

    /** ACHCI's two directions, each grown to so many nodes. */
    public static List<Panel> directions(Instance instance, Trace trace, int count) {
        return List.of(
                direction(instance, trace, Direction.CCW, count), direction(instance, trace, Direction.CW, count));
    }

    public Panel showing(Picture other) {
        return new Panel(title, winner, other);
    }

    private static Panel direction(Instance instance, Trace trace, Direction direction, int count) {
        return new Panel(
                Narrator.directionTitle(trace.method(), direction) + ": "
                        + Numbers.grouped(trace.run(direction).cost()),
                direction == trace.chosen().direction() && count >= instance.size(),
                Picture.ofRun(instance, trace, direction, count));
    }
}
