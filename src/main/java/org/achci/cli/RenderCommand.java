package org.achci.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.achci.figure.export.FileExport;
import org.achci.figure.export.Film;
import org.achci.figure.export.Images;
import org.achci.figure.export.RunPage;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Palette;
import org.achci.format.text.FileNames;
import org.achci.format.text.OutputFile;
import org.achci.format.text.SafeFile;
import org.achci.lesson.Lesson;
import org.achci.lesson.export.LessonPage;
import org.achci.lesson.export.LessonSlides;
import org.achci.lesson.file.LessonFile;
import org.achci.method.Ability;
import org.achci.method.Contest;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.presenter.Presenter;
import org.achci.presenter.SceneSolver;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.scene.Contender;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.solve.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "render",
        description = "Draws a step, both directions, the comparison with NN, or the whole run, with no display.")
final class RenderCommand extends Subcommand {
    enum View {
        STEPS,
        DIRECTIONS,
        COMPARE
    }

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The instance, or a lesson, which goes into a .pdf as slides or an .html as a page.")
    Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Ends in .png, .svg or .pdf for one picture, or in .gif or .html for the run up to the step.")
    Path out = Path.of("");

    @Option(names = "--view", paramLabel = "NAME", description = "steps (the default), directions or compare.")
    View view = View.STEPS;

    @Option(
            names = "--step",
            paramLabel = "N",
            description =
                    "From 0, as solve --steps numbers them; in the other views, the nodes after the depot. Default:"
                            + " the last.")
    Optional<Integer> step = Optional.empty();

    @Option(
            names = "--frames",
            description = "A page for each step if OUT is a .pdf; else OUT is a folder, and gets a PNG for each.")
    boolean frames;

    @Option(
            names = "--tidy",
            description = "Draw the tidying up of the method's tour, in place of the method's own run.")
    boolean tidy;

    @Option(names = "--order", description = "Draw the order strip under each map, with its bars.")
    boolean order;

    @Option(names = "--close-up", description = "Magnify a small insertion beside the map.")
    boolean closeUp;

    @Option(names = "--table", description = "Draw the table of candidates beside each step.")
    boolean table;

    @Option(names = "--reach", description = "Draw the ellipses within which a node would beat the one that goes in.")
    boolean reach;

    @Option(
            names = "--why",
            description =
                    "With --view compare: draw the hull, and the detours that constraints forced. Up to 20,000 nodes.")
    boolean why;

    @Option(names = "--dark", description = "Use the dark theme.")
    boolean dark;

    @Mixin
    InstanceOptions options = new InstanceOptions();

    @Mixin
    MethodOptions variant = new MethodOptions();

    RenderCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Palette palette = dark ? Palette.DARK : Palette.LIGHT;
        checkOutputs(List.of(file), List.of(OutputFile.named(out)));
        if (LessonFile.holdsLesson(file)) {
            drawLesson(palette);
            return Main.DONE;
        }
        String ending = FileNames.ending(out);
        if (!frames && !Set.of("png", "svg", "pdf", "gif", "html").contains(ending)) {
            throw new InputException("cannot write " + out + ": the name must end in .png, .svg, .pdf, .gif or .html");
        }
        if (why && view != View.COMPARE) {
            throw new InputException("--why is drawn on the comparison, so it needs --view compare");
        }
        LoadedInstance loaded = options.load(file, terminal);
        Instance instance = loaded.instance();
        TourMethod choice = variant.choice().withTidying(tidy);
        if (why) {
            WhyReport.check(choice, instance, terminal);
        }
        Contest contest = terminal.withProgress("Solving", progress -> Contest.of(instance, choice, progress));
        contest.note().ifPresent(terminal::remark);
        if (reach) {
            contest.asked().obstacleTo(Ability.REACH, instance).ifPresent(terminal::remark);
        }
        if (view == View.DIRECTIONS && choice.directions().isEmpty()) {
            throw new InputException(contest.chosen().name().noun() + " builds one tour, so it has no two directions");
        }

        Scene comparison = comparison(loaded.revision(), choice);
        SceneSolver solver = SceneSolver.of(contest, loaded.unchecked());
        Presenter presenter = terminal.withProgress("Solving", progress -> solver.solve(inView(comparison), progress));
        Film film = presenter.film(lastWanted(presenter.lastPosition()), palette);
        if (frames && ending.equals("pdf")) {
            write(film.pdf());
        } else if (frames) {
            checkOutputs(List.of(file), film.frames(out));
            draw(film.longFrames(), progress -> film.writeFrames(out, progress));
        } else if (ending.equals("html")) {
            write(RunPage.of(film, solver.solve(comparison, Progress.NONE).slide()));
        } else if (ending.equals("gif")) {
            write(film.gif());
        } else {
            SafeFile.write(out, Images.ofSlide(out, film.still(film.last())));
        }
        return Main.DONE;
    }

    private void drawLesson(Palette palette) {
        if (!Set.of("pdf", "html").contains(FileNames.ending(out))) {
            throw new InputException("cannot write " + out
                    + ": a lesson is drawn as slides or as a web page, so the name must end in .pdf or .html");
        }
        LessonInput.allowOnly(spec, file, "--dark", "--frames");
        Lesson lesson = LessonInput.read(file, terminal);
        write(FileNames.ending(out).equals("pdf") ? LessonSlides.of(lesson, palette) : LessonPage.of(lesson));
    }

    private void write(FileExport export) {
        draw(export.ifLong(), progress -> SafeFile.write(out, export.content().apply(progress)));
        export.notes().forEach(terminal::remark);
    }

    private void draw(Optional<String> ifLong, Consumer<Progress> write) {
        ifLong.ifPresent(terminal::remark);
        terminal.withProgress("Drawing", progress -> {
            write.accept(progress);
            return out;
        });
    }

    /** Returns the scene that has the method beside its yardstick, with the details that the options ask for. */
    private Scene comparison(Revision revision, TourMethod choice) {
        Scene scene = Scene.of(revision).withChoice(choice).withTab(Tab.COMPARE);
        // If the method is NN, then --rule and --hull choose the variant of ACHCI that it is compared with.
        TourMethod yardstick = choice.yardstick().equals(Methods.ACHCI) ? variant.achci() : choice.yardstick();
        return scene.withComparison(scene.comparison().with(Side.RIGHT, new Contender.OfMethod(yardstick)))
                .withView(scene.view()
                        .with(Detail.STRIP, order)
                        .with(Detail.BARS, order)
                        .with(Detail.CLOSE_UP, closeUp)
                        .with(Detail.CANDIDATES, table)
                        .with(Detail.REACH, reach)
                        .with(Detail.WHY, why)
                        .with(Detail.CHARTS, false)
                        .with(Detail.APPROXIMATE_MAPS, true));
    }

    /** Returns the scene that --view names. */
    private Scene inView(Scene scene) {
        IntFunction<Contender> direction = at -> new Contender.OfMethod(
                scene.choice(), Optional.of(scene.choice().directions().get(at)));
        return switch (view) {
            case STEPS -> scene.withTab(Tab.STEPS);
            case COMPARE -> scene;
            case DIRECTIONS ->
                scene.withComparison(
                        scene.comparison().with(Side.LEFT, direction.apply(0)).with(Side.RIGHT, direction.apply(1)));
        };
    }

    private int lastWanted(int last) {
        int wanted = step.orElse(last);
        if (wanted < 0 || wanted > last) {
            throw new InputException("there is no step " + wanted + ": the steps of this run go from 0 to " + last);
        }
        return wanted;
    }
}
