package org.achci.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.lesson.Attempt;
import org.achci.lesson.Comments;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.StoredInstance;
import org.achci.lesson.file.LessonFile;
import org.achci.method.Contest;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.scene.Scene;
import org.achci.solve.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the commands do with a lesson where they would otherwise take an instance. */
final class LessonInput {
    /** A picture, a tag of HTML, or a formula of LaTeX. As in pandoc, two prices in dollars make no formula. */
    private static final Pattern UNSUPPORTED =
            Pattern.compile("!\\[.*?]|</?[a-z]\\w*( .*?)?/?>|\\$[^\\s$][^$]*(?<!\\s)\\$(?!\\d)|\\\\[a-z]{2,}");

    private LessonInput() {}

    /**
     * Refuses the options that would have no effect on a lesson.
     *
     * @throws InputException if the command was given an option that is not among those allowed
     */
    static void allowOnly(CommandSpec command, Path file, String... allowed) {
        Optional<String> other = command.commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .filter(name -> !List.of(allowed).contains(name))
                .findFirst();
        if (other.isPresent()) {
            throw new InputException(other.get() + " does not apply to " + file
                    + ": that is a lesson, whose scenes say for themselves what they show");
        }
    }

    static Lesson read(Path file, Terminal terminal) {
        return terminal.withProgress("Reading", progress -> LessonFile.read(file, progress));
    }

    /** Prints a lesson's title and size, and notes on whatever its author may not have meant. */
    static void report(Lesson lesson, boolean json, Terminal terminal) {
        for (StoredInstance stored : lesson.instances()) {
            stored.reading().notes().forEach(note -> terminal.remark(stored.name() + ": " + note));
        }
        terminal.withProgress("Trying the goals", progress -> notesOnScenes(lesson, progress))
                .forEach(terminal::note);
        if (json) {
            terminal.json(new Json()
                    .put("title", lesson.title())
                    .put("scenes", lesson.scenes().size()));
        } else {
            terminal.result(lesson.title() + ": a lesson of "
                    + Numbers.count(lesson.scenes().size(), "scene"));
        }
    }

    private static List<String> notesOnScenes(Lesson lesson, Progress progress) {
        List<String> notes = new ArrayList<>();
        int count = lesson.scenes().size();
        for (int at = 0; at < count; at++) {
            LessonScene scene = lesson.scenes().get(at);
            Scene start = scene.spec().start();
            Optional<Goal> goal = scene.spec().goal();
            Progress part = progress.share(at, count);
            String which = "scene " + (at + 1) + ", " + Line.quote(scene.title());
            Predicate<Instance> wins =
                    each -> goal.isPresent() && goal.get().metBy(Attempt.at(Contest.of(each, start.choice(), part)));
            if (wins.test(start.instance())) {
                notes.add("Note: The goal of " + which + ", is already met on arrival: "
                        + goal.get().task());
            }
            if (scene.spec().answer().filter(wins.negate()).isPresent()) {
                notes.add("Note: The answer of " + which + ", does not meet its goal.");
            }
            Matcher plain = UNSUPPORTED.matcher(Comments.removed(
                    scene.words().source() + "\n\n" + scene.conclusion().source()));
            if (plain.find()) {
                notes.add("Note: In " + which + ", " + Line.quote(plain.group()) + " stays plain text.");
            }
        }
        return notes;
    }
}
