package org.achci.format.routing;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.Arc;

/**
 * Reads Cordeau's dial-a-ride files: a line "vehicles n duration capacity ride", and then a row for each stop from id
 * 0. With m requests, stop i is the parent of stop i + m.
 */
public final class Cordeau implements Format {
    private static final String FORM = "id x y service load ready due";

    @Override
    public boolean recognises(TextFile text) {
        List<Line> head = text.head();
        return head.size() > 1
                && head.get(0).hasNumbers(5)
                && head.get(1).hasNumbers(7)
                && head.get(1).fields().get(0).equals("0");
    }

    @Override
    public Parsed read(TextFile text) throws IOException {
        Line first = text.head().get(0);
        long count = first.count(1, "count");
        StopRows rows = new StopRows(text, FORM, first, line -> false);
        List<StopRows.Stop> stops = rows.stops;
        if (stops.size() % 2 == 0
                && stops.get(stops.size() - 1).place().equals(stops.get(0).place())) {
            stops.remove(stops.size() - 1);
        }
        int requests = stops.size() / 2;
        if (stops.size() % 2 == 0 || (count != requests && count != 2L * requests)) {
            throw first.error("the count says " + count + " stops or requests, but " + (stops.size() - 1)
                    + " stops follow the depot");
        }
        for (int node = 1; node < stops.size(); node++) {
            StopRows.Stop stop = stops.get(node);
            if (stop.get("id") != node) {
                throw stop.line().error("expected the id " + node + ", since the ids say which stops are a pair");
            }
            if (node > requests
                    && stop.get("load") != -stops.get(node - requests).get("load")) {
                throw stop.line()
                        .error("this delivery does not unload what its pickup " + (node - requests) + " loads");
            }
        }
        List<String> unchecked = rows.rules(first.value(0, "number of vehicles"));
        unchecked.addAll(List.of("ride times", "the route's duration"));
        return rows.withLoads(
                rows.cloud(text.stem())
                        .constrainedBy(
                                0, IntStream.rangeClosed(1, requests).mapToObj(node -> new Arc(node, node + requests))),
                "Cordeau's dial-a-ride",
                first.value(3, "capacity"),
                unchecked);
    }
}
