package org.achci.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/** Notes on latitudes and longitudes that are valid, but give a map that the user will not expect. */
final class PlaceNotes {
    private static final Point ZERO = new Point(0, 0);

    /**
     * The distance in degrees from 0, 0 to the nearest land. Places closer than this are made up, so one at 0, 0 among
     * them is no mistake.
     */
    private static final double OPEN_SEA = 5;

    private PlaceNotes() {}

    static List<String> on(Instance instance) {
        List<String> notes = new ArrayList<>();
        if (!(instance.geometry() instanceof Coordinates places)
                || !places.metric().geographic()) {
            return notes;
        }
        List<Point> others =
                places.positions().stream().filter(place -> !place.equals(ZERO)).toList();
        if (straddles(others)) {
            notes.add("The places lie on both sides of longitude 180, where the map is cut. The costs go the short way"
                    + " round, but the picture and the hull do not.");
        }
        return notes;
    }

    static List<String> doubts(Instance instance) {
        List<String> notes = new ArrayList<>();
        if (!(instance.geometry() instanceof Coordinates places)
                || !places.metric().geographic()) {
            return notes;
        }
        List<Point> others =
                places.positions().stream().filter(place -> !place.equals(ZERO)).toList();
        int[] zeros = IntStream.range(0, instance.size())
                .filter(node -> places.position(node).equals(ZERO))
                .toArray();
        if (zeros.length > 0 && farFromZero(others)) {
            notes.add(Line.quote(instance.label(zeros[0]))
                    + (zeros.length == 1 ? " is" : " and " + Numbers.count(zeros.length - 1, "other place") + " are")
                    + " at latitude 0, longitude 0, far from all the rest. A failed search for an address"
                    + " often gives that.");
        }
        return notes;
    }

    /**
     * Returns whether the places fit in half the globe only across longitude 180. Places all round the world must be
     * cut somewhere, and get no note.
     */
    private static boolean straddles(List<Point> places) {
        double[] longitudes = places.stream().mapToDouble(Point::x).sorted().toArray();
        return IntStream.range(1, longitudes.length)
                .anyMatch(at ->
                        longitudes[at] - longitudes[at - 1] > 180 && longitudes[at - 1] < 0 && longitudes[at] <= 180);
    }

    /** Returns whether 0, 0 is further from each place than half the width of the region that they cover. */
    private static boolean farFromZero(List<Point> places) {
        if (places.size() < 2) {
            return false;
        }
        Box box = Box.around(places);
        double far = Math.max(OPEN_SEA, Math.max(box.width(), box.height()) / 2);
        return places.stream().allMatch(place -> place.distanceTo(ZERO) > far);
    }
}
