package org.achci.format.tsplib;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.achci.format.text.Found;
import org.achci.format.text.Line;
import org.achci.problem.Coordinates;

/** A tour in TSPLIB's format. */
public final class TsplibTour {
    private static final String SECTION = "TOUR_SECTION";

    private TsplibTour() {}

    public static boolean recognises(TsplibFile file) {
        return file.word("TYPE").equals("TOUR")
                || (file.has(SECTION) && !file.has("NODE_COORD_SECTION") && !file.has(MatrixSection.NAME));
    }

    public static Found.Visits read(TsplibFile file) throws IOException {
        TsplibFile.Section section =
                file.section(SECTION).orElseThrow(() -> file.error("TYPE", "this tour has no " + SECTION));
        // There is room for a return to the start, and two closing -1.
        section.heading.check(() -> Coordinates.requireWithinLimit(section.values - 3));
        List<Line> rows = new ArrayList<>();
        file.rows(SECTION, rows::add);
        return new Found.Visits(rows);
    }
}
