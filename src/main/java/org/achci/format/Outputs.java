package org.achci.format;

import java.nio.file.Path;
import java.util.List;
import org.achci.format.table.TableWriter;
import org.achci.format.text.FileNames;
import org.achci.format.tsplib.SopWriter;
import org.achci.format.tsplib.TsplibWriter;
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
}
