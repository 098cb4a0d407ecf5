package org.achci.ui.player;

import java.util.BitSet;
import java.util.List;
import org.achci.figure.story.Timeline;
import org.achci.solve.Direction;

/**
 * What is written along a timeline.
 *
 * @param marks positions to point out
 */
public record Ruler(List<Section> sections, BitSet marks) {
    public static final Ruler BLANK = new Ruler(List.of(), new BitSet());

    /** A stretch of positions under one name. */
    public record Section(String name, int from, int to) {}

    /** The parts of a run of ACHCI. */
    public static Ruler of(Timeline line, BitSet marks) {
        int first = line.start(Direction.CCW);
        int second = line.start(Direction.CW);
        // A tour that is built backwards is driven the other way, as its arrows show.
        String built = line.trace().method().backwards() ? "built " : "";
        return new Ruler(
                List.of(
                        new Section("hull", 0, first - 1),
                        new Section(built + Direction.CCW.words(), first, second - 1),
                        new Section(built + Direction.CW.words(), second, line.last() - 1),
                        new Section("choose", line.last(), line.last())),
                marks);
    }
}
