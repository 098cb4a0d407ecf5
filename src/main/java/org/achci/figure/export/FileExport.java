package org.achci.figure.export;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.achci.format.text.Numbers;
import org.achci.format.text.SafeFile;
import org.achci.solve.Progress;

/**
 * A file that is ready to be made. Nothing is drawn until the caller writes its content.
 *
 * @param content stops with a CancellationException if its progress cancels it
 * @param ifLong a warning, if making the file takes long
 * @param notes what the file has to leave out, in sentences for the user
 */
public record FileExport(
        Function<Progress, SafeFile.Body<OutputStream>> content, Optional<String> ifLong, List<String> notes) {
    private static final int MOST_QUICK_PAGES = 1_000;

    /** Returns a PDF of so many slides. */
    public static FileExport ofSlides(int pages, Function<Progress, SafeFile.Body<OutputStream>> content) {
        return new FileExport(content, warning(pages, "page", MOST_QUICK_PAGES), List.of());
    }

    /** Returns a sentence such as "This will write 540 frames.", if that is more than take about ten seconds. */
    public static Optional<String> warning(int count, String part, int mostQuick) {
        return count > mostQuick
                ? Optional.of("This will write " + Numbers.count(count, part) + ".")
                : Optional.empty();
    }
}
