package org.achci.format.routing;

import java.io.IOException;
import java.util.List;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.TextFile;

/**
 * Reads Li and Lim's pickup and delivery files: a line "vehicles capacity speed", and then a row for each stop from id
 * 0.
 */
public final class LiLim implements Format {
    private static final String FORM = "id x y load ready due service pickup delivery";

    @Override
    public boolean recognises(TextFile text) {
        List<Line> head = text.head();
        return head.size() > 1
                && (head.get(0).hasNumbers(3) || head.get(0).hasNumbers(2))
                // A first line "9 9" gives the size of a matrix, whose rows also have nine numbers.
                && !head.get(0).fields().equals(List.of("9", "9"))
                && head.get(1).hasNumbers(9)
                && head.get(1).fields().get(0).equals("0");
    }

    @Override
    public Parsed read(TextFile text) throws IOException {
        Line first = text.head().get(0);
        StopRows rows =
                new StopRows(text, FORM, first, line -> line.fields().get(0).equals("-1"));
        return rows.withLoads(
                rows.paired(rows.cloud(text.stem())),
                "Li and Lim's",
                first.value(1, "capacity"),
                rows.rules(first.value(0, "number of vehicles")));
    }
}
