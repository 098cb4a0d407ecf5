package org.achci.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A tour that is written with one leg to a line, as "1 4" or "1 -> 4". */
public final class Legs {
    private static final Pattern LEG =
            Pattern.compile("(\\+?\\w++)(?:\\s*+(?:[-=]*+>|→)\\s*+|\\s++(?:-++\\s++)?)(\\+?\\w++)");

    private Legs() {}

    /** Returns the nodes in their order, one to a line, if every line is a leg that starts where the one before it ended. A closing -1 is dropped. */
    public static Optional<List<Line>> joined(List<Line> lines) {
        List<Line> nodes = new ArrayList<>();
        for (Line line : lines) {
            Matcher leg = LEG.matcher(line.text());
            if (line.text().equals("-1")) {
                continue;
            }
            if (!leg.matches()
                    || (!nodes.isEmpty() && !nodes.get(nodes.size() - 1).text().equals(leg.group(1)))) {
                return Optional.empty();
            }
            if (nodes.isEmpty()) {
                nodes.add(new Line(line.number(), leg.group(1)));
            }
            nodes.add(new Line(line.number(), leg.group(2)));
        }
        return nodes.size() > 2 ? Optional.of(nodes) : Optional.empty();
    }
}
