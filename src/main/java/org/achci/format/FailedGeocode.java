package org.achci.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.problem.Box;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Point;

/** Finds places at latitude 0 and longitude 0, where a failed search for an address puts them. */
final class FailedGeocode {
    private static final Point ZERO = new Point(0, 0);
    /**
     * The distance in degrees from 0, 0 to the nearest land. Places closer than this are made up, so one at 0, 0 among
     * them is no mistake.
     */
    private static final double OPEN_SEA = 5;

    private FailedGeocode() {}

    static Optional<String> doubt(Instance instance) {
        if (!(instance.geometry() instanceof Coordinates places)
                || !places.metric().geographic()) {
            return Optional.empty();
        }
        List<Point> all =
                IntStream.range(0, places.size()).mapToObj(places::stated).toList();
        List<Point> others = all.stream().filter(place -> !place.equals(ZERO)).toList();
        int more = all.size() - others.size() - 1;
        if (more < 0 || !farFromZero(others)) {
            return Optional.empty();
        }
        return Optional.of(Line.quote(instance.label(all.indexOf(ZERO)))
                + (more == 0 ? " is" : " and " + Numbers.count(more, "other place") + " are")
                + " at latitude 0, longitude 0, far from all the rest. A failed search for an address often"
                + " gives that.");
    }

    /** Places in whole degrees may be made up, so 0, 0 must also be further from each than half the width of their region. */
    private static boolean farFromZero(List<Point> places) {
        if (places.size() < 2) {
            return false;
        }
        Box box = Box.around(places);
        boolean whole = places.stream().allMatch(place -> place.x() % 1 == 0 && place.y() % 1 == 0);
        double far = Math.max(OPEN_SEA, whole ? Math.max(box.width(), box.height()) / 2 : 0);
        return places.stream().allMatch(place -> place.distanceTo(ZERO) > far);
    }
}
