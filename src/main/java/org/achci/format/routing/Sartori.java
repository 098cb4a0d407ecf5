package org.achci.format.routing;

import java.io.IOException;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/**
 * Reads Sartori and Buriol's pickup and delivery files: keys, a NODES section of stops, and an EDGES section with a
 * full cost matrix.
 */
public final class Sartori implements Format {
    private static final String FORM = "id lat lon load ready due service pickup delivery";

    @Override
    public boolean recognises(TextFile text) {
        return heading(text).isPresent() && key(text, "SIZE").isPresent();
    }

    @Override
    public Parsed read(TextFile text) throws IOException {
        Line size = key(text, "SIZE").orElseThrow();
        long promised = size.count(0, "SIZE");
        size.check(() -> Matrix.requireWithinLimit(promised));
        StopRows rows = new StopRows(text, FORM, heading(text).orElseThrow(), Sartori::startsEdges);
        if (rows.stops.size() != promised) {
            throw size.error("SIZE says " + promised + " nodes, but " + rows.stops.size() + " follow");
        }
        Instance cloud = Instance.cloud(
                key(text, "NAME").map(Line::text).orElse(text.stem()),
                rows.ids().labels(),
                new Matrix(edges(text, size, (int) promised), rows.places(), false));
        return rows.withLoads(
                rows.paired(cloud),
                "Sartori and Buriol's",
                key(text, "CAPACITY")
                        .map(line -> line.blame(() -> Numbers.parse(line.text(), "capacity")))
                        .orElse(0.0),
                // This layout sets no limit on the fleet.
                rows.rules(Double.POSITIVE_INFINITY));
    }

    /** Reads the matrix. It counts the numbers first, so that no memory is allocated for a file that is cut short. */
    private static double[] edges(TextFile text, Line sizeKey, int size) throws IOException {
        AtomicInteger count = new AtomicInteger();
        costs(text, token -> count.incrementAndGet());
        if (count.get() != size * size) {
            throw sizeKey.error(
                    "the EDGES of " + size + " nodes are " + size * size + " numbers, but there are " + count);
        }
        double[] entries = new double[size * size];
        AtomicInteger next = new AtomicInteger();
        costs(text, token -> {
            int at = next.getAndIncrement();
            entries[at] = at % (size + 1) == 0 ? 0 : Numbers.requireCost(Numbers.parse(token, "cost"), false);
        });
        return entries;
    }

    /** Passes each number of the EDGES section to the reader. */
    private static void costs(TextFile text, Consumer<String> reader) throws IOException {
        AtomicBoolean inside = new AtomicBoolean();
        text.visitPieces(line -> {
            boolean ended = line.text().equalsIgnoreCase("EOF");
            for (StringTokenizer tokens = line.tokens(); inside.get() && !ended && tokens.hasMoreTokens(); ) {
                reader.accept(tokens.nextToken());
            }
            inside.compareAndSet(false, startsEdges(line));
            return !ended;
        });
    }

    private static boolean startsEdges(Line line) {
        return line.text().equalsIgnoreCase("EDGES");
    }

    private static Optional<Line> heading(TextFile text) {
        return text.head().stream()
                .filter(line -> line.text().equalsIgnoreCase("NODES"))
                .findFirst();
    }

    private static Optional<Line> key(TextFile text, String name) {
        return text.head().stream()
                .filter(line -> line.text().matches("(?i)" + name + "\\s*:.+"))
                .findFirst()
                .map(line -> new Line(
                        line.number(),
                        line.text().substring(line.text().indexOf(':') + 1).strip()));
    }
}
