package org.achci.figure.export;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.achci.format.text.SafeFile;
import org.achci.solve.Progress;

/**
 * A file that is ready to be made. Nothing is drawn until the caller writes its content.
 *
 * @param content stops with a CancellationException if its progress cancels it
 * @param ifLong the forecast, if making the file takes long
 * @param notes what the file has to leave out, in sentences for the user
 */
public record FileExport(
        Function<Progress, SafeFile.Body<OutputStream>> content, Optional<LongExport> ifLong, List<String> notes) {}
