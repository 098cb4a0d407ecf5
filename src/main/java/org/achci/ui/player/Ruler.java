package org.achci.ui.player;

import java.util.BitSet;
import java.util.List;

/**
 * What is written along a timeline.
 *
 * @param marks positions to point out
 */
public record Ruler(List<Section> sections, BitSet marks) {
    public static final Ruler BLANK = new Ruler(List.of(), new BitSet());

    /** A stretch of positions under one name. */
    public record Section(String name, int from, int to) {}
}
