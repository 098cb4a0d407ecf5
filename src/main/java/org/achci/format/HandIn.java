package org.achci.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.achci.format.text.FileErrors;
import org.achci.format.text.TextFile;
import org.achci.format.tour.LabelListTour;
import org.achci.format.tour.NumberListTour;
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
     * Reads a tour in any format, or as a list of the instance's labels.
     *
     * @throws InputException if the file holds no tour of the instance
     */
    public static HandIn read(String file, Path path, Instance instance) {
        try {
            return of(file, Inputs.tour(path), instance);
        } catch (InputException e) {
            return typed(file, path, instance).orElseThrow(() -> e);
        }
    }

    /**
     * Resolves a tour to the nodes of an instance.
     *
     * @throws InputException as {@link TourFile#on} does
     */
    public static HandIn of(String file, TourFile read, Instance instance) {
        return new HandIn(file, Optional.of(read.on(instance)), "", read.notesOn(instance), read.byLabels());
    }

    /**
     * Reads a list of the instance's labels. It is empty if the file is anything else.
     *
     * @throws InputException if it is such a list, but a faulty one
     */
    public static Optional<HandIn> typed(String file, Path path, Instance instance) {
        return plainText(path)
                .flatMap(text -> FileErrors.naming(path.toString(), () -> LabelListTour.read(text, instance)))
                .map(typed -> {
                    Tour tour = TourFile.fromDepot(instance, typed.walk());
                    return new HandIn(
                            file,
                            Optional.of(tour),
                            "",
                            NumberListTour.noteOnLength(typed.length(), instance.cost(tour)).stream()
                                    .toList(),
                            true);
                });
    }

    static HandIn unreadable(String file, Path path, InputException failure) {
        String message = String.valueOf(failure.getMessage());
        boolean named = message.startsWith(path + ": ") || message.startsWith(path + ", ");
        return new HandIn(
                file,
                Optional.empty(),
                named ? message.substring(path.toString().length() + 2) : message,
                List.of(),
                false);
    }

    /** A file that is not text, or that is in a format of its own, has a better error from the usual reading. */
    private static Optional<TextFile> plainText(Path path) {
        try {
            if (Inputs.isZip(Inputs.bytes(path))) {
                return Optional.empty();
            }
            TextFile text = TextFile.of(path.toString(), Inputs.bytes(path), Optional.empty());
            return Inputs.formatOf(text).isPresent() ? Optional.empty() : Optional.of(text);
        } catch (InputException | IOException e) {
            return Optional.empty();
        }
    }
}
