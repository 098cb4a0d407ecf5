package org.achci.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.achci.figure.scene.PairWalkthrough;
import org.achci.figure.scene.TidyWalkthrough;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.Verdict;
import org.achci.format.text.Numbers;
import org.achci.problem.Coordinates;
import org.achci.problem.Geometry;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Solution;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.control.Controls;
import org.achci.ui.document.SolvedState;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.controlsfx.control.StatusBar;

/** The status bar: the instance, the two costs, and the progress of whatever takes long, with its Cancel. */
final class StatusLine extends StatusBar {

    private final Jobs jobs;
    private final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty fraction = new SimpleDoubleProperty();

    /** The costs are withheld while the user is to find a tour unaided. */
    StatusLine(Workspace workspace, BooleanProperty withheld) {
        this.jobs = workspace.jobs();
        setId("status");
        Label costs = new Label();
        costs.setId("costs");
        costs.visibleProperty().bind(withheld.not());
        getRightItems()
                .add(Controls.row(
                        "status-right", Controls.whenShown(job.map(Optional::isPresent), this::progress), costs));
        OnChange.runNowToo(
                () -> {
                    SolvedState shown = workspace.live().shown();
                    setText(describe(
                                    shown.instance(),
                                    workspace.document().revision().layout())
                            + (workspace.document().unsaved().get() ? " · edited" : ""));
                    costs.setText(shown.solution()
                            .map(solution -> costs(solution, shown.run()))
                            .orElse(""));
                },
                workspace.live().shownProperty(),
                workspace.document().unsaved());

        AnimationTimer poll = new AnimationTimer() {
            @Override
            public void handle(long now) {
                showProgress();
            }
        };
        OnChange.runNowToo(
                () -> {
                    if (jobs.busy().get()) {
                        poll.start();
                    } else {
                        poll.stop();
                        showProgress();
                    }
                },
                jobs.busy());
    }

    private Node progress() {
        Label activity = new Label();
        activity.textProperty().bind(job.map(running -> running.map(Job::label).orElse("")));
        ProgressBar bar = new ProgressBar();
        bar.getStyleClass().add(Styles.SMALL);
        bar.setAccessibleText("Progress");
        bar.progressProperty().bind(fraction);
        Hyperlink cancel = Controls.described(new Hyperlink("Cancel"), "cancel", "Cancel this work (Esc)");
        cancel.setOnAction(event -> jobs.longRunning().ifPresent(Job::cancel));
        return Controls.row("activity", activity, bar, cancel);
    }

    private void showProgress() {
        Optional<Job> running = jobs.longRunning();
        if (!running.equals(job.get())) {
            job.set(running);
        }
        fraction.set(job.get()
                .map(each -> each.fraction() > 0
                        ? Math.ceil(100 * each.fraction()) / 100
                        : ProgressBar.INDETERMINATE_PROGRESS)
                .orElse(0.0));
    }

    private static String describe(Instance instance, Layout layout) {
        Geometry geometry = instance.geometry();
        boolean unrounded = geometry instanceof Coordinates coordinates
                && coordinates.metric().rounds()
                && !coordinates.rounded();
        return String.join(
                        " · ",
                        instance.name(),
                        Numbers.count(instance.size(), "node"),
                        Numbers.count(instance.precedence().arcCount(), "constraint")
                                + (Layout.OF_THE_PAPER.contains(layout) ? " from the layout" : ""),
                        geometry.metricName())
                + (unrounded ? ", unrounded" : "")
                + (instance.open() ? " · open path" : "")
                + (instance.cargo().limited()
                        ? " · capacity " + Numbers.grouped(instance.cargo().capacity())
                        : "");
    }

    /** The verdict stands beside the tour that it is about: ACHCI's, unless one of ours is playing. */
    private static String costs(Solution solution, Optional<Walkthrough> run) {
        String achci = "ACHCI " + Numbers.grouped(solution.achci().cost());
        String nn = " · NN " + Numbers.grouped(solution.nn().cost());
        return run.filter(each -> each instanceof PairWalkthrough || each instanceof TidyWalkthrough)
                .map(ours -> (ours instanceof PairWalkthrough ? "Pair insertion " : "Tidied ")
                        + Numbers.grouped(ours.result().cost()) + ", "
                        + Verdict.against(ours.result(), "NN", solution.nn()) + " · " + achci
                        + (solution.overloaded() ? ", overloaded" : "") + nn)
                .orElseGet(() -> achci + nn + " · "
                        + (solution.overloaded()
                                ? "ACHCI is overloaded"
                                : Verdict.brief(solution.achci(), solution.nn())));
    }
}
