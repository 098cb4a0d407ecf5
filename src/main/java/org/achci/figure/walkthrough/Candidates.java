package org.achci.figure.walkthrough;

import static java.util.stream.Collectors.joining;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * The table beside a step.
 *
 * @param ranked whether the first row was chosen over the others
 */
public record Candidates(List<Column> columns, List<Row> rows, boolean ranked) {
    private static final List<Column> VISIT_COLUMNS = List.of(
            new Column("Visit", 70, false), new Column("Node", 110, false), new Column("Must follow", 180, false));

    /** About as many rows as a table shows without scrolling, apart from the winner's. */
    private static final int MOST_LISTED_ON_MAP = 8;

    /** The width is a share of the table's. A numeric column is set flush right. */
    public record Column(String title, int width, boolean numeric) {}

    /** A row about one node. It is faint if a constraint rules it out. */
    public record Row(int node, boolean faint, List<String> cells) {
        public static Row of(int node, boolean faint, String... cells) {
            return new Row(node, faint, List.of(cells));
        }
    }

    /** The winner and its nearest rivals, which the map labels so that they can be found from the table. */
    public List<Integer> leaders() {
        return rows.stream()
                .limit(ranked ? 1 + MOST_LISTED_ON_MAP : 0)
                .filter(row -> !row.faint())
                .map(Row::node)
                .toList();
    }

    public List<Panel> labelling(List<Panel> panels) {
        return panels.stream()
                .map(panel -> panel.showing(panel.picture().with(new Mark.Listed(leaders()))))
                .toList();
    }

    /** A ranked table of three columns, with the given titles: a name, a remark and a number. */
    public static Candidates ranking(String name, String remark, String figure, Stream<Row> rows) {
        List<Column> columns =
                List.of(new Column(name, 120, false), new Column(remark, 160, false), new Column(figure, 80, true));
        return new Candidates(columns, rows.toList(), true);
    }

    /** The stops of a finished tour, each with the stops that had to come before it. */
    public static Candidates visitingOrder(Instance instance, Tour tour) {
        int[] placeOf = new int[instance.size()];
        IntStream.range(0, tour.size()).forEach(place -> placeOf[tour.node(place)] = place);
        IntFunction<String> visited = node -> instance.label(node) + " (" + Numbers.ordinal(placeOf[node]) + ")";
        IntFunction<Row> visit = place -> {
            int node = tour.node(place);
            String parents =
                    instance.precedence().parents(node).mapToObj(visited).collect(joining(", "));
            return Row.of(node, false, place == 0 ? "start" : Numbers.ordinal(place), instance.label(node), parents);
        };
        return new Candidates(VISIT_COLUMNS, onDemand(tour.size(), visit), false);
    }

    /**
     * Returns a lazy list that makes each row when it is asked for. A table shows only a dozen rows of what may be
     * 85,900.
     */
    public static List<Row> onDemand(int count, IntFunction<Row> row) {
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
