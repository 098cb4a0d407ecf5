package org.achci.figure.compose;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Picture;
import org.achci.figure.strip.StripLayout;
import org.achci.problem.Point;

/** Records where the parts of a figure were painted, to find the node or edge under the pointer. */
public record HitMap(List<Part> parts, Theme theme) {
    public static final int NONE = -1;
    /** How near to a node the pointer must be to point at it. */
    public static final double REACH = 12;

    private static final double EDGE_REACH = 24;

    /** One panel. Its strip lies directly under its map. */
    public record Part(Picture picture, Rectangle2D map, Viewport viewport, Optional<StripLayout> strip) {}

    /**
     * What lies under the pointer. The node and the edge are {@link #NONE} if there is none.
     *
     * @param edge an index into the panel's walk
     * @param onMap false on the strip, the close-up and the legend, where the pointer has no position in the plane
     */
    public record Spot(int panel, int node, int edge, boolean onMap) {}

    /** Returns what lies at a point of the figure.  */
    public Spot at(double x, double y) {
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
        if (!part.map().contains(x, y)) {
            return new Spot(panel, NONE, NONE, false);
        }
        OptionalInt node = part.viewport().nodeAt(picture.instance(), point, theme.px(REACH));
        OptionalInt edge = part.viewport().edgeAt(picture.instance(), picture.walk(), point, theme.px(EDGE_REACH));
        return new Spot(panel, node.orElse(NONE), edge.orElse(NONE), true);
    }
}
