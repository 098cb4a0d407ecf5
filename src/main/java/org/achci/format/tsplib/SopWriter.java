package org.achci.format.tsplib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.format.text.SafeFile;
import org.achci.problem.Costs;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/** Writes TSPLIB's sequential ordering format, which LKH and other solvers take. */
public final class SopWriter {
    private static final double PLACEHOLDER = 1_000_000;

    private SopWriter() {}

    public static List<String> write(Path path, Instance instance) {
        // The format knows only open paths, so a closed tour ends at a copy of the depot.
        int[] nodes = instance.walk(instance.depotFirst()).nodes().toArray();
        int last = nodes.length - 1;
        if (nodes.length > Matrix.MOST_NODES) {
            throw new InputException(
                    "cannot write " + path + ": a SOP file is a matrix, for which the limit is 5,000 nodes");
        }
        List<BitSet> ancestors =
                Arrays.stream(nodes).mapToObj(instance.precedence()::ancestors).toList();
        Costs entries = (i, j) -> {
            if (i == j) {
                return 0;
            }
            if (j == 0 || i == last || ancestors.get(i).get(nodes[j])) {
                return Matrix.FORBIDDEN;
            }
            return i == 0 && j == last && last > 1
                    ? PLACEHOLDER
                    : instance.geometry().between(nodes[i], nodes[j]);
        };
        SafeFile.writeText(path, out -> {
            out.append("NAME: " + instance.name() + "\nTYPE: SOP\nDIMENSION: " + nodes.length + "\n");
            out.append("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
                    + nodes.length + "\n");
            TsplibWriter.writeMatrix(out, nodes.length, entries);
            out.append("EOF\n");
        });

        List<String> notes =
                new ArrayList<>(List.of("A SOP file keeps no positions or labels. Its nodes are numbered from the depot"
                        + (instance.open() ? "." : ", and the last is a copy of the depot.")));
        if (IntStream.range(0, nodes.length * nodes.length)
                .anyMatch(at -> entries.between(at / nodes.length, at % nodes.length) % 1 != 0)) {
            notes.add("Some costs are not whole numbers, which LKH and some other solvers need.");
        }
        return notes;
    }
}
