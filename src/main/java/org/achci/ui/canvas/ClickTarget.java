package org.achci.ui.canvas;

import org.achci.problem.Point;

/** A point on the map that can be clicked, other than a node. */
public record ClickTarget(Point at, Runnable onClick) {}
