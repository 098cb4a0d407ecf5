package org.achci.figure.paint;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.List;
import org.achci.figure.scene.Mark;
import org.achci.problem.Arc;
import org.achci.problem.Precedence;

/** The precedence arcs: thin and grey, and thinned out where they would hide the tour. */
final class ArcLayer {
    /** How many arcs fit a view of a million pixels. */
    private static final double MOST_ARCS = 180;

    private static final int MOST_WITH_HEADS = 80;

    private ArcLayer() {}

    /** One arc in so many is drawn. */
    static int stride(MapFrame map) {
        double room = Math.max(50, MOST_ARCS * map.viewport.width() * map.viewport.height() / 1e6);
        Precedence precedence = map.instance.precedence();
        double ends = Arrays.stream(map.visible)
                .map(node -> precedence.parentCount(node) + precedence.childCount(node))
                .sum();
        return (int) Math.max(1, Math.ceil(ends / 2 / room));
    }

    static void draw(MapFrame map) {
        Precedence precedence = map.instance.precedence();
        int stride = stride(map);
        // By a hash of the arc alone, so that the same arcs stay while the view moves.
        List<Arc> arcs = precedence
                .arcs()
                .filter(arc -> (map.inView(arc.parent()) || map.inView(arc.child()))
                        && Math.floorMod((arc.hashCode() * 0x9E3779B1) >> 8, stride) == 0)
                .toList();
        boolean withHeads = arcs.size() <= MOST_WITH_HEADS && stride == 1;
        double strength = arcs.size() <= 15 ? 0.65 : withHeads ? 0.42 : 0.22;
        boolean onHeat = map.picture.marks(Mark.Heat.class).findAny().isPresent();
        map.g.setColor(map.palette.tint(map.palette.muted(), onHeat ? 0.9 : strength));
        map.g.setStroke(new BasicStroke((float) map.theme.scale()));
        for (Arc arc : arcs) {
            if (withHeads) {
                map.arrow(map.at(arc.parent()), map.at(arc.child()), 9 * map.theme.scale() * map.weight(0.65));
            } else {
                map.line(map.at(arc.parent()), map.at(arc.child()));
            }
        }

        map.g.setColor(map.palette.muted());
        map.g.setStroke(map.theme.solid(1.5));
        map.picture.marks(Mark.Focus.class).map(Mark.Focus::node).forEach(node -> {
            precedence.parents(node).forEach(parent -> map.arrow(map.at(parent), map.at(node), 11 * map.theme.scale()));
            precedence.children(node).forEach(child -> map.arrow(map.at(node), map.at(child), 11 * map.theme.scale()));
        });
    }
}
