package org.achci.format.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.routing.StopRows.Stop;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Metric;
import org.achci.problem.Point;

/** The layouts of the routing benchmarks. Each has some first lines of its own, and then a row for each stop. */
public enum RoutingLayout implements Format {
    /** Keys, a NODES section of stops, and an EDGES section with a full matrix of costs. */
    SARTORI("id lat lon load ready due service pickup delivery", "(?i)EDGES"),
    /** A count, the depot as "id x y", and the other stops. The ids are often wrong, so a node is its row from 1. */
    RENAUD("id x y type partner", "-999"),
    /** A title, a VEHICLE block, and the customers. Dumas's files of this layout end in a row of zeros. */
    SOLOMON("id x y demand ready due service", "999(\\s+0(\\.0*)?){6}"),
    /** A line "vehicles capacity speed", and the stops from id 0. */
    LI_LIM("id x y load ready due service pickup delivery", "-1(\\s.*)?"),
    /** A line "vehicles n duration capacity ride", and the stops from id 0. With m requests, i is the parent of i + m. */
    CORDEAU("id x y service load ready due", "");

    private static final String SOLOMON_HEADING =
            "(?i)VEHICLES?|VEHICLE NUMBER.*|CUST\\.? ?NO\\.?\\s+XCOORD\\.?\\s+YCOORD\\.?\\s+DEMAND.*";

    private final String form;

    /** Matches the line that ends the rows. */
    private final Pattern end;

    RoutingLayout(String form, String end) {
        this.form = form;
        this.end = Pattern.compile(end);
    }

    @Override
    public boolean recognises(TextFile text) {
        return lineAboveRows(text).isPresent();
    }

    @Override
    public Parsed read(TextFile text) {
        StopRows rows = new StopRows(text, form, lineAboveRows(text).orElseThrow(), end);
        Line first = text.head().get(0);
        return switch (this) {
            case SARTORI -> sartori(text, rows);
            case RENAUD -> renaud(text, rows);
            case SOLOMON -> solomon(text, rows);
            case LI_LIM -> {
                rows.listRules(first.value(0, "number of vehicles"));
                yield rows.withLoads(rows.paired(rows.cloud(text.stem())), "Li and Lim's", first.value(1, "capacity"));
            }
            case CORDEAU -> cordeau(text, rows);
        };
    }

    /** Returns the last line before the rows, or empty if the text is not in this layout. */
    private Optional<Line> lineAboveRows(TextFile text) {
        List<Line> head = text.head();
        Line first = head.get(0);
        Line second = head.get(Math.min(1, head.size() - 1));
        Optional<Line> aboveDepot =
                Optional.of(first).filter(line -> second.text().matches("0\\s.*"));
        return switch (this) {
            case SARTORI ->
                head.stream()
                        .filter(line -> line.text().equalsIgnoreCase("NODES")
                                && key(text, "SIZE").isPresent())
                        .findFirst();
            case RENAUD ->
                Optional.of(second)
                        .filter(depot -> Numbers.isDigits(first.text()) && depot.hasNumbers(3) && head.size() > 2)
                        .filter(depot -> head.get(2).fields().size() > 3
                                || head.get(2).text().equals("-999"));
            case SOLOMON -> solomonHeader(head);
            // A first line "9 9" gives the size of a matrix, whose rows also have nine numbers.
            case LI_LIM ->
                aboveDepot.filter(line -> (line.hasNumbers(3) || line.hasNumbers(2))
                        && !line.text().matches("9\\s+9")
                        && second.hasNumbers(9));
            case CORDEAU -> aboveDepot.filter(line -> line.hasNumbers(5) && second.hasNumbers(7));
        };
    }

    private static Optional<Line> solomonHeader(List<Line> head) {
        List<Line> above = head.stream().takeWhile(line -> !line.hasNumbers(7)).toList();
        boolean marked = above.size() < head.size()
                && above.stream().anyMatch(line -> line.text().matches(SOLOMON_HEADING));
        // Skip lines that look like data, so that a damaged first row is reported and not taken for the header.
        return above.stream()
                .filter(line -> marked
                        && (line.fields().size() < 5
                                || !Numbers.isNumber(line.fields().get(0))))
                .reduce((upper, lower) -> lower);
    }

    private static Parsed solomon(TextFile text, StopRows rows) {
        Line title = text.head().get(0);
        Instance cloud = rows.cloud(
                title.fields().size() == 1 && !title.text().equalsIgnoreCase("VEHICLE") ? title.text() : text.stem());
        // The file names its depot, but leaves the constraints to a layout.
        Instance instance = new Instance(
                cloud.name(), cloud.labels(), cloud.geometry(), cloud.precedence(), 0, Instance.NO_END, true, false);
        rows.listRules(1);
        if (rows.stops.stream().anyMatch(stop -> stop.get("demand") != 0)) {
            rows.remarks.unchecked.addAll(List.of("demands", "capacity", "further vehicles"));
        }
        rows.remarks.notes.add("This is Solomon's layout. One vehicle drives it all here."
                + " Not used: the number of vehicles, capacity, demands, time windows and service times.");
        return new Parsed.Nodes(instance);
    }

