package org.achci.ui.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.experiment.Row;
import org.achci.format.Examples;
import org.achci.method.Ability;
import org.achci.method.MethodChoice;
import org.achci.problem.InputException;
import org.achci.problem.Layout;
import org.achci.scene.Revision;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.document.Dialogs;
import org.achci.ui.document.Document;
import org.achci.ui.document.OpenAndSave;
import org.achci.ui.document.PathChooser;
import org.achci.ui.experiment.ExperimentModel;
import org.achci.ui.explore.ExploreModel;
import org.achci.ui.learn.Lessons;
import org.achci.ui.player.Player;
import org.achci.ui.settings.Settings;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.work.Command;
import org.achci.ui.work.Jobs;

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
        ObjectProperty<Tab> tab) {
    public static ViewModels of(Jobs jobs, Settings settings, Dialogs dialogs) {
        Workspace workspace = Workspace.of(
                jobs, settings, Revision.of(Examples.open(Examples.OPENING).instance()));
        Document document = workspace.document();
        PathChooser paths = new PathChooser(dialogs, settings, jobs.messages());
        OpenAndSave openAndSave = new OpenAndSave(document, dialogs, paths, settings, jobs);
        CompareModel compare = new CompareModel(workspace);
        StepsModel steps = new StepsModel(workspace);
        ExperimentModel experiment = new ExperimentModel(jobs, settings, workspace.choice(), compare.suite()::adopt);
        ExploreModel explore = new ExploreModel(workspace);
        Lessons lessons = new Lessons(workspace, openAndSave, steps, compare, explore);
        ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.STEPS);
        ViewModels models = new ViewModels(
                workspace, settings, paths, openAndSave, steps, compare, explore, experiment, lessons, tab);
        models.connect();
        return models;
    }

    public Document document() {
        return workspace.document();
    }

    /** The step controller of the tab on show. */
    Optional<Player> player() {
        return switch (tab.get()) {
            case STEPS -> Optional.of(steps.player());
            case COMPARE -> Optional.of(compare.player());
            case EXPLORE, EXPERIMENT -> Optional.empty();
        };
    }

    void openInSteps(Row row, Layout layout) {
        long seed = experiment.results().getValue().experiment().seed();
        MethodChoice choice = workspace.choice().get();
        // Opening an instance switches tidying off, so restore the selection that the row was computed with.
        openAndSave.replace(
                () -> Revision.of(row.entry().instance(), layout, seed),
                () -> workspace.choice().set(choice));
    }

    Command tidyCommand() {
        return Command.of("Tidy the tour _up (ours)", this::toggleTidying)
                .on("U")
                .checkedWhen(workspace.choice().map(MethodChoice::tidied));
    }

    private void toggleTidying() {
        MethodChoice choice = workspace.choice().get();
        workspace.choice().set(choice.withTidying(!choice.tidied()));
    }

    void goToStep(int position) {
        tab.set(Tab.STEPS);
        steps.player().animateTo(position);
    }

    void showParting(MethodChoice choice) {
        tab.set(Tab.STEPS);
        steps.showParting(choice);
    }

    Command partingCommand() {
        return Command.of(
                        "_Jump to the parting step",
                        () -> workspace
                                .shown()
                                .change()
                                .flatMap(change -> change.flips().stream().findFirst())
                                .ifPresentOrElse(
                                        cause -> showParting(cause.now().choice()),
                                        () -> workspace
                                                .messages()
                                                .note("No step has flipped. Move a node until a tour changes.")))
                .on("J");
    }

    /** Reach is part of a step, so switching it on goes to Steps, or says why this run has none. */
    Command reachCommand() {
        BooleanProperty reach = workspace.appearance().reach();
        return Command.of("R_each", () -> {
                    reach.set(!reach.get());
                    if (reach.get()) {
                        tab.set(Tab.STEPS);
                        workspace
                                .shown()
                                .contest()
                                .flatMap(contest -> contest.asked().obstacleTo(Ability.REACH, contest.instance()))
                                .ifPresent(workspace.messages()::note);
                    }
                })
                .checkedWhen(reach)
                .on("E")
                .helped("Reach: the ellipses behind a step");
    }

    private void connect() {
        compare.onShow().bind(tab.isEqualTo(Tab.COMPARE));
        switchTabWhen(Tab.COMPARE, compare.alone(), alone -> alone);
        steps.whenPlayedOut(() -> tab.set(Tab.COMPARE));
        openAndSave.onTour(tour -> {
            try {
                compare.open(tour);
                boolean laidOut = document().revision().layout() != Layout.FILE
                        && document().instance().precedence().arcCount() > 0;
                String advice =
                        "The tour is checked against this layout's constraints. For a plain TSP tour, choose the layout "
                                + Layout.NONE.title() + ".";
                workspace
                        .messages()
                        .notes(Stream.concat(
                                        tour.notesOn(document().instance()).stream(),
                                        Stream.of(advice).filter(each -> laidOut))
                                .toList());
                tab.set(Tab.COMPARE);
            } catch (InputException e) {
                workspace.messages().failure(e);
            }
        });
        document().onOpened(() -> {
            steps.prediction().on().set(false);
            tab.set(Tab.STEPS);
        });
        switchTabWhen(Tab.STEPS, steps.prediction().on(), on -> on);
        explore.onShow().bind(tab.isEqualTo(Tab.EXPLORE));
        workspace.editor().askedWhereElse().subscribe(node -> {
            tab.set(Tab.EXPLORE);
            explore.placement().ask(node);
        });
        experiment.beforeEachRun(compare.improvement()::stop);
    }

    /** Switches to a tab whenever a value changes to one that passes the test. */
    private <T> void switchTabWhen(Tab target, ObservableValue<T> value, Predicate<T> test) {
        value.addListener((source, before, after) -> {
            if (test.test(after)) {
                tab.set(target);
            }
        });
    }

    Command tabCommand(Tab target) {
        return Command.choice(target.title(), tab, target)
                .on(Integer.toString(List.of(Tab.values()).indexOf(target) + 1))
                .helped(target.description());
    }
}
