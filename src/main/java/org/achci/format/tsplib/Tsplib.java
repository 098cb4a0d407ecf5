package org.achci.format.tsplib;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;
import org.achci.problem.Coordinates;

/** Reads TSPLIB's instances and tours. */
public final class Tsplib implements Format {
    private static final Pattern LEG =
            Pattern.compile("(\\+?\\w++)(?:\\s*+(?:[-=]*+>|→)\\s*+|\\s++(?:-++\\s++)?)(\\+?\\w++)");

    private static final String TOUR = "TOUR_SECTION";

    @Override
    public boolean recognises(TextFile text) {
        return TsplibFile.recognises(text.head());
    }

    @Override
    public Parsed read(TextFile text) {
        TsplibFile file = TsplibFile.scan(text);
        boolean tour = file.word("TYPE").equals("TOUR")
                || (file.has(TOUR) && !file.has("NODE_COORD_SECTION") && !file.has(MatrixSection.NAME));
        return tour ? tour(file) : TsplibReader.read(file);
    }

    private static Parsed tour(TsplibFile file) {
        TsplibFile.Section section =
                file.section(TOUR).orElseThrow(() -> file.error("TYPE", "this tour has no " + TOUR));
        // Allow for three values that are not further nodes: a return to the start, and two closing -1s.
        section.heading.check(() -> Coordinates.requireWithinLimit(section.values - 3));
        List<Line> rows = new ArrayList<>();
        file.rows(TOUR, rows::add);
        String options = file.comments.stream()
                .filter(comment -> comment.startsWith(Parsed.TourIds.MADE_WITH))
                .findFirst()
                .orElse("");
        return new Parsed.TourIds(withLegsJoined(rows), Parsed.Numbering.TSPLIB, options);
    }

    /** Turns lines such as "1 -> 4" into one node to a line, if each leg starts where the one before it ended. */
    private static List<Line> withLegsJoined(List<Line> lines) {
        List<Line> nodes = new ArrayList<>();
        for (Line line : lines) {
            Matcher leg = LEG.matcher(line.text());
            if (line.text().equals("-1")) {
                continue;
            }
            if (!leg.matches()
                    || (!nodes.isEmpty() && !nodes.get(nodes.size() - 1).text().equals(leg.group(1)))) {
                return lines;
            }
            if (nodes.isEmpty()) {
                nodes.add(new Line(line.number(), leg.group(1)));
            }
            nodes.add(new Line(line.number(), leg.group(2)));
        }
        return nodes.size() > 2 ? nodes : lines;
    }
}
