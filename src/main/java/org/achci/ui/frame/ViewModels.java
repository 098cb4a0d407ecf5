package org.achci.ui.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.experiment.Experiment;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.PaperReading;
import org.achci.experiment.PublishedTable;
import org.achci.format.Examples;
import org.achci.method.Contest;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Contender;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.document.PathChooser;
import org.achci.ui.experiment.ExperimentModel;
import org.achci.ui.explore.ExploreModel;
import org.achci.ui.learn.Authoring;
import org.achci.ui.learn.Lessons;
import org.achci.ui.player.Player;
import org.achci.ui.session.LastScene;
import org.achci.ui.session.Recovery;
import org.achci.ui.session.ViewPreferences;
import org.achci.ui.settings.Settings;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.work.Command;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;

/** All the view models of the window, and the listeners that connect them. */
public record ViewModels(
        Workspace workspace,
        Settings settings,
        PathChooser paths,
        OpenAndSave openAndSave,
        StepsModel steps,
        CompareModel compare,
        ExploreModel explore,
        ExperimentModel experiment,
        Lessons lessons,
        Authoring authoring,
        LastScene lastScene,
        Recovery recovery) {
    public static ViewModels of(Jobs jobs, Settings settings, Dialogs dialogs) {
        Workspace workspace = Workspace.of(
                jobs,
                settings,
                Scene.of(Revision.of(Examples.open(Examples.OPENING).instance())));
        new ViewPreferences(workspace.appearance(), workspace.viewing(), settings).remember();
        Document document = workspace.document();
        PathChooser paths = new PathChooser(dialogs, settings);
        OpenAndSave openAndSave = new OpenAndSave(document, dialogs, paths, settings, jobs);
        CompareModel compare = new CompareModel(workspace);
        StepsModel steps = new StepsModel(workspace);
        ExperimentModel experiment = new ExperimentModel(
                jobs,
                settings,
                workspace.choice(),
                workspace.current().part(Scene::reading, Scene::withReading),
                workspace.appearance().teaching(),
                compare.suite()::adopt);
        ExploreModel explore = new ExploreModel(workspace);
        Lessons lessons = new Lessons(workspace, openAndSave, dialogs, paths, settings, steps, compare.own());
        ViewModels models = new ViewModels(
                workspace,
                settings,
                paths,
                openAndSave,
                steps,
                compare,
                explore,
                experiment,
                lessons,
                new Authoring(workspace, lessons),
                new LastScene(workspace, lessons, settings),
                new Recovery(workspace.current(), document, jobs, lessons, settings, dialogs));
        models.connect();
        return models;
    }

    public Document document() {
        return workspace.document();
    }

    public ObjectProperty<Tab> tab() {
        return workspace.tab();
    }

    /** What is on show. */
    public Scene scene() {
        return workspace.scene();
    }

    /** Offers the edits that crashes have left, as {@link Recovery#offer} does. */
    public void start(Optional<Path> file, Runnable open, Supplier<ViewModels> newWindow) {
        recovery.offer(file, open, () -> newWindow.get().recovery());
    }

    /** Remembers the scene and ends all work. The caller must have dealt with any unsaved edits. */
    void quit() {
        lastScene.store();

        workspace.jobs().cancelAll();
        recovery.close();
    }

    /** The step controller of the tab on show. */
    Optional<Player> player() {
        return switch (tab().get()) {
            case STEPS -> Optional.of(steps.player());
            case COMPARE -> Optional.of(compare.player());
            case EXPLORE, EXPERIMENT -> Optional.empty();
        };
    }

    /** Opens a cell of the experiment. A recorded one can be opened only if its instance is on show, since we ship none. */
    void openCell(InstanceResult row, Layout layout) {
        Experiment run = experiment.results().getValue().experiment();
        Instance onShow = document().instance();
        row.points()
                .or(() -> PublishedTable.layoutOf(onShow)
                        .filter(known -> onShow.name().equalsIgnoreCase(row.name()))
                        .map(known -> onShow.withRounding(false)))
                .ifPresentOrElse(
                        points -> open(points, layout, run.seed(), run.reading()),
                        () -> workspace
                                .messages()
                                .note("These results are recorded. To see " + row.name()
                                        + ", get TSPLIB and choose it under Suite, or open that file."));
    }

    /** Opens points as a reading has them: in Steps, or for the table reading, which has no steps, in Compare. */
    private void open(Instance points, Layout layout, long seed, PaperReading reading) {
        TourMethod choice = workspace.choice().get();
        Supplier<Revision> revision = () -> {
            Instance laidOut = reading.layOut(points, layout, seed);
            return reading.pairsInsideOut(layout)
                    ? Revision.of(laidOut)
                    : Revision.of(points.withGeometry(laidOut.geometry()), layout, seed);
        };
        // Opening an instance switches tidying off, so the method is chosen again.
        openAndSave.replace(
                revision,
                () -> workspace.update(scene -> reading != PaperReading.TABLE
                        ? scene.withChoice(reading.method(choice))
                        : scene.withTab(Tab.COMPARE)
                                .withComparison(scene.comparison()
                                        .with(Side.LEFT, Contender.Other.TABLE)
                                        .with(Side.RIGHT, Contender.Other.TABLE_NN))));
    }

    Command tidyCommand() {
        return Command.of(
                        "Tidy the tour _up (ours)",
                        () -> workspace.update(scene -> scene.withChoice(
                                scene.choice().withTidying(!scene.choice().tidied()))))
                .checkedWhen(workspace.choice().map(TourMethod::tidied));
    }

    /** A lost switch needs no word, but a learner's progress does. An audience is not told. */
    private void warnOfLostProgress() {
        if (lessons.showsScene() && !workspace.appearance().presenting().get()) {
            settings.failure()
                    .ifPresent(cause -> workspace
                            .messages()
                            .errorOnce("Your place and your goals will not be remembered: " + cause));
        }
    }

    private void connect() {
        workspace.current().afterEachRefresh(this::warnOfLostProgress);
        ObservableValue<Optional<String>> substitution =
                workspace.current().watch(() -> workspace.shown().contest().flatMap(Contest::note));
        OnChange.of(substitution).run(() -> substitution.getValue().ifPresent(workspace.messages()::note));
        compare.onPublished(() -> PublishedTable.layoutOf(document().instance())
                .ifPresent(layout -> open(document().instance(), layout, Layout.DEFAULT_SEED, PaperReading.TABLE)));
        steps.whenPlayedOut(() -> tab().set(Tab.COMPARE));
        openAndSave.onTours(files -> {
            compare.open(files);
            boolean laidOut = document().revision().layout() != Layout.FILE
                    && document().instance().precedence().arcCount() > 0;
            String advice = (files.size() == 1 ? "The tour is" : "The tours are")
                    + " checked against this layout's constraints. For a plain TSP tour, choose the layout "
                    + Layout.NONE.title() + ".";
            // The list of several files has each one's notes.
            Stream<String> notes = files.size() == 1 ? files.get(0).notes().stream() : Stream.empty();
            workspace
                    .messages()
                    .notes(Stream.concat(notes, Stream.of(advice).filter(each -> laidOut))
                            .toList());
            tab().set(Tab.COMPARE);
        });
        OnChange.of(steps.prediction().on()).run(() -> {
            if (steps.prediction().on().get()) {
                tab().set(Tab.STEPS);
            }
        });
    }

    Command tabCommand(Tab target) {
        return Command.choice(target.title(), tab(), target)
                .on(Integer.toString(List.of(Tab.values()).indexOf(target) + 1))
                .helped(target.description());
    }
}
