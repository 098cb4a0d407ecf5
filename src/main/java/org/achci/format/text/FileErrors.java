package org.achci.format.text;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.zip.ZipException;
import org.achci.problem.InputException;
import org.apache.commons.io.function.IOSupplier;

/** Turns any failure in reading or writing a file into a {@link FileException} with a plain message. */
public final class FileErrors {
    private FileErrors() {}

    /**
     * Runs the work, and returns its result.
     *
     * @param file the start of any error message, which is usually the file's name
     * @throws FileException if the work meets invalid input or an I/O error, or runs out of memory
     */
    public static <T> T naming(String file, IOSupplier<T> work) {
        try {
            return work.get();
        } catch (Line.Fault e) {
            throw new FileException(file, e);
        } catch (InputException e) {
            throw new FileException(file, String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new FileException(file, describe(e), e);
        } catch (UncheckedIOException e) {
            throw new FileException(file, describe(requireNonNull(e.getCause())), e.getCause());
        } catch (OutOfMemoryError e) {
            throw new FileException(file, "it does not fit in the memory that Java was given; raise that with -Xmx", e);
        }
    }

    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException denied) {
            // Only a move names a second file. Windows denies a move onto a file that is open, whatever its
            // permissions.
            return denied.getOtherFile() == null
                    ? "permission denied"
                    : "it cannot be replaced; if another program has it open, close it there";
        }
        if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
            return "a file stands where a folder is needed";
        }
        if (e instanceof CharacterCodingException) {
            return "this is not UTF-8, or the wrong encoding is named; " + Encoding.ADVICE;
        }
        if (e instanceof ZipException || e instanceof EOFException) {
            return "the packed data is damaged or cut short";
        }
        return e instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(e.getMessage());
    }
}