    private static Parsed renaud(TextFile text, StopRows rows) {
        List<Stop> stops = rows.stops;
        Line count = text.head().get(0);
        requireCount(count, count.count(0, "count"), stops.size() + 1);
        List<Arc> arcs = new ArrayList<>();
        // The stop at index s is node s + 1, and the file's partner column calls it s + 2.
        for (int s = 0; s < stops.size(); s++) {
            Stop stop = stops.get(s);
            int partner = (int) stop.get("partner") - 2;
            if (partner < 0
                    || partner >= stops.size()
                    || stops.get(partner).get("partner") != s + 2
                    || stop.get("type") != (stops.get(partner).get("type") == 0 ? 1 : 0)) {
                throw stop.line().error("a pickup (type 0) and its delivery (type 1) must name each other as partner");
            }
            if (stop.get("type") == 0) {
                arcs.add(new Arc(s + 1, partner + 1));
            }
        }
        Line depot = text.head().get(1);
        List<Point> points = new ArrayList<>(rows.places());
        points.add(0, new Point(depot.value(1, "coordinate"), depot.value(2, "coordinate")));
        Instance cloud = Instance.cloud(text.stem(), Coordinates.of(Metric.EUC_2D, points));
        return new Parsed.Nodes(cloud.constrainedBy(0, arcs.stream()));
    }

    private static Parsed cordeau(TextFile text, StopRows rows) {
        Line first = text.head().get(0);
        List<Stop> stops = rows.stops;
        if (stops.size() % 2 == 0
                && stops.get(stops.size() - 1).place().equals(stops.get(0).place())) {
            stops.remove(stops.size() - 1);
        }
        int requests = stops.size() / 2;
        // Some files count the requests, and others the stops.
        long count = first.count(1, "count");
        requireCount(first, count == requests ? 2 * count : count + count % 2, stops.size() - 1);
        for (int node = 1; node < stops.size(); node++) {
            Stop stop = stops.get(node);
            if (stop.get("id") != node
                    || (node > requests
                            && stop.get("load") != -stops.get(node - requests).get("load"))) {
                throw stop.line()
                        .error("the ids must count up, and stop i + " + requests + " must unload what stop i loads");
            }
        }
        rows.listRules(first.value(0, "number of vehicles"));
        rows.remarks.unchecked.addAll(List.of("ride times", "the route's duration"));
        Stream<Arc> arcs = IntStream.rangeClosed(1, requests).mapToObj(node -> new Arc(node, node + requests));
        Instance instance = rows.cloud(text.stem()).constrainedBy(0, arcs);
        return rows.withLoads(instance, "Cordeau's dial-a-ride", first.value(3, "capacity"));
    }

    private static Parsed sartori(TextFile text, StopRows rows) {
        Line sizeKey = key(text, "SIZE").orElseThrow();
        int size = rows.stops.size();
        sizeKey.check(() -> Matrix.requireWithinLimit(size));
        requireCount(sizeKey, sizeKey.count(0, "SIZE"), size);
        double[] entries = new double[size * size];
        AtomicInteger count = new AtomicInteger();
        text.visitPieces(line -> {
            boolean costs = line.number() > rows.endLine && !line.text().equalsIgnoreCase("EOF");
            for (StringTokenizer tokens = line.tokens(); costs && tokens.hasMoreTokens(); ) {
                String token = tokens.nextToken();
                int at = count.getAndIncrement();
                if (at < entries.length && at % (size + 1) != 0) {
                    entries[at] = Numbers.requireCost(Numbers.parse(token, "cost"), false);
                }
            }
            return costs || line.number() <= rows.endLine;
        });
        if (count.get() != entries.length) {
            throw sizeKey.error(
                    "the EDGES of " + size + " nodes are " + entries.length + " numbers, but there are " + count);
        }
        String name = key(text, "NAME").map(Line::text).orElse(text.stem());
        Instance cloud = Instance.cloud(name, rows.ids().labels(), new Matrix(entries, rows.places(), false));
        double capacity =
                key(text, "CAPACITY").map(line -> line.value(0, "capacity")).orElse(0.0);
        // This layout sets no limit on the fleet.
        rows.listRules(Double.POSITIVE_INFINITY);
        return rows.withLoads(rows.paired(cloud), "Sartori and Buriol's", capacity);
    }

    private static Optional<Line> key(TextFile text, String name) {
        return text.head().stream()
                .filter(line -> line.text().matches("(?i)" + name + "\\s*:.+"))
                .findFirst()
                .map(line ->
                        new Line(line.number(), line.text().split(":", 2)[1].strip()));
    }

    private static void requireCount(Line line, long stated, int found) {
        line.check(() -> Coordinates.requireWithinLimit(stated));
        if (stated != found) {
            throw line.error("the count says " + stated + " nodes, but " + found + " follow");
        }
    }
}
