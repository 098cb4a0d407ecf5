package org.achci.format.routing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;

/**
 * Reads the pickup and delivery files of Renaud and of Dumitrescu: a count, the depot as "id x y", rows of "id x y type
 * partner", and -999. The id column is wrong in many of these files, so nodes are identified by their position instead.
 */
public final class Renaud implements Format {
    private static final String END = "-999";

    private record Stop(Line line, boolean pickup, long partner) {}

    @Override
    public boolean recognises(TextFile text) {
        List<Line> head = text.head();
        return head.size() > 2
                && Numbers.isDigits(head.get(0).text())
                && head.get(1).hasNumbers(3)
                && (head.get(2).fields().size() > 3 || head.get(2).text().equals(END));
    }

    @Override
    public Parsed read(TextFile text) throws IOException {
        Line first = text.head().get(0);
        long count = first.count(0, "count");
        first.check(() -> Coordinates.requireWithinLimit(count));
        List<Point> points = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        AtomicBoolean ended = new AtomicBoolean();
        text.visit(line -> {
            if (ended.getAndSet(line.text().equals(END))) {
                notes.add("Not used: everything after -999, from line " + line.number() + ".");
            } else if (!ended.get() && line.number() > first.number()) {
                readRow(line, points, stops);
            }
            return notes.isEmpty();
        });
        if (points.size() != count) {
            throw first.error("the count says " + count + " nodes, but " + points.size() + " follow");
        }
        Instance cloud = Instance.cloud(text.stem(), Coordinates.of(Metric.EUC_2D, points));
        return new Parsed.Nodes(cloud.constrainedBy(0, arcs(stops).stream()), notes, List.of(), List.of());
    }

    /** Adds a row's point and, unless the row is the depot's, its stop. */
    private static void readRow(Line line, List<Point> points, List<Stop> stops) {
        Coordinates.requireWithinLimit(points.size() + 1L);
        List<String> fields = line.fields(points.isEmpty() ? "id x y" : "id x y type partner");
        if (!points.isEmpty()) {
            long type = Numbers.parseWhole(fields.get(3), "type");
            if (type > 1) {
                throw line.error("the type is " + type + ", but must be 0 for a pickup or 1 for a delivery");
            }
            stops.add(new Stop(line, type == 0, Numbers.parseWhole(fields.get(4), "partner")));
        }
        points.add(new Point(Numbers.parse(fields.get(1), "coordinate"), Numbers.parse(fields.get(2), "coordinate")));
    }

    /** Pairs the stops. The stop at index s is node s + 1, and the file's partner column calls it s + 2. */
    private static List<Arc> arcs(List<Stop> stops) {
        List<Arc> arcs = new ArrayList<>();
        for (int s = 0; s < stops.size(); s++) {
            Stop stop = stops.get(s);
            if (stop.partner() < 2 || stop.partner() > stops.size() + 1) {
                throw stop.line()
                        .error("the partner " + stop.partner() + " is not a pickup or delivery of the instance");
            }
            Stop partner = stops.get((int) stop.partner() - 2);
            if (partner.pickup() == stop.pickup() || partner.partner() != s + 2) {
                throw stop.line()
                        .error("the partner " + stop.partner() + " is not a " + (stop.pickup() ? "delivery" : "pickup")
                                + " that names node " + (s + 2) + " back");
            }
            if (stop.pickup()) {
                arcs.add(new Arc(s + 1, (int) stop.partner() - 1));
            }
        }
        return arcs;
    }
}
