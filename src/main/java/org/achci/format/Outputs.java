package org.achci.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.format.table.TableWriter;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.format.text.FileNames;
import org.achci.format.text.TextFile;
import org.achci.format.tsplib.SopWriter;
import org.achci.format.tsplib.Tsplib;
import org.achci.format.tsplib.TsplibWriter;
import org.achci.problem.Cargo;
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
                TsplibWriter.write(path, instance);
                yield TourFile.notes(instance);
            }
            case "sop" ->
                noting(
                        SopWriter.write(path, instance),
                        !instance.cargo().equals(Cargo.NONE),
                        "A SOP file keeps no loads or capacity.");
            case "csv" ->
                noting(TableWriter.write(path, instance), instance.cargo().limited(), "A table keeps no capacity.");
            default -> throw new InputException("cannot write " + path + ": the name must end in .tsp, .sop or .csv");
        };
    }

    private static List<String> noting(List<String> notes, boolean lost, String note) {
        return lost ? Stream.concat(notes.stream(), Stream.of(note)).toList() : notes;
    }

    /**
     * Returns whether {@code file} is already in the format that writing to {@code path} would produce.
     *
     * @throws InputException if {@code file} cannot be read
     */
    public static boolean isInFormatOf(Path path, Path file) {
        return FileErrors.naming(file.toString(), () -> {
            ByteSource bytes = () -> Files.newInputStream(file);
            if (Inputs.isZip(bytes)) {
                return false;
            }
            TextFile text = TextFile.of(file.toString(), bytes, Optional.empty());
            boolean ordering = text.head().stream().anyMatch(line -> line.text().matches("(?i)TYPE[\\s:]+SOP\\b.*"));
            return FileNames.ending(path)
                    .equals(Inputs.formatOf(text)
                            .map(format -> format instanceof Tsplib ? (ordering ? "sop" : "tsp") : "")
                            .orElse("csv"));
        });
    }
}
