package org.achci.format;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.achci.format.routing.RoutingLayout;
import org.achci.format.table.Column;
import org.achci.format.table.ImpliedPairs;
import org.achci.format.table.Table;
import org.achci.format.table.TableShape;
import org.achci.format.table.WorkbookSheet;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.format.text.FileException;
import org.achci.format.text.FileNames;
import org.achci.format.text.Format;
import org.achci.format.text.Line;
import org.achci.format.text.Parsed;
import org.achci.format.text.Remarks;
import org.achci.format.text.SafeFile;
import org.achci.format.text.TextFile;
import org.achci.format.tour.CvrplibTour;
import org.achci.format.tour.JsonTour;
import org.achci.format.tsplib.Tsplib;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/**
 * Reads instances and tours in any supported format. The format is detected from the content, never from the file's
 * extension.
 */
public final class Inputs {
    /** The note for a file whose points are so close together that most distances round to 0. */
    static final String ROUNDING_NOTE =
            "Rounding makes most distances 0. Use unrounded distances: --unrounded, or the Edit menu.";

    /** The first format that recognises a text reads it. A text that none recognises is read as a table. */
    private static final List<Format> FORMATS = List.of(
            new UnsupportedFormats(),
            new JsonTour(),
            RoutingLayout.SARTORI,
            new Tsplib(),
            new CvrplibTour(),
            RoutingLayout.RENAUD,
            RoutingLayout.SOLOMON,
            RoutingLayout.LI_LIM,
            RoutingLayout.CORDEAU);

    private Inputs() {}

    /**
     * Reads an instance or a tour.
     *
     * @throws InputException if the file cannot be read, is invalid, or exceeds a limit; the message names the file,
     *     and the line where there is one. It is a {@link Doubt} if the reading is probably not the one that is meant.
     */
    public static Content read(Path path) {
        return read(path, Hints.NONE);
    }

    /**
     * Reads an instance or a tour with the given columns and encoding.
     *
     * @throws InputException as {@link #read(Path)} does, or if the hints do not suit the file
     */
    public static Content read(Path path, Hints hints) {
        return read(path.toString(), bytes(path), hints);
    }

    /**
     * Reads an instance.
     *
     * @throws InputException as {@link #read(Path)} does, or if the file holds a tour
     */
    public static Reading instance(Path path) {
        return instance(path, Hints.NONE);
    }

    /**
     * Reads an instance with the given columns and encoding.
     *
     * @throws InputException as {@link #read(Path, Hints)} does, or if the file holds a tour
     */
    public static Reading instance(Path path, Hints hints) {
        if (read(path, hints) instanceof Reading reading) {
            return reading;
        }
        throw new FileException(path.toString(), "this is a tour, not an instance");
    }

    /**
     * Returns the first rows of a table, or empty if the file is in another format.
     *
     * @throws InputException if the file cannot be read, or is in no known format
     */
    public static Optional<Table.Preview> preview(Path path, Hints hints) {
        return FileErrors.naming(
                path.toString(), () -> preview(path.toString(), bytes(path).held(), hints));
    }

    private static Optional<Table.Preview> preview(String fileName, ByteSource bytes, Hints hints) throws IOException {
        if (isZip(bytes)) {
            return Optional.of(WorkbookSheet.table("", bytes, hints.sheet(), hints.skip(), new Remarks())
                    .preview(hints.shape()));
        }
        TextFile text = new TextFile(fileName, bytes, hints.encoding(), hints.skip(), new Remarks());
        return formatOf(text, hints).isPresent()
                ? Optional.empty()
                : Optional.of(Table.of(text).preview(hints.shape()));
    }

    /**
     * Returns the names of a workbook's sheets, or an empty list for any other file.
     *
     * @throws InputException if the file cannot be read
     */
    public static List<String> sheets(Path path) {
        return FileErrors.naming(
                path.toString(), () -> isZip(bytes(path)) ? WorkbookSheet.sheetNames(bytes(path)) : List.of());
    }

    /** Returns whether the user could put this error right by saying in {@link Hints} how the file is to be read. */
    public static boolean asksForColumns(InputException refusal) {
        return refusal instanceof Doubt
                || refusal.getCause() instanceof CharacterCodingException
                || (refusal.getCause() instanceof Line.Fault fault && fault.asksForColumns());
    }

    static Content read(String fileName, ByteSource source, Hints hints) {
        ByteSource bytes = FileErrors.naming(fileName, source::held);
        Remarks remarks = new Remarks();
        Parsed found = FileErrors.naming(fileName, () -> parse(fileName, bytes, hints, remarks));
        if (!(found instanceof Parsed.Nodes nodes)) {
            return new TourFile(fileName, (Parsed.TourIds) found);
        }
        Set<String> doubts = remarks.doubts;
        if (doubts.isEmpty()) {
            ImpliedPairs.doubtOnLabels(nodes.instance()).ifPresent(doubts::add);
        }
        FailedGeocode.doubt(nodes.instance()).ifPresent(doubts::add);
        Reading reading = withNotes(remarks, nodes);
        if (reading.doubt().isEmpty() || hints.settleDoubts()) {
            return reading;
        }
        List<Column> roles = FileErrors.naming(fileName, () -> preview(fileName, bytes, hints))
                .map(Table.Preview::roles)
                .orElse(List.of());
        String remedy = "If this reading is meant, say so with --as " + TableShape.of(reading.instance(), roles) + ".";
        throw new Doubt(fileName, reading.doubt(), remedy, reading);
    }

