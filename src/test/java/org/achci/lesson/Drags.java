package org.achci.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.achci.method.Contest;
import org.achci.problem.Box;
import org.achci.problem.Point;
import org.achci.scene.Scene;
import org.achci.solve.Progress;

/** The spots of a grid to which a scene's only free node can be dragged to meet its goal. */
record Drags(Map<Spot, Facts> wins) {
    record Spot(int column, int row) {}

    /** The grid has so many cells across the nodes, each way. */
    private static final int CELLS = 20;

    /** It goes on for so many beyond them, since a node can be dragged off the side. */
    private static final int MARGIN = 4;

    static Drags of(SceneSpec spec) {
        Facts given = Facts.of(spec);
        List<Integer> free =
                Locks.allBut(given.instance(), spec.locks().nodes()).nodes();
        assertThat(free).as("the nodes that are not locked").hasSize(1);
        Box box = Box.around(given.instance().geometry().positions());
        Map<Spot, Facts> wins = new HashMap<>();
        for (int column = -MARGIN; column <= CELLS + MARGIN; column++) {
            for (int row = -MARGIN; row <= CELLS + MARGIN; row++) {
                Point to =
                        new Point(box.minX() + box.width() * column / CELLS, box.minY() + box.height() * row / CELLS);
                Scene now = Scene.of(spec.start().revision().moved(Map.of(free.get(0), to)))
                        .withChoice(given.choice());
                spec.locks().check(given.instance(), now.instance());
                Attempt attempt = Attempt.at(Contest.of(now.instance(), now.choice(), Progress.NONE));
                if (spec.obstacleIn(now).isEmpty() && spec.goal().orElseThrow().metBy(attempt)) {
                    wins.put(new Spot(column, row), new Facts(spec, now.instance(), now.choice()));
                }
            }
        }
        return new Drags(wins);
    }

    /** Whether some winning spot among the nodes has only winning spots round it, so that no careful aim is needed. */
    boolean roomy() {
        return wins.keySet().stream()
                .filter(spot -> Math.min(spot.column, spot.row) >= 0 && Math.max(spot.column, spot.row) <= CELLS)
                .anyMatch(spot -> IntStream.range(0, 9)
                        .allMatch(at -> wins.containsKey(new Spot(spot.column + at % 3 - 1, spot.row + at / 3 - 1))));
    }

    boolean always(Predicate<Facts> claim) {
        return !wins.isEmpty() && wins.values().stream().allMatch(claim);
    }

    long count(Predicate<Facts> kind) {
        return wins.values().stream().filter(kind).count();
    }
}
