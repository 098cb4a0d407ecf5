package org.achci.format;

import java.nio.file.Path;
import java.util.List;
import org.achci.format.table.TableWriter;
import org.achci.format.text.FileNames;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.format.tsplib.SopWriter;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** Writes an instance in the format that the file's extension names. */
public final class Outputs {
    private Outputs() {}

    /**
     * Writes the instance as .tsp, .sop or .csv, and replaces an existing file atomically. Only .tsp keeps everything.
     *
     * @return notes for the user on what the format could not keep
     * @throws InputException if the extension is another, the format cannot express the instance, or the file cannot be
     *     written
     */
    public static List<String> write(Path path, Instance instance) {
        return switch (FileNames.ending(path)) {
            case "tsp" -> {
                SafeFile.writeText(path, out -> TsplibWriter.write(out, instance));
                yield TourFile.notes(instance);
            }
            case "sop" -> {
                requireNoCapacity(path, instance, "a SOP file");
                yield SopWriter.write(path, instance);
            }
            case "csv" -> {
                requireNoCapacity(path, instance, "a table");
                yield TableWriter.write(path, instance);
            }
            default -> throw new InputException("cannot write " + path + ": the name must end in .tsp, .sop or .csv");
        };
    }

    private static void requireNoCapacity(Path path, Instance instance, String format) {
        if (instance.cargo().limited()) {
            throw new InputException("cannot write " + path + ": " + format + " cannot hold the capacity; use .tsp, or"
                    + " leave it out by --capacity none or Edit ▸ Capacity");
        }
    }

    /** Returns the file that {@link #write} would write. A table has no room for a signature. */
    public static OutputFile file(Path path, Instance instance) {
        return switch (FileNames.ending(path)) {
            case "csv" -> OutputFile.withText(path, TableWriter.text(path, instance));
            case "sop" -> SopWriter.file(path);
            default -> new OutputFile(path, () -> isOwnFormat(path));
        };
    }

    private static boolean isOwnFormat(Path path) {
        try {
            return Inputs.instance(path).ownFormat();
        } catch (InputException e) {
            return false;
        }
    }
}
