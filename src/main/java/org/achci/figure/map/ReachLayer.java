package org.achci.figure.map;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.LegendKey;
import org.achci.figure.picture.Mark;
import org.achci.problem.Point;

/** The ellipses within which a node would score better than the one that goes in. They grow with the step's animation. */
final class ReachLayer {
    /** An ellipse that is thinner than this many pixels would be hidden by its own edge. */
    private static final double THINNEST = 1.5;

    private ReachLayer() {}

    static void draw(MapFrame map) {
        if (!map.display.has(Detail.REACH)) {
            return;
        }
        map.picture.mark(Mark.Reach.class).ifPresent(reach -> {
            List<Shape> shapes = new ArrayList<>();
            List<Shape> chosen = new ArrayList<>();
            reach.ovals().get().forEach(oval -> shape(map, oval).ifPresent((oval.chosen() ? chosen : shapes)::add));
            // All the fills come first, so that none covers another ellipse's outline.
            map.pen.fillRoughly(map.palette.tint(map.palette.accent(), 0.07), shapes);
            map.pen.fillRoughly(map.palette.tint(map.palette.accent(), 0.16), chosen);
            map.pen.solid(map.palette.faint(map.palette.accent()), 0.7);
            shapes.forEach(map.g::draw);
            map.pen.solid(map.palette.faded(map.palette.accent(), 0.85), 1.5);
            chosen.forEach(map.g::draw);
            map.legend.add(LegendKey.REACH);
        });
    }

    private static Optional<Shape> shape(MapFrame map, Mark.Reach.Oval oval) {
        Point from = map.viewport.toScreen(map.instance.position(oval.from()));
        Point to = map.viewport.toScreen(map.instance.position(oval.to()));
        double focus = from.distanceTo(to) / 2;
        double full = oval.wayRound(map.instance) * map.viewport.scale() / 2;
        double along = focus + (full - focus) * map.picture.animation().appeared();
        double across = Math.sqrt(along * along - focus * focus);
        // Rounded costs can leave an ellipse shorter than its edge, and then this is NaN.
        if (!(across >= THINNEST && Double.isFinite(across))) {
            return Optional.empty();
        }
        Point middle = from.towards(to, 0.5);
        AffineTransform place = AffineTransform.getTranslateInstance(middle.x(), middle.y());
        place.rotate(to.x() - from.x(), to.y() - from.y());
        return Optional.of(place.createTransformedShape(new Ellipse2D.Double(-along, -across, 2 * along, 2 * across)));
    }
}
