package org.achci.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.achci.format.Examples;
import org.achci.format.Reading;
import org.achci.lesson.Lesson;
import org.achci.lesson.file.LessonFile;
import org.achci.ui.Launcher;
import org.achci.ui.Start;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

@Command(
        name = "achci",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Opens the ACHCI Visualizer, on FILE or on a small example. With no display, prints what solve would.")
final class WindowCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "An instance or a lesson to open.")
    Optional<Path> file = Optional.empty();

    @Mixin
    InstanceOptions options = new InstanceOptions();

    @Mixin
    MethodOptions variant = new MethodOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    private final Terminal terminal;

    WindowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<Path> lesson = file.filter(LessonFile::holdsLesson);
        lesson.ifPresent(path -> LessonInput.allowOnly(spec, path));
        Start start = new Start(file, options.setup(), options.hints(), variant.choice(), true);
        Optional<String> obstacle = Launcher.open(() -> start);
        if (obstacle.isPresent() && lesson.isPresent()) {
            Lesson read = LessonInput.read(lesson.get(), terminal);
            noteObstacle(obstacle.get(), "check");
            LessonInput.report(read, false, terminal);
        } else if (obstacle.isPresent()) {
            Reading reading = file.map(options::read).orElseGet(() -> Examples.open(Examples.OPENING));
            noteObstacle(obstacle.get(), "solve");
            LoadedInstance loaded = options.load(file.orElse(Path.of("")), reading, options.setup(), terminal);
            new SolveReport(loaded, variant, terminal).print();
        }
        return Main.DONE;
    }

    private void noteObstacle(String obstacle, String command) {
        terminal.note(
                "The window cannot open: " + obstacle + ". Here is what \"achci " + command + "\" prints instead.");
    }
}
