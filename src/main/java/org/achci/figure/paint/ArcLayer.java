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
    static int stride(Sheet sheet) {
        double room = Math.max(50, MOST_ARCS * sheet.viewport.width() * sheet.viewport.height() / 1e6);
        Precedence precedence = sheet.instance.precedence();
        double ends = Arrays.stream(sheet.visible)
                .map(node -> precedence.parentCount(node) + precedence.childCount(node))
                .sum();
        return (int) Math.max(1, Math.ceil(ends / 2 / room));
    }

    static void draw(Sheet sheet) {
        Precedence precedence = sheet.instance.precedence();
        int stride = stride(sheet);
        // By a hash of the arc alone, so that the same arcs stay while the view moves.
        List<Arc> arcs = precedence
                .arcs()
                .filter(arc -> (sheet.inView(arc.parent()) || sheet.inView(arc.child()))
                        && Math.floorMod((arc.hashCode() * 0x9E3779B1) >> 8, stride) == 0)
                .toList();
        boolean withHeads = arcs.size() <= MOST_WITH_HEADS && stride == 1;
        double strength = arcs.size() <= 15 ? 0.65 : withHeads ? 0.42 : 0.22;
        boolean onHeat = sheet.picture.marks(Mark.Heat.class).findAny().isPresent();
        sheet.g.setColor(sheet.palette.tint(sheet.palette.muted(), onHeat ? 0.9 : strength));
        sheet.g.setStroke(new BasicStroke((float) sheet.look.scale()));
        for (Arc arc : arcs) {
            if (withHeads) {
                sheet.arrow(sheet.at(arc.parent()), sheet.at(arc.child()), 9 * sheet.look.scale() * sheet.weight(0.65));
            } else {
                sheet.line(sheet.at(arc.parent()), sheet.at(arc.child()));
            }
        }

        sheet.g.setColor(sheet.palette.muted());
        sheet.g.setStroke(sheet.look.solid(1.5));
        sheet.picture.marks(Mark.Focus.class).map(Mark.Focus::node).forEach(node -> {
            precedence
                    .parents(node)
                    .forEach(parent -> sheet.arrow(sheet.at(parent), sheet.at(node), 11 * sheet.look.scale()));
            precedence
                    .children(node)
                    .forEach(child -> sheet.arrow(sheet.at(node), sheet.at(child), 11 * sheet.look.scale()));
        });
    }
}
