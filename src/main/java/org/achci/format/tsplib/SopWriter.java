package org.achci.format.tsplib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.problem.Coordinates;
import org.achci.problem.Costs;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/** Writes TSPLIB's sequential ordering (SOP) format, which LKH and other solvers read. */
public final class SopWriter {
    private static final double USUAL_PLACEHOLDER = 1_000_000;
    /** The largest tour cost to aim for. Solvers store costs in 32 bits, and may multiply them by 100 first. */
    private static final double LARGEST_SAFE = 10_000_000;

    /**
     * The value to which scaling must at least bring a typical row's largest cost, so that rounding keeps four digits.
     */
    private static final double LEAST_PRECISE = 10_000;

    private static final String SCALED = "The costs are multiplied by ";
    private static final Pattern FACTOR = Pattern.compile(SCALED + "(10{0,18})\\b.*");

    private static final String SIGNED = "This SOP was " + OutputFile.SIGNATURE + ".";

    private SopWriter() {}

    public static OutputFile file(Path path) {
        return OutputFile.withLine(path, line -> line.endsWith(SIGNED));
    }

    /** Returns the scale factor that a COMMENT written by this class states, or 1 for any other comment. */
    static double factorIn(String comment) {
        Matcher factor = FACTOR.matcher(comment);
        return factor.matches() ? Double.parseDouble(factor.group(1)) : 1;
    }

    /**
     * Writes the instance, and returns notes on what the format could not keep.
     *
     * @throws InputException if the matrix would exceed {@link Matrix#MOST_NODES} nodes, or the file cannot be written
     */
    public static List<String> write(Path path, Instance instance) {
        // The format has only open paths, so a closed tour ends at a copy of the depot.
        int[] nodes = instance.walk(instance.depotFirst()).nodes().toArray();
        int size = nodes.length;
        if (size > Matrix.MOST_NODES) {
            throw new InputException(
                    "cannot write " + path + ": a SOP file is a matrix, for which the limit is 5,000 nodes");
        }
        Costs costs = costs(instance, nodes);
        double longestPath = IntStream.range(0, size)
                .mapToDouble(i -> IntStream.range(0, size)
                        .mapToDouble(j -> costs.between(i, j))
                        .max()
                        .orElse(0))
                .sum();
        double factor = factor(costs, size, longestPath);
        double placeholder = Math.max(USUAL_PLACEHOLDER, Math.ceil(longestPath * factor) + size);
        Costs scaled = (i, j) ->
                costs.between(i, j) == Matrix.FORBIDDEN ? Matrix.FORBIDDEN : Math.rint(factor * costs.between(i, j));
        SafeFile.writeText(path, out -> {
            out.append("NAME: " + instance.name() + "\nTYPE: SOP\n");
            String scaling = factor > 1 ? SCALED + Numbers.exact(factor) + ", and rounded. " : "";
            out.append("COMMENT: " + scaling + SIGNED + "\n");
            out.append("DIMENSION: " + size
                    + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n" + size
                    + "\n");
            TsplibWriter.writeMatrix(
                    out, size, (i, j) -> i == 0 && j == size - 1 && size > 2 ? placeholder : scaled.between(i, j));
            out.append("EOF\n");
        });
        List<String> notes =
                new ArrayList<>(List.of("A SOP file keeps no positions or labels. Its nodes are numbered from the depot"
                        + (instance.open() ? "." : ", and the last is a copy of the depot.")));
        if (factor > 1) {
            notes.add("LKH needs whole numbers, so the costs are multiplied by " + Numbers.grouped(factor)
                    + " and rounded. Opening the file here divides them again.");
        }
        return notes;
    }

    /**
     * Returns the unscaled entries of the matrix. The entry from the first node to the last is 0 here, and gets a
     * placeholder later.
     */
    private static Costs costs(Instance instance, int[] nodes) {
        int last = nodes.length - 1;
        List<BitSet> ancestors =
                Arrays.stream(nodes).mapToObj(instance.precedence()::ancestors).toList();
        return (i, j) -> {
            if (i == j || (i == 0 && j == last && last > 1)) {
                return 0;
            }
            return j == 0 || i == last || ancestors.get(i).get(nodes[j])
                    ? Matrix.FORBIDDEN
                    : instance.geometry().between(nodes[i], nodes[j]);
        };
    }

    /**
     * Returns the power of ten to multiply the costs by. It is the smallest that makes every cost whole, but scaling
     * stops earlier if another step would pass {@link #LARGEST_SAFE} and four digits are already kept.
     */
    private static double factor(Costs costs, int size, double longestPath) {
        for (double factor = 1; ; factor *= 10) {
            double tried = factor;
            boolean whole = IntStream.range(0, size * size)
                    .mapToDouble(at -> tried * costs.between(at / size, at % size))
                    .allMatch(cost -> Math.abs(cost - Math.rint(cost)) <= 1e-12 * Math.abs(cost));
            boolean enough = factor > 1
                    && longestPath * factor * 10 > LARGEST_SAFE
                    && longestPath / size * factor >= LEAST_PRECISE;
            if (whole || enough || factor >= Coordinates.LARGEST_VALUE) {
                return factor;
            }
        }
    }
}
