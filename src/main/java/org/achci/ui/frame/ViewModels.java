package org.achci.ui.frame;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.experiment.Experiment;
import org.achci.experiment.Row;
import org.achci.figure.scene.Walkthrough;
import org.achci.format.Examples;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.achci.problem.Tour;
import org.achci.problem.Violation;
import org.achci.solve.Heuristic;
import org.achci.solve.Result;
import org.achci.solve.Solution;
import org.achci.ui.canvas.Editor;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.compare.Contender;
import org.achci.ui.compare.Side;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.document.PathChooser;
import org.achci.ui.document.Revision;
import org.achci.ui.document.SolvedState;
import org.achci.ui.experiment.ExperimentModel;
import org.achci.ui.learn.Lessons;
import org.achci.ui.player.Player;
import org.achci.ui.settings.Settings;
import org.achci.ui.steps.StepsModel;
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
                new ExperimentModel(jobs, settings, document.heuristic(), document.method(), compare.suite()::adopt),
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
        Experiment run = experiment.results().getValue().experiment();
        openAndSave.replace(() -> Revision.of(row.entry().instance(), layout, run.seed()), () -> {
            document().method().set(run.method());
            document().heuristic().set(run.heuristic());
        });
    }

    /** Plays the tidying of the tour on show: Compare's subject, or that of the run in Steps. */
    void toggleTidying() {
        SolvedState shown = workspace.live().shown();
        boolean comparing = page.get() == Page.COMPARE;
        Side subject = compare.commentary().subject();
        Contender.Kind kind = subject.contender().get().kind();
        Optional<Tour> tour = (comparing ? subject.result() : shown.run().map(Walkthrough::result))
                .map(Result::tour)
                .filter(each -> Violation.of(document().instance(), each).isEmpty());
        if (document().tidying().get().isPresent() && (!comparing || kind == Contender.Kind.TIDIED)) {
            document().tidying().set(Optional.empty());
        } else if (workspace.live().solving().get()) {
            workspace.messages().refuse("the tour is still being solved");
        } else if (tour.isPresent()) {
            tidy(tour.get());
        } else if (shown.solution().filter(Solution::overloaded).isPresent()
                && (!comparing || kind == Contender.Kind.ACHCI)) {
            tidyInsteadOfOverloaded(shown.solution().orElseThrow());
        } else {
            workspace.messages().refuse("only a whole, feasible tour can be tidied up");
        }
    }

    private void tidyInsteadOfOverloaded(Solution solution) {
        workspace.jobs().worker("Solving").submit(job -> solution.feasible(Heuristic.ACHCI, job), instead -> {
            if (document().instance().sameConstraintsAs(solution.instance())) {
                tidy(instead.tour());
                workspace.messages().note("ACHCI's tour is overloaded, so pair insertion's is tidied up in its place.");
            }
        });
    }

    private void tidy(Tour tour) {
        document().tidying().set(Optional.of(tour));
        steps.player().seek(0);
        page.set(Page.STEPS);
    }

    void goToStep(int position) {
        document().tidying().set(Optional.empty());
        document().heuristic().set(Heuristic.ACHCI);
        page.set(Page.STEPS);
        steps.goToOnceSolved(position);
    }

    private void connect() {
        OnChange.run(
                () -> {
                    if (compare.alone().get()) {
                        page.set(Page.COMPARE);
                    }
                },
                compare.alone());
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
        OnChange.run(
                () -> {
                    steps.prediction().on().set(false);
                    page.set(Page.STEPS);
                },
                document().opened());
        OnChange.run(
                () -> {
                    if (steps.prediction().on().get()) {
                        page.set(Page.STEPS);
                    }
                },
                steps.prediction().on());
        OnChange.run(
                () -> {
                    if (workspace.heat().node().get() != Editor.NO_NODE) {
                        page.set(Page.STEPS);
                    }
                },
                workspace.heat().node());
        experiment.beforeEachRun(() -> {
            compare.improvement().stop();
            workspace.heat().hide();
        });
    }
}
