package org.achci.ui.player;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.achci.figure.walkthrough.Walkthrough;

/**
 * The labelled sections and the marks along a timeline.
 *
 * @param marks positions to point out
 * @param parting the position at which the last change made the run part from the one before
 */
public record Ruler(List<Walkthrough.Section> sections, BitSet marks, OptionalInt parting) {}
