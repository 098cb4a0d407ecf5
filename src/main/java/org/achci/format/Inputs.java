package org.achci.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.achci.format.routing.RenaudReader;
import org.achci.format.table.TableReader;
import org.achci.format.text.FileErrors;
import org.achci.format.text.Found;
import org.achci.format.text.Line;
import org.achci.format.text.Text;
import org.achci.format.tsplib.TsplibFile;
import org.achci.format.tsplib.TsplibReader;
import org.achci.format.tsplib.TsplibTour;
import org.achci.problem.Coordinates;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;

/** Opens any file that we can read. The format is told from the content, never from the ending. */
public final class Inputs {
    /** The note on a file whose points lie so close together that their rounded distances say little. */
    public static final String ROUNDING_NOTE =
            "Rounding makes most distances 0. Use unrounded distances: --unrounded, or the Edit menu.";

    private static final int LINES_TO_TELL = 30;

    private Inputs() {}

    public static Content read(Path path) {
        return read(path.toString(), () -> {
            if (Files.isDirectory(path)) {
                throw new InputException("this is a folder, not a file");
            }
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new InputException("this is a pipe or a device; save its content to a file first");
            }
            return Files.newInputStream(path);
        });
    }

    public static Reading instance(Path path) {
        if (read(path) instanceof Reading reading) {
            return reading;
        }
        throw new InputException(path + ": this is a tour, not an instance");
    }

    public static TourFile tour(Path path) {
        if (read(path) instanceof TourFile tour) {
            return tour;
        }
        throw new InputException(path + ": this is an instance, not a tour: it has no TOUR_SECTION");
    }

    static Content read(String fileName, Text.Bytes bytes) {
        return FileErrors.naming(fileName, () -> {
            Text text = Text.of(fileName, bytes);
            List<Line> head = text.head(LINES_TO_TELL);
            if (head.isEmpty()) {
                throw new InputException("empty file");
            }
            if (!TsplibFile.recognises(head)) {
                return withNotes(
                        text, RenaudReader.recognises(head) ? RenaudReader.read(text) : TableReader.read(text, head));
            }
            TsplibFile file = TsplibFile.scan(text);
            return TsplibTour.recognises(file)
                    ? new TourFile(fileName, TsplibTour.read(file).rows())
                    : withNotes(text, TsplibReader.read(file));
        });
    }

    private static Reading withNotes(Text text, Found.Nodes reading) {
        List<String> notes = new ArrayList<>(text.notes());
        notes.addAll(reading.notes());
        Instance instance = reading.instance();
        if (instance.geometry() instanceof Matrix matrix && matrix.approximate()) {
            notes.add("The file has costs but no coordinates, so the positions are approximate. The costs are exact.");
        }
        if (mostlyRoundsToZero(instance)) {
            notes.add(ROUNDING_NOTE);
        }
        return new Reading(instance, notes, reading.ownFormat());
    }

    /** Judged on an even sample of about a hundred nodes. */
    private static boolean mostlyRoundsToZero(Instance instance) {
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
