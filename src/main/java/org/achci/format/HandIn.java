package org.achci.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
        TourFile read = new TourFile(path.toString(), HandInText.read(path, instance.size()));
        TypedTour.Found found = read.resolve(instance);
        return new HandIn(file, Optional.of(found.tour()), "", found.notes(), found.byLabels());
    }

    /**
     * Returns whether a file that may be anything seems meant as a typed tour of the instance.
     *
     * @param beyondDoubt whether it must also be readable as one, as it has another reading
     */
    public static boolean seemsTyped(Path path, Instance instance, boolean beyondDoubt) {
        try {
            TypedTour typed =
                    new TypedTour(HandInText.read(path, instance.size()).rows(), instance);
            if (beyondDoubt) {
                typed.read();
            }
            return typed.resemblesTour();
        } catch (InputException e) {
            return false;
        }
    }
}
