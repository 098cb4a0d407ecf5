package org.achci.ui.canvas;

import java.util.function.Consumer;
import org.achci.problem.Point;

/**
 * A point on the map that can be clicked or dragged, other than a node.
 *
 * @param onDrag receives each point that the grip is dragged to. Its changes to the document are one step to undo.
 */
public record Grip(Point at, Runnable onClick, Consumer<Point> onDrag) {}
