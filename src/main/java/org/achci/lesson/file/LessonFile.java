package org.achci.lesson.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.achci.format.LessonSigns;
import org.achci.format.text.ByteSource;
import org.achci.format.text.FileErrors;
import org.achci.format.text.SafeFile;
import org.achci.format.text.TextFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.Words;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/** Reads and writes lessons. */
public final class LessonFile {
    private LessonFile() {}

    /** Whether a file starts as a lesson does. One that cannot be read does not, and is left to the reader of instances. */
    public static boolean holdsLesson(Path path) {
        ByteSource bytes = () -> Files.newInputStream(path);
        try {
            return SafeFile.isFile(path) && LessonSigns.in(bytes.start());
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Reads a whole lesson, with the files that it names, and checks every scene.
     *
     * @throws InputException with the file, the line and the cause, if anything in it is wrong or past a limit
     */
    public static Lesson read(Path path, Progress progress) {
        return FileErrors.naming(path.toString(), () -> {
            LessonFolder folder =
                    new LessonFolder(requireNonNull(path.toAbsolutePath().getParent()));
            String text = new TextFile(path.toString(), ByteSource.of(folder.bytesOf(path))).text();
            return new LessonReader(List.of(), Optional.of(folder), progress).read(LessonSections.of(text));
        });
    }

    /**
     * Reads a lesson that has all of its instances inside.
     *
     * @param name stands for the file's name in messages
     * @throws InputException as {@link #read(Path, Progress)} does
     */
    public static Lesson read(String name, String text, Progress progress) {
        return FileErrors.naming(
                name, () -> new LessonReader(List.of(), Optional.empty(), progress).read(LessonSections.of(text)));
    }

    /**
     * Writes a lesson with its instances inside.
     *
     * @throws InputException if it would not open again
     */
    public static void write(Writer out, Lesson lesson) throws IOException {
        out.write(requireReadable(text(lesson)));
    }

    /** Returns what {@link #write} puts into the file. The instances come last, where they do not interrupt the reading. */
    public static String text(Lesson lesson) {
        Stream<String> scenes = lesson.scenes().stream()
                .map(scene -> text(scene.heading(), scene.words(), scene.block(), scene.conclusion()));
        Stream<String> instances =
                lesson.instances().stream().map(stored -> fenced("instance " + stored.name(), stored.text()));
        Stream<String> head = Stream.of(
                head(lesson.frontMatter(), lesson.heading()),
                lesson.introduction().source());
        return paragraphs(Stream.of(head, scenes, instances).flatMap(parts -> parts)) + "\n";
    }

    static String head(String frontMatter, String heading) {
        return "---\n" + frontMatter + "\n---\n" + headed("#", heading);
    }

    static String text(String heading, Words words, String block, Words conclusion) {
        return paragraphs(
                Stream.of(headed("##", heading), words.source(), fenced("scene", block), conclusion.source()));
    }

    /** Refuses a text that is too large, or that could not be cut into the parts of a lesson. */
    static String requireReadable(String text) {
        if (text.getBytes(UTF_8).length > Limits.MOST_BYTES) {
            throw new InputException(Limits.TOO_LARGE);
        }
        LessonSections.of(text);
        return text;
    }

    /** Markdown drops a # at the end of a heading, so a heading that ends in one gets a second to be dropped. */
    private static String headed(String marks, String heading) {
        return marks + " " + heading + (heading.endsWith("#") ? " #" : "");
    }

    private static String paragraphs(Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty()).collect(joining("\n\n"));
    }

    /** The fence is made longer than any in the body. Its first line is Markdown, so a name is escaped there. */
    private static String fenced(String info, String body) {
        int longest = Pattern.compile("`{3,}")
                .matcher(body)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(2);
        String fence = "`".repeat(longest + 1);
        return fence + info.replace("\\", "\\\\").replace("&", "\\&").replace("`", "&#96;") + "\n" + body + fence;
    }
}
