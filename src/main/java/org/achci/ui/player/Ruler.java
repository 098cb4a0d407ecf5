package org.achci.ui.player;

import java.util.BitSet;
import java.util.List;
import org.achci.figure.walkthrough.Walkthrough;

/**
 * The labelled sections and the marks along a timeline.
 *
 * @param marks positions to point out
 */
public record Ruler(List<Walkthrough.Section> sections, BitSet marks) {}
