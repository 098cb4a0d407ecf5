package org.achci.format.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;

/**
 * Reads CVRPLIB's solutions, such as "Route #1: 4 2 3". Nodes count from 0 and the depot is left out. There must be
 * just one route.
 */
public final class CvrplibTour implements Format {
    static final String SEVERAL = "there are several routes, but one vehicle drives here; join them into one tour";
    private static final Pattern ROUTE = Pattern.compile("(?i)Route\\s*#?\\s*\\d+\\s*:([\\d\\s]*)");

    @Override
    public boolean recognises(TextFile text) {
        return text.head().stream().anyMatch(line -> ROUTE.matcher(line.text()).matches());
    }

    @Override
    public Parsed read(TextFile text) {
        List<Line> rows = new ArrayList<>();
        text.visit(line -> {
            Matcher route = ROUTE.matcher(line.text());
            if (route.matches()) {
                if (!rows.isEmpty()) {
                    throw line.error(SEVERAL);
                }
                String stops = route.group(1).strip();
                rows.add(new Line(line.number(), stops.matches("0\\s.*") ? stops : "0 " + stops));
            }
            return true;
        });
        return new Parsed.TourIds(rows, Parsed.Numbering.ROWS_FROM_0);
    }
}
