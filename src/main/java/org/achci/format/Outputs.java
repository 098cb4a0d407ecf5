package org.achci.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** Writes an instance in the format that a file's ending asks for. */
public final class Outputs {
    private Outputs() {}

    /** Returns notes on whatever the format cannot hold. Our own, ".tsp", holds everything. */
    public static List<String> write(Path path, Instance instance) {
        return switch (FileNames.ending(path)) {
            case "tsp" -> {
                TsplibWriter.write(path, instance);
                yield List.of();
            }
            case "sop" -> SopWriter.write(path, instance);
            case "csv" -> TableWriter.write(path, instance);
            default -> throw new InputException("cannot write " + path + ": the name must end in .tsp, .sop or .csv");
        };
    }

    /** The nodes with the depot first and an open path's end last, as tables and SOP files need them. */
    static int[] depotFirst(Instance instance) {
        return IntStream.range(0, instance.size())
                .boxed()
                .sorted(Comparator.comparingInt(node -> node == instance.depot() ? -1 : node == instance.end() ? 1 : 0))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
