package org.achci.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.achci.format.text.FileException;
import org.achci.format.text.Parsed;
import org.achci.format.tour.TypedTour;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Tour;

/**
 * A file that is to be marked, read as a tour of one instance.
 *
 * @param file its name in a list of marks
 * @param tour empty if the file cannot be read as one
 * @param error why it cannot, without the file's name, or else an empty string
 * @param notes sentences on how it was read
 * @param byLabels whether the nodes were written as something other than numbers
 */
public record HandIn(String file, Optional<Tour> tour, String error, List<String> notes, boolean byLabels) {

    /**
     * Reads a tour in any format, or as someone typed it.
     *
     * @throws InputException if the file holds no tour of the instance, or there is doubt about it
     */
    public static HandIn read(String file, Path path, Instance instance) {
        return read(new HandInFile(file, path, Inputs.bytes(path)), instance);
    }

    static HandIn read(HandInFile file, Instance instance) {
        String path = file.path().toString();
        // All sheets have the same letters, so another sheet's tour would be read, and marked wrong.
        for (SheetName own : SheetName.allIn(instance.name())) {
            List<SheetName> named = SheetName.allIn(file.words());
            if (!named.isEmpty() && named.stream().noneMatch(own::mayBe)) {
                throw new FileException(path, "it names " + named.get(0) + ", but this is " + own);
            }
        }
        TourFile read = new TourFile(path, HandInText.read(path, file.bytes(), instance.size()));
        TypedTour.Found found = read.resolve(instance);
        return new HandIn(file.name(), Optional.of(found.tour()), "", found.notes(), found.byLabels());
    }

    /**
     * Returns whether a file that may be anything seems meant as a typed tour of the instance.
     *
     * @param beyondDoubt whether it must also be readable as one, as it has another reading
     */
    public static boolean seemsTyped(Path path, Instance instance, boolean beyondDoubt) {
        try {
            Parsed.TourIds read = HandInText.read(path.toString(), Inputs.bytes(path), instance.size());
            TypedTour typed = new TypedTour(read.rows(), instance);
            if (beyondDoubt) {
                typed.read();
            }
            return typed.resemblesTour();
        } catch (InputException e) {
            return false;
        }
    }
}
