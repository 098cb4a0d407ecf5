package org.achci.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.achci.format.text.FileErrors;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.SafeFile;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** A tour in TSPLIB's format. Its ids mean nothing until it is laid on an instance. */
public final class TourFile implements Content {

    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");

    private final String fileName;
    private final List<Line> rows;

    TourFile(String fileName, List<Line> rows) {
        this.fileName = fileName;
        this.rows = rows;
    }

    /** Nodes go by their labels where those are whole numbers, else by their rows from 1. */
    public static void write(Path path, Instance instance, Tour tour) {
        List<String> ids = numbered(instance) ? instance.labels() : Instance.numbers(instance.size());
        SafeFile.writeText(path, out -> {
            out.append("NAME : ").append(instance.name()).append(".tour\n");
            out.append("COMMENT : Length = ")
                    .append(Numbers.exact(instance.cost(tour)))
                    .append('\n');
            out.append("TYPE : TOUR\nDIMENSION : ")
                    .append(Integer.toString(tour.size()))
                    .append("\nTOUR_SECTION\n");
            for (int place = 0; place < tour.size(); place++) {
                out.append(ids.get(tour.node(place))).append('\n');
            }
            out.append("-1\nEOF\n");
        });
    }

    /** The tour as it is written, feasible or not, but a closed one read from the depot. An unknown id is refused. */
    public Tour on(Instance instance) {
        boolean byRow = !numbered(instance)
                && rows.stream().allMatch(row -> row.fields().stream().allMatch(WHOLE.asMatchPredicate()));
        Ids ids = Ids.of(byRow ? Instance.numbers(instance.size()) : instance.labels());
        Tour tour = Tour.of(FileErrors.naming(fileName, () -> nodes(ids)));
        return instance.open() ? tour : tour.readFrom(instance.depot());
    }

    private List<Integer> nodes(Ids ids) {
        List<Integer> nodes = new ArrayList<>();
        boolean minusOneIsNode = ids.has("-1");
        boolean ended = false;
        for (Line row : rows) {
            // A label with blanks in it takes a line of its own.
            Enumeration<Object> tokens = ids.has(row.text()) ? new StringTokenizer(row.text(), "") : row.tokens();
            while (tokens.hasMoreElements()) {
                String id = tokens.nextElement().toString();
                if (id.equals("-1") && (!minusOneIsNode || nodes.size() >= ids.size())) {
                    ended = true;
                } else if (ended) {
                    throw row.error("a second tour starts here; give one tour to a file");
                } else {
                    nodes.add(row.blame(() -> ids.node(id, "id")));
                }
            }
        }
        return nodes;
    }

    private static boolean numbered(Instance instance) {
        return instance.labels().stream().allMatch(WHOLE.asMatchPredicate());
    }
}
