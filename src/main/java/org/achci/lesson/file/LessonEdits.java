package org.achci.lesson.file;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.lesson.Comments;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.StoredInstance;
import org.achci.lesson.Words;
import org.achci.problem.InputException;
import org.achci.solve.Progress;

/**
 * The edits of a lesson. A new scene is written as text and read back, so that it is exactly what the saved file will
 * give. Each method throws an {@link InputException} if the lesson could then not be opened again.
 */
public final class LessonEdits {
    /** The lesson that a first scene is added to. It cannot be shown or saved as it is. */
    public static final Lesson BLANK =
            new Lesson(LessonSections.FRONT_MATTER, "My lesson", Words.NONE, List.of(), List.of());

    private LessonEdits() {}

    /** Inserts a scene, so that it has the given index. The input must have a spec. */
    public static Lesson added(Lesson lesson, int index, SceneInput input, Progress progress) {
        Limits.require("the lesson", lesson.scenes().size() + 1L, Limits.MOST_SCENES, "scene");
        Lesson read = written(lesson, input, Optional.empty(), progress);
        return edited(lesson, read, scenes -> scenes.add(index, read.scenes().get(0)));
    }

    public static Lesson replaced(Lesson lesson, int index, SceneInput input, Progress progress) {
        Lesson read = written(lesson, input, Optional.of(lesson.scenes().get(index)), progress);
        return edited(lesson, read, scenes -> scenes.set(index, read.scenes().get(0)));
    }

    public static Lesson moved(Lesson lesson, int from, int to) {
        return edited(lesson, lesson, scenes -> scenes.add(to, scenes.remove(from)));
    }

    public static Lesson deleted(Lesson lesson, int index) {
        if (lesson.scenes().size() == 1) {
            throw new InputException("a lesson needs at least one scene");
        }
        // A scene that is commented out stands among the last words of the one before, and must not go with them.
        Stream<String> commentedOut = Comments.in(
                        lesson.scenes().get(index).conclusion().source())
                .map(comment -> "\n\n" + comment.group())
                .filter(comment -> comment.contains("##") || comment.contains("```"));
        Words introduction = Words.of(lesson.introduction().source() + commentedOut.collect(joining()));
        Lesson kept =
                new Lesson(lesson.frontMatter(), lesson.heading(), introduction, lesson.scenes(), lesson.instances());
        return edited(kept, kept, scenes -> scenes.remove(index));
    }

    /** Returns a lesson with the input as its only scene, and with all the instances of the given lesson. */
    private static Lesson written(Lesson lesson, SceneInput input, Optional<LessonScene> old, Progress progress) {
        InstanceStore store = new InstanceStore(lesson.instances());
        String block = input.spec()
                .map(spec -> old.map(LessonEdits::remarks).orElse("") + store.blockFor(spec))
                .orElseGet(() -> naming(old.orElseThrow()).block());
        Words words = words(input.words());
        Words conclusion = words(input.conclusion());
        String text = LessonFile.head(lesson.frontMatter(), title(input.lessonHeading(), "lesson")) + "\n\n"
                + LessonFile.text(title(input.heading(), "scene"), words, block, conclusion);
        try {
            Lesson read = new LessonReader(store.instances(), Optional.empty(), progress).read(LessonSections.of(text));
            if (!read.scenes().get(0).words().equals(words)
                    || !read.scenes().get(0).conclusion().equals(conclusion)) {
                throw new InputException("the words cannot hold a scene or an instance of their own");
            }
            return read;
        } catch (Line.Fault e) {
            // The line is one of a text that the lecturer has never seen.
            throw new InputException(String.valueOf(e.getMessage()).replaceFirst("^line \\d+: ", ""), e);
        }
    }

    /** The comment lines of a scene's block. */
    private static String remarks(LessonScene scene) {
        return scene.block()
                .lines()
                .filter(line -> Line.clean(line).startsWith("#"))
                .map(line -> line + "\n")
                .collect(joining());
    }

    private static Words words(String typed) {
        String shown = Comments.removed(typed);
        Limits.require("the text", shown.strip().length(), Limits.LONGEST_WORDS, "character");
        if (shown.lines().anyMatch(line -> line.matches(" {0,3}##?(\\s.*)?"))) {
            throw new InputException(
                    "a line that starts with # or ## would start another scene; use ### for a heading");
        }
        return Words.of(typed.lines().collect(joining("\n")));
    }

    private static String title(String typed, String whose) {
        if (typed.isBlank()) {
            throw new InputException("the " + whose + " needs a title");
        }
        return typed.strip().replaceAll("\\R", " ");
    }

    /**
     * Changes the list of scenes. A scene that took its instance from the one before now names it if it must, and an
     * instance goes with the last scene that used it.
     *
     * @param supplier has the title and the instances to take
     */
    private static Lesson edited(Lesson lesson, Lesson supplier, Consumer<List<LessonScene>> change) {
        List<LessonScene> scenes = new ArrayList<>(lesson.scenes());
        change.accept(scenes);
        for (int at = 0; at < scenes.size(); at++) {
            if (at == 0
                    || !scenes.get(at)
                            .uses()
                            .get(0)
                            .equals(scenes.get(at - 1).uses().get(0))) {
                scenes.set(at, naming(scenes.get(at)));
            }
        }
        List<StoredInstance> instances = supplier.instances().stream()
                .filter(each -> uses(scenes, each) || !uses(lesson.scenes(), each))
                .toList();
        Limits.require("the lesson", instances.size(), Limits.MOST_INSTANCES, "instance");
        Lesson edited = new Lesson(lesson.frontMatter(), supplier.heading(), lesson.introduction(), scenes, instances);
        LessonFile.requireReadable(LessonFile.text(edited));
        return edited;
    }

    private static boolean uses(List<LessonScene> scenes, StoredInstance instance) {
        return scenes.stream().anyMatch(scene -> scene.uses().contains(instance.name()));
    }

    /** Returns the scene with a block that names its instance. */
    private static LessonScene naming(LessonScene scene) {
        if (new SceneBlock(scene.block()).has("instance")) {
            return scene;
        }
        String block = "instance: " + scene.uses().get(0) + "\n" + scene.block();
        return new LessonScene(scene.heading(), scene.words(), scene.conclusion(), block, scene.uses(), scene.spec());
    }
}
