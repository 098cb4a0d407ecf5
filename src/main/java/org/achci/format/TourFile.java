package org.achci.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.text.FileErrors;
import org.achci.format.text.Ids;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.format.text.Parsed;
import org.achci.format.text.SafeFile;
import org.achci.format.tour.TypedTour;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/** A tour that was read from a file, as a list of ids. {@link #resolve} matches them to the nodes of an instance. */
public record TourFile(String fileName, Parsed.TourIds visits) implements Content {
    private static final String SIGNED = "COMMENT : This tour was " + OutputFile.SIGNATURE + ".";

    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");

    /** Returns the setup that the tour was made with, if it is one that we wrote. */
    public Optional<Setup> setup() {
        return Setup.parse(visits.options());
    }

    public static OutputFile file(Path path) {
        return OutputFile.withLine(path, SIGNED::equals);
    }

    /**
     * Writes a TSPLIB tour. A node's id is its label if all labels are whole numbers, and otherwise its row, counted
     * from 1. A comment names the setup, from which the same instance can be made again.
     *
     * @throws org.achci.problem.InputException if the file cannot be written
     */
    public static void write(Path path, Instance instance, Setup setup, Tour tour) {
        List<String> ids = numbered(instance) ? instance.labels() : Instance.numbers(instance.size());
        SafeFile.writeText(path, out -> {
            out.append("NAME : " + instance.name() + ".tour\n");
            out.append("COMMENT : Length = " + Numbers.exact(instance.cost(tour)) + "\n");
            out.append("COMMENT : " + Parsed.TourIds.MADE_WITH + setup.options() + "\n");
            out.append(SIGNED + "\n");
            out.append("TYPE : TOUR\nDIMENSION : " + tour.size() + "\nTOUR_SECTION\n");
            for (int place = 0; place < tour.size(); place++) {
                out.append(ids.get(tour.node(place))).append('\n');
            }
            out.append("-1\nEOF\n");
        });
    }

    /**
     * Returns a warning if a written tour and a saved .tsp of this instance would use different ids, and otherwise no
     * notes.
     */
    public static List<String> notes(Instance instance) {
        return !numbered(instance) || instance.labels().equals(TsplibWriter.ids(instance))
                ? List.of()
                : List.of("A tour has the nodes' own ids, but a .tsp saved here numbers them from 1 and keeps those ids"
                        + " as labels. Another tool will not match the two.");
    }

    /**
     * Returns the tour on the given instance, without checking that it is feasible. A closed tour is rotated to start
     * at the depot.
     *
     * @throws org.achci.problem.InputException if an id is not a node of the instance, or the file holds a second tour
     */
    public TypedTour.Found resolve(Instance instance) {
        return FileErrors.naming(fileName, () -> {
            if (visits.numbering() == Parsed.Numbering.TYPED) {
                return new TypedTour(visits.rows(), instance).read();
            }
            Tour tour = ofSopExport(instance).orElseGet(() -> Tour.of(nodes(ids(instance))));
            return new TypedTour.Found(
                    TypedTour.fromDepot(instance, tour), List.of(), !tokens().allMatch(Numbers::isNumber));
        });
    }

    private Ids ids(Instance instance) {
        if (visits.numbering() == Parsed.Numbering.ROWS_FROM_0) {
            return Ids.ofRows(0, instance.size());
        }
        boolean byRows = visits.numbering() == Parsed.Numbering.TSPLIB
                && !numbered(instance)
                && tokens().allMatch(WHOLE.asMatchPredicate());
        return byRows ? Ids.ofRows(1, instance.size()) : Ids.of(instance.labels());
    }

    /**
     * Recognises a tour that another solver made from this instance's .sop export. That export numbers the nodes from
     * the depot, and ends a closed tour at a copy of the depot.
     */
    private Optional<Tour> ofSopExport(Instance instance) {
        Tour exported = instance.walk(instance.depotFirst());
        List<String> numbers = Instance.numbers(exported.size());
        List<String> ids = tokens().takeWhile(id -> !id.equals("-1")).toList();
        boolean fits = visits.numbering() == Parsed.Numbering.TSPLIB
                && ids.size() == numbers.size()
                && Set.copyOf(ids).equals(Set.copyOf(numbers))
                && ids.get(0).equals("1")
                && ids.get(ids.size() - 1).equals(numbers.get(numbers.size() - 1));
        if (!fits || (instance.open() && runsFromStartToEnd(instance, ids))) {
            return Optional.empty();
        }
        return Optional.of(Tour.of(ids.stream().mapToInt(id -> exported.node(Integer.parseInt(id) - 1))));
    }

    private boolean runsFromStartToEnd(Instance instance, List<String> visits) {
        Ids ids = ids(instance);
        return visits.stream().allMatch(ids::has)
                && ids.node(visits.get(0), "id") == instance.depot()
                && ids.node(visits.get(visits.size() - 1), "id") == instance.end();
    }

    private Stream<String> tokens() {
        return visits.rows().stream()
                .flatMap(row -> Collections.list(row.tokens()).stream())
                .map(Object::toString);
    }

    private List<Integer> nodes(Ids ids) {
        List<Integer> nodes = new ArrayList<>();
        boolean minusOneIsNode = ids.has("-1");
        boolean ended = false;
        for (Line row : visits.rows()) {
            // A label may contain blanks, so a line that is a label as a whole is not split.
            boolean oneLabel = visits.numbering() == Parsed.Numbering.LABELS || ids.has(row.text());
            for (Object token : oneLabel ? List.of(row.text()) : Collections.list(row.tokens())) {
                String id = token.toString();
                if (id.equals("-1") && (!minusOneIsNode || nodes.size() >= ids.size())) {
                    ended = true;
                } else if (ended) {
                    throw row.error("a second tour starts here; give one tour to a file");
                } else {
                    nodes.add(row.blame(() ->
                            ids.node(id, visits.numbering() == Parsed.Numbering.ROWS_FROM_0 ? "row from 0" : "id")));
                }
            }
        }
        return nodes;
    }

    private static boolean numbered(Instance instance) {
        return instance.labels().stream().allMatch(WHOLE.asMatchPredicate());
    }
}
