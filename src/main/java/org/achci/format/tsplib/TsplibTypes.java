package org.achci.format.tsplib;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.achci.format.text.Numbers;
import org.achci.problem.Coordinates;

/** What a TSPLIB file's TYPE and EDGE_WEIGHT_TYPE imply, beyond what is read. */
final class TsplibTypes {
    private static final Set<String> FULLY_SUPPORTED = Set.of("", "TSP", "ATSP", "SOP", "PDTSP", "TSPPD", "STSP");

    private TsplibTypes() {}

    /**
     * Returns whether, under this TYPE, the last two columns of a PICKUP_AND_DELIVERY_SECTION are nodes rather than
     * amounts.
     */
    static boolean pairsAreNodes(String type) {
        return FULLY_SUPPORTED.contains(type) || type.matches("(PDTSP|PDPTW|TSPPD).*");
    }

    /**
     * Returns whether this TYPE is a tour or vehicle routing problem, whose layout the reader knows. An error in such a
     * file is then the file's fault, and not a sign of an unsupported format.
     */
    static boolean isKnown(String type) {
        return pairsAreNodes(type) || type.matches("TSPTW|HPP|HCP|.*VRP.*");
    }

    /** Returns whether a file of this TYPE pairs its nodes, as PDTSP and DARP do. */
    static boolean promisesPairs(String type) {
        return type.matches("(PDTSP|PDP|TSPPD|DARP|TSP-?PC).*");
    }

    /** Names the rules of a TYPE that are not applied here, if it has any. */
    static Optional<String> rulesOf(String type) {
        String rules = switch (type) {
            case "PDTSPL", "TSPPDL" -> "LIFO loading (last in, first out)";
            case "PDTSPF", "TSPPDF" -> "FIFO loading (first in, first out)";
            case "TSPTW", "PDPTW" -> "time windows";
            case "OVRP" -> "routes that do not return to the depot";
            case "HPP" -> "a path with free ends";
            case "HCP" -> "the allowed edges";
            case "VRPSPD" -> "amounts to pick up and deliver";
            case "CVRP" -> "further vehicles";
            default -> "what TYPE " + type + " adds";
        };
        return FULLY_SUPPORTED.contains(type) ? Optional.empty() : Optional.of(rules);
    }

    /** Returns a note if the coordinates do not look like degrees.minutes, since the GEO metric accepts any number. */
    static Optional<String> onGeo(List<Coordinates.Site> sites) {
        return sites.stream()
                .filter(site -> !isAngle(site.x(), 90) || !isAngle(site.y(), 360))
                .findFirst()
                .map(site -> "GEO reads a latitude and a longitude as degrees.minutes, which "
                        + Numbers.exact(site.x()) + " " + Numbers.exact(site.y())
                        + " cannot be. For a plane, write EUC_2D. Decimal degrees belong in a table, under lat"
                        + " and lon.");
    }

    private static boolean isAngle(double angle, int limit) {
        return Math.abs(angle) <= limit && Math.abs(angle) % 1 <= 0.60001;
    }
}
