package org.achci.format.routing;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.Instance;

/** Reads Solomon's files, and Gehring and Homberger's: a title, a VEHICLE block, and a row for each customer. */
public final class Solomon implements Format {
    private static final String FORM = "id x y demand ready due service";
    private static final String NOTE = "This is Solomon's layout. One vehicle drives it all here."
            + " Not used: the number of vehicles, capacity, demands, time windows and service times.";
    private static final String MARKER =
            "(?i)VEHICLES?|VEHICLE NUMBER.*|CUST\\.? ?NO\\.?\\s+XCOORD\\.?\\s+YCOORD\\.?\\s+DEMAND.*";

    @Override
    public boolean recognises(TextFile text) {
        return header(text).isPresent();
    }

    @Override
    public Parsed read(TextFile text) throws IOException {
        Line header = header(text).orElseThrow();
        // Dumas's files of this layout end in a row of zeros.
        StopRows rows = new StopRows(text, FORM, header, line -> line.text().matches("999(\\s+0(\\.0*)?){6}"));
        Line title = text.head().get(0);
        Instance cloud = rows.cloud(
                title.fields().size() == 1 && !title.text().equalsIgnoreCase("VEHICLE") ? title.text() : text.stem());
        // The file names its depot, but leaves the constraints to a layout.
        Instance instance = new Instance(
                cloud.name(), cloud.labels(), cloud.geometry(), cloud.precedence(), 0, Instance.NO_END, true, false);
        List<String> unchecked = rows.rules(1);
        if (rows.stops.stream().anyMatch(stop -> stop.get("demand") != 0)) {
            unchecked.addAll(List.of("demands", "capacity", "further vehicles"));
        }
        return new Parsed.Nodes(instance, List.of(NOTE), List.of(), unchecked);
    }

    /** Returns the last line of the header, or empty if the text is not in this layout. */
    private static Optional<Line> header(TextFile text) {
        List<Line> head = text.head();
        int first = IntStream.range(0, head.size())
                .filter(at -> head.get(at).hasNumbers(7))
                .findFirst()
                .orElse(0);
        boolean marked = head.stream().limit(first).anyMatch(line -> line.text().matches(MARKER));
        // Skip lines that look like data, so that a damaged first row is reported and not taken for the header.
        return head.stream()
                .limit(first)
                .filter(line -> marked
                        && (line.fields().size() < 5
                                || !Numbers.isNumber(line.fields().get(0))))
                .reduce((upper, lower) -> lower);
    }
}
