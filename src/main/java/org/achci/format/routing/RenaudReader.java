package org.achci.format.routing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.achci.format.text.Found;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Text;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Metric;
import org.achci.problem.Point;

/** Gathers the rows of a {@link Renaud} file, and pairs them. */
final class RenaudReader {
    private record Stop(Line line, boolean pickup, long partner) {}

    private final List<Point> points = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean ended;

    private RenaudReader() {}

    static Found.Nodes read(Text text) throws IOException {
        Line first = text.head().get(0);
        long count = first.blame(() -> Numbers.parseWhole(first.text(), "count"));
        first.check(() -> Coordinates.requireWithinLimit(count));
        RenaudReader reader = new RenaudReader();
        text.visit(line -> line.number() == first.number() || reader.take(line));
        if (reader.points.size() != count) {
            throw first.error("the count says " + count + " nodes, but " + reader.points.size() + " follow");
        }
        Instance cloud = Instance.cloud(text.stem(), Coordinates.of(Metric.EUC_2D, reader.points));
        return new Found.Nodes(cloud.constrainedBy(0, reader.arcs().stream()), reader.notes);
    }

    private boolean take(Line line) {
        if (ended) {
            notes.add("Not used: everything after -999, from line " + line.number() + ".");
            return false;
        }
        ended = line.text().equals("-999");
        if (!ended) {
            Coordinates.requireWithinLimit(points.size() + 1L);
            List<String> fields = line.fields(points.isEmpty() ? "id x y" : "id x y type partner");
            if (!points.isEmpty()) {
                long type = Numbers.parseWhole(fields.get(3), "type");
                if (type > 1) {
                    throw line.error("the type is " + type + ", but must be 0 for a pickup or 1 for a delivery");
                }
                stops.add(new Stop(line, type == 0, Numbers.parseWhole(fields.get(4), "partner")));
            }
            points.add(
                    new Point(Numbers.parse(fields.get(1), "coordinate"), Numbers.parse(fields.get(2), "coordinate")));
        }
        return true;
    }

    /** Stop s is node s + 1, which the file calls s + 2. */
    private List<Arc> arcs() {
        List<Arc> arcs = new ArrayList<>();
        for (int s = 0; s < stops.size(); s++) {
            Stop stop = stops.get(s);
            if (stop.partner() < 2 || stop.partner() > points.size()) {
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
