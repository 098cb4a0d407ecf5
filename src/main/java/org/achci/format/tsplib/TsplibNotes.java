package org.achci.format.tsplib;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.achci.format.text.Numbers;
import org.achci.problem.Coordinates;

/** Notes on what a TSPLIB file says that reads well, but may not mean what we take it to. */
final class TsplibNotes {
    private static final Set<String> KEPT = Set.of("", "TSP", "ATSP", "SOP", "PDTSP", "TSPPD", "STSP");
    private static final Map<String, String> MEANINGS = Map.of(
            "PDTSPL",
            "last in, first out",
            "PDTSPF",
            "first in, first out",
            "TSPPDL",
            "last in, first out",
            "TSPPDF",
            "first in, first out",
            "OVRP",
            "no return to the depot",
            "HPP",
            "a path with free ends",
            "HCP",
            "only the listed edges",
            "VRPSPD",
            "amounts to pick up and deliver");

    private TsplibNotes() {}

    /** Whether the last two columns of a PICKUP_AND_DELIVERY_SECTION are nodes, rather than amounts. */
    static boolean pairsAreNodes(String type) {
        return KEPT.contains(type) || type.matches("(PDTSP|PDPTW|TSPPD).*");
    }

    static Optional<String> onType(String type) {
        return KEPT.contains(type)
                ? Optional.empty()
                : Optional.of("What TYPE " + type + " adds"
                        + Optional.ofNullable(MEANINGS.get(type))
                                .map(meaning -> " (" + meaning + ")")
                                .orElse("") + " is not used: one vehicle makes one closed tour.");
    }

    /** GEO takes any number for degrees.minutes. */
    static Optional<String> onGeo(List<Coordinates.Site> sites) {
        Optional<String> degrees = sites.stream()
                .filter(site -> Math.abs(site.x()) > 90 || Math.abs(site.y()) > 360)
                .findFirst()
                .map(
                        site -> "GEO reads " + Numbers.exact(site.x()) + " " + Numbers.exact(site.y())
                                + " as a latitude and a longitude, which is no place on Earth. For points on a plane, write EUC_2D.");
        return degrees.or(() -> sites.stream()
                .flatMap(site -> Stream.of(site.x(), site.y()))
                .filter(angle -> Math.abs(angle) % 1 > 0.60001)
                .findFirst()
                .map(angle -> "GEO reads degrees.minutes, but " + Numbers.exact(angle)
                        + " has more than 60 minutes. Decimal degrees belong in a table, under lat and lon."));
    }
}
