package org.achci.figure.paint;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.achci.figure.scene.Picture;
import org.achci.problem.Point;

/** Where the parts of a figure went when it was painted, so that the pointer finds what the user sees. */
public record HitMap(List<Part> parts, Theme theme) {
    public static final int NONE = -1;
    private static final double REACH = 12;

    /**
     * One panel.
     *
     * @param inset the close-up, from the map's corner
     * @param strip lies right under the map
     */
    public record Part(
            Picture picture,
            Rectangle2D map,
            Viewport viewport,
            Optional<Rectangle2D> inset,
            Optional<StripLayout> strip) {}

    /**
     * What lies under the pointer.
     *
     * @param edge of the panel's walk
     * @param onMap false on the strip, the close-up and the legend, where a point is no place in the plane
     */
    public record Spot(int panel, int node, int edge, boolean onMap) {}

    /** Looks for an edge up to so many pixels away. */
    public Spot at(double x, double y, double edgeReach) {
        int panel = x >= parts.get(0).map().getMaxX() ? parts.size() - 1 : 0;
        Part part = parts.get(panel);
        Picture picture = part.picture();
        Point point = new Point(x - part.map().getX(), y - part.map().getY());
        if (y >= part.map().getMaxY() && part.strip().isPresent()) {
            Point onStrip = point.plus(0, -part.map().getHeight());
            StripLayout strip = part.strip().get();
            int node = strip.nodeAt(onStrip).orElse(NONE);
            return new Spot(panel, node, strip.edgeAt(onStrip).orElse(NONE), false);
        }
        boolean onInset = part.inset().stream().anyMatch(inset -> inset.contains(point.x(), point.y()));
        if (onInset || !part.map().contains(x, y)) {
            return new Spot(panel, NONE, NONE, false);
        }
        OptionalInt node = part.viewport().nodeAt(picture.instance(), point, theme.px(REACH));
        OptionalInt edge = part.viewport().edgeAt(picture.instance(), picture.walk(), point, theme.px(edgeReach));
        return new Spot(panel, node.orElse(NONE), edge.orElse(NONE), true);
    }
}