    private static Parsed parse(String fileName, ByteSource bytes, Hints hints, Remarks remarks) throws IOException {
        if (isZip(bytes)) {
            return WorkbookSheet.table(FileNames.stem(fileName), bytes, hints.sheet(), hints.skip(), remarks)
                    .read(hints.shape(), hints.columns());
        }
        if (hints.sheet().isPresent()) {
            throw new InputException("a sheet can be named for a workbook, but this is text");
        }
        TextFile text = new TextFile(fileName, bytes, hints.encoding(), hints.skip(), remarks);
        if (hints.encoding().isEmpty() && !text.charset().equals(StandardCharsets.UTF_8)) {
            remarks.notes.add("The file was read as " + text.charset()
                    + ". If names look wrong, name its encoding by --encoding, or File ▸ Columns and encoding.");
        }

        Optional<Format> format = formatOf(text, hints);
        if (format.isEmpty()) {
            return Table.of(text).read(hints.shape(), hints.columns());
        }
        Parsed found = format.get().read(text);
        // The shape that a TSPLIB file has anyway may be named, as that settles a doubt.
        boolean suits = found instanceof Parsed.Nodes nodes
                && hints.columns().isEmpty()
                && hints.shape().equals(Optional.of(TableShape.of(nodes.instance(), List.of())));
        if (hints.settleDoubts() && !suits) {
            throw new InputException((hints.columns().isEmpty() ? "a shape" : "columns")
                    + " can be named for a table, but this is a TSPLIB file");
        }
        return found;
    }

    /**
     * Returns the text's format, or empty if it is a table. If the hints name columns or a shape, a file that looks
     * like a routing benchmark is read as a table too.
     */
    private static Optional<Format> formatOf(TextFile text, Hints hints) {
        return FORMATS.stream()
                .filter(format -> format.recognises(text))
                .findFirst()
                .filter(format -> format instanceof Tsplib || !hints.settleDoubts());
    }

    /**
     * Returns whether the bytes are a zip archive, as an Excel workbook is. It refuses binary formats that are not
     * supported.
     */
    static boolean isZip(ByteSource bytes) throws IOException {
        byte[] start = bytes.start();
        UnsupportedFormats.refuseBinary(start);
        return ZipArchiveInputStream.matches(start, start.length);
    }

    static ByteSource bytes(Path path) {
        return () -> {
            if (Files.isDirectory(path)) {
                throw new InputException("this is a folder, not a file");
            }
            if (Files.exists(path) && !SafeFile.isFile(path)) {
                throw new InputException("this is a pipe or a device; save its content to a file first");
            }
            return Files.newInputStream(path);
        };
    }

    private static Reading withNotes(Remarks remarks, Parsed.Nodes reading) {
        List<String> notes = new ArrayList<>(remarks.doubts);
        notes.addAll(remarks.notes);
        Instance instance = withCapacity(reading);
        if (instance.geometry() instanceof Matrix matrix && matrix.approximate()) {
            notes.add("The file has costs but no coordinates, so the positions are approximate. The costs are exact.");
        }
        if (mostlyRoundsToZero(instance)) {
            notes.add(ROUNDING_NOTE);
        }
        // A file that we saved holds what the user has seen and accepted.
        String doubt = reading.ownFormat() ? "" : String.join(" ", remarks.doubts);
        return new Reading(
                instance, notes, doubt, List.copyOf(remarks.unchecked), reading.ownFormat(), reading.capacity());
    }

    /** Applies a capacity that is for the file's pairs. {@link Setup} refuses one that they cannot have. */
    private static Instance withCapacity(Parsed.Nodes nodes) {
        Instance instance = nodes.instance();
        try {
            return instance.precedence().arcCount() > 0 && nodes.capacity().isPresent()
                    ? instance.withCapacity(nodes.capacity().getAsDouble())
                    : instance;
        } catch (InputException e) {
            return instance;
        }
    }

    /**
     * Returns whether most distances between distinct points round to 0, in an evenly spaced sample of about a hundred
     * nodes.
     */
    static boolean mostlyRoundsToZero(Instance instance) {
        if (!(instance.geometry() instanceof Coordinates coordinates) || !coordinates.rounded()) {
            return false;
        }
        int stride = 1 + instance.size() / 100;
        int balance = 0;
        for (int i = 0; i < instance.size(); i += stride) {
            for (int j = 0; j < i; j += stride) {
                if (!coordinates.sites().get(i).equals(coordinates.sites().get(j))) {
                    balance += coordinates.between(i, j) == 0 ? 1 : -1;
                }
            }
        }
        return balance > 0;
    }
}
