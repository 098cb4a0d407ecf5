package org.achci.format.tsplib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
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

    /** The value to which it must bring a typical row's least cost, so that rounding changes that by at most 1%. */
    private static final double LEAST_SHORT = 50;

    /** LKH refuses a file with any larger entry. */
    private static final double LARGEST_WEIGHT = 10_737_418;

    private static final String SCALED = "The costs are multiplied by ";
    private static final Pattern FACTOR = Pattern.compile(SCALED + "(10{0,18}|0\\.0{0,18}1)\\b.*");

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
     * @throws InputException if the matrix would exceed {@link Matrix#MOST_NODES} nodes, the costs span more than LKH can hold, or the file cannot be written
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
        double factor = factor(path, costs, size, longestPath);
        // The constraints keep every path off this edge, so it does no harm if the placeholder has to be capped.
        double placeholder =
                Math.min(LARGEST_WEIGHT, Math.max(USUAL_PLACEHOLDER, Math.ceil(longestPath * factor) + size));
        Costs scaled = (i, j) ->
                costs.between(i, j) == Matrix.FORBIDDEN ? Matrix.FORBIDDEN : Math.rint(factor * costs.between(i, j));
        SafeFile.writeText(path, out -> {
            out.append("NAME: " + instance.name() + "\nTYPE: SOP\n");
            String scaling = factor != 1 ? SCALED + Numbers.exact(factor) + ", and rounded. " : "";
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
        if (factor != 1) {
            notes.add("LKH needs whole numbers of limited size, so the costs are multiplied by " + Numbers.exact(factor)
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
     * stops earlier if another step would pass {@link #LARGEST_SAFE} and enough digits are already kept. No cost ever
     * passes {@link #LARGEST_WEIGHT}, for which the factor may be below 1.
     *
     * @throws InputException if the short edges, of which a good tour is made, would then lose too many digits
     */
    private static double factor(Path path, Costs costs, int size, double longestPath) {
        List<DoubleSummaryStatistics> rows = IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> costs.between(i, j))
                        .filter(cost -> cost > 0)
                        .summaryStatistics())
                .filter(row -> row.getCount() > 0)
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList();
        if (rows.isEmpty()) {
            return 1;
        }
        double typicalShort = rows.get((rows.size() - 1) / 2).getMin();
        double largest =
                rows.stream().mapToDouble(DoubleSummaryStatistics::getMax).max().orElseThrow();
        int highest = (int) Math.floor(Math.log10(Math.min(Coordinates.LARGEST_VALUE, LARGEST_WEIGHT / largest)));
        for (int power = Math.min(0, highest); power <= highest; power++) {
            double factor = Double.parseDouble("1e" + power);
            boolean whole = IntStream.range(0, size * size)
                    .mapToDouble(at -> factor * Math.max(0, costs.between(at / size, at % size)))
                    .allMatch(cost -> Math.abs(cost - Math.rint(cost)) <= 1e-12 * cost);
            boolean enough = factor > 1
                    && longestPath * factor * 10 > LARGEST_SAFE
                    && longestPath / size * factor >= LEAST_PRECISE;
            if (whole || (typicalShort * factor >= LEAST_SHORT && (enough || power == highest))) {
                return factor;
            }
        }
        throw new InputException("cannot write " + path + ": LKH takes only whole costs up to "
                + Numbers.grouped(LARGEST_WEIGHT) + ", and scaling the largest, " + Numbers.grouped(largest)
                + ", to fit would distort those near " + Numbers.grouped(typicalShort));
    }
}
