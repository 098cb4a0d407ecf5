package org.achci.lesson.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.achci.format.Doubt;
import org.achci.format.InstanceText;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.format.text.Line;
import org.achci.format.text.SafeFile;
import org.achci.lesson.StoredInstance;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** The files that a lesson may name: those in its folder or below it, wherever a link may point. */
final class LessonFolder {
    private final Path folder;

    /** Save puts the files inside the lesson, so it shares one limit with them. */
    private int bytesLeft = Limits.MOST_BYTES;

    LessonFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Reads an instance, and gives it the text that Save will put inside the lesson.
     *
     * @throws InputException if the name leads out of the folder, or the file is missing, too large or no instance
     */
    StoredInstance instance(String name) {
        Path file = locate(name);
        byte[] bytes = FileErrors.naming(name, () -> bytesOf(file));
        Reading reading = read(name, bytes);
        Instance instance = reading.instance();
        // The lesson goes to students, so it never takes the file's own text, with its other columns and its comments.
        String text = InstanceText.of(instance);
        // A file that cannot be used as it stands does not count as saved, so each scene has to say how to use it.
        if (Setup.DEFAULT.obstacleIn(reading).isPresent()) {
            return new StoredInstance(name, text, reading);
        }
        Reading stored = InstanceText.read(name, text);
        return new StoredInstance(
                name,
                text,
                new Reading(stored.instance(), reading.notes(), "", reading.unchecked(), true, stored.capacity()));
    }

    /** A lesson has no options with which to settle a doubt. */
    private static Reading read(String name, byte[] bytes) {
        try {
            return InstanceText.read(name, bytes);
        } catch (Doubt doubt) {
            String remedy = " Put the file right, or open it in the window, save it there, and name the saved file.";
            throw new InputException(name + ": " + doubt.reason() + remedy, doubt);
        }
    }

    byte[] bytesOf(Path file) throws IOException {
        ByteSource source = () -> Files.newInputStream(file);
        try (InputStream in = source.unpacked()) {
            byte[] bytes = in.readNBytes(bytesLeft + 1);
            bytesLeft -= bytes.length;
            if (bytesLeft < 0) {
                throw new InputException(Limits.TOO_LARGE);
            }
            return bytes;
        }
    }

    private Path locate(String name) {
        String missing = "there is no block ```instance " + name + ", and no such file in the lesson's folder";
        String outside = Line.quote(name) + " is outside the lesson's folder, and no such file is opened";
        try {
            // The name alone is judged first, so that no other disk or computer is even asked whether it has the file.
            Path relative = Path.of(name.replace('\\', '/')).normalize();
            if (relative.getRoot() != null || relative.startsWith("..")) {
                throw new InputException(outside);
            }
            Path file = folder;
            for (Path part : relative) {
                file = file.resolve(part);
                // Only a link is resolved, since toRealPath fails on a network share whose upper folders are closed.
                if (isLink(file) && !file.toRealPath().startsWith(folder.toRealPath())) {
                    throw new InputException(outside);
                }
            }
            if (!SafeFile.isFile(file)) {
                throw new InputException(missing);
            }
            return file;
        } catch (IOException | InvalidPathException e) {
            throw new InputException(missing, e);
        }
    }

    /** Windows has junctions too, which are links to folders. */
    private static boolean isLink(Path path) throws IOException {
        BasicFileAttributes entry = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        return entry.isSymbolicLink() || (entry.isDirectory() && entry.isOther());
    }
}
