package org.achci.ui.frame;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.experiment.Row;
import org.achci.format.Examples;
import org.achci.method.Selection;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.document.PathChooser;
import org.achci.ui.document.Revision;
import org.achci.ui.experiment.ExperimentModel;
import org.achci.ui.learn.Lessons;
import org.achci.ui.player.Player;
import org.achci.ui.settings.Settings;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.work.Command;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;

/** Every view model of the window, and how they hand over to each other. */
public record ViewModels(
        Workspace workspace,
        Settings settings,
        PathChooser paths,
        OpenAndSave openAndSave,
        StepsModel steps,
        CompareModel compare,
        ExperimentModel experiment,
        Lessons lessons,
        ObjectProperty<Page> page) {
    public static ViewModels of(Jobs jobs, Settings settings, Dialogs dialogs) {
        Workspace workspace = Workspace.of(
                jobs, settings, Revision.of(Examples.open(Examples.OPENING).instance()));
        Document document = workspace.document();
        PathChooser paths = new PathChooser(dialogs, settings, jobs.messages());
        OpenAndSave openAndSave = new OpenAndSave(document, dialogs, paths, settings, jobs);
        CompareModel compare = new CompareModel(workspace);
        StepsModel steps = new StepsModel(workspace);
        ViewModels models = new ViewModels(
                workspace,
                settings,
                paths,
                openAndSave,
                steps,
                compare,
                new ExperimentModel(jobs, settings, workspace.selection(), compare.suite()::adopt),
                new Lessons(workspace, openAndSave, steps, compare),
                new SimpleObjectProperty<>(Page.STEPS));
        models.connect();
        return models;
    }

    public Document document() {
        return workspace.document();
    }

    /** The step controller of the tab on show. */
    Optional<Player> player() {
        return switch (page.get()) {
            case STEPS -> Optional.of(steps.player());
            case COMPARE -> Optional.of(compare.player());
            case EXPERIMENT -> Optional.empty();
        };
    }

    void openInSteps(Row row, Layout layout) {
        long seed = experiment.results().getValue().experiment().seed();
        Selection selection = workspace.selection().get();
        // Opening ends tidying, but the row is about the tidied tour.
        openAndSave.replace(
                () -> Revision.of(row.entry().instance(), layout, seed),
                () -> workspace.selection().set(selection));
    }

    Command tidyCommand() {
        return Command.of("Tidy the tour _up (ours)", this::toggleTidying)
                .on("U")
                .checkedWhen(workspace.selection().map(Selection::tidied));
    }

    private void toggleTidying() {
        Selection selection = workspace.selection().get();
        workspace
                .selection()
                .set(workspace
                        .live()
                        .settled()
                        .filter(contest -> !selection.tidied())
                        .map(contest -> contest.chosen().tidying(workspace.messages()::note))
                        .orElse(selection.withTidying(!selection.tidied())));
    }

    void goToStep(int position) {
        page.set(Page.STEPS);
        steps.player().animateTo(position);
    }

    private void connect() {
        compare.onShow().bind(page.isEqualTo(Page.COMPARE));
        OnChange.of(compare.alone()).run(() -> {
            if (compare.alone().get()) {
                page.set(Page.COMPARE);
            }
        });
        steps.whenPlayedOut(() -> page.set(Page.COMPARE));
        openAndSave.onTour(tour -> {
            try {
                compare.open(tour);
                boolean laidOut = document().revision().layout() != Layout.FILE
                        && document().instance().precedence().arcCount() > 0;
                workspace
                        .messages()
                        .notes(
                                laidOut
                                        ? List.of(
                                                "The tour is checked against this layout's constraints. For a plain TSP tour, choose the layout "
                                                        + Layout.NONE.title() + ".")
                                        : List.of());
                page.set(Page.COMPARE);
            } catch (InputException e) {
                workspace.messages().failure(e);
            }
        });
        document().onOpened(() -> {
            steps.prediction().on().set(false);
            page.set(Page.STEPS);
        });
        OnChange.of(steps.prediction().on()).run(() -> {
            if (steps.prediction().on().get()) {
                page.set(Page.STEPS);
            }
        });
        OnChange.of(workspace.heat().node()).run(() -> {
            if (workspace.heat().node().get() != Editor.NO_NODE) {
                page.set(Page.STEPS);
            }
        });
        experiment.beforeEachRun(() -> {
            compare.improvement().stop();
            workspace.heat().hide();
        });
    }
}
