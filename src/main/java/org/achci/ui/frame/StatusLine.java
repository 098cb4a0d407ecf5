package org.achci.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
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
    private final Label activity = new Label();
    private final ProgressBar bar = new ProgressBar();
    private final HBox progress;

    /** The costs are withheld while the user is to find a tour unaided. */
    StatusLine(Workspace workspace, BooleanProperty withheld) {
        this.jobs = workspace.jobs();
        setId("status");
        Label costs = new Label();
        costs.setId("costs");
        costs.visibleProperty().bind(withheld.not());
        Hyperlink cancel = Controls.described(new Hyperlink("Cancel"), "cancel", "Cancel this work (Esc)");
        cancel.setOnAction(event -> jobs.longRunning().ifPresent(Job::cancel));
        bar.getStyleClass().add(Styles.SMALL);
        bar.setAccessibleText("Progress");
        progress = Controls.row("activity", activity, bar, cancel);
        getRightItems().add(Controls.row("status-right", progress, costs));
        OnChange.runNowToo(
                () -> {
                    SolvedState shown = workspace.live().shown();
                    setText(describe(
                                    shown.instance(),
                                    workspace.document().revision().layout())
                            + (workspace.document().unsaved().get() ? " · edited" : ""));
                    costs.setText(shown.solution().map(StatusLine::costs).orElse(""));
                },
                workspace.live().shownProperty(),
                workspace.document().unsaved());

        javafx.animation.Timeline poll =
                new javafx.animation.Timeline(new KeyFrame(Duration.millis(100), event -> showProgress()));
        poll.setCycleCount(Animation.INDEFINITE);
        OnChange.runNowToo(
                () -> {
                    if (jobs.busy().get()) {
                        poll.play();
                    } else {
                        poll.stop();
                        showProgress();
                    }
                },
                jobs.busy());
    }

    private void showProgress() {
        Optional<Job> job = jobs.longRunning();
        Controls.show(progress, job.isPresent());
        activity.setText(job.map(Job::label).orElse(""));
        bar.setProgress(job.map(each -> each.fraction() > 0 ? each.fraction() : ProgressBar.INDETERMINATE_PROGRESS)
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
                + (instance.open() ? " · open path" : "");
    }

    private static String costs(Solution solution) {
        return String.join(
                " · ",
                "ACHCI " + Numbers.grouped(solution.achci().cost()),
                "NN " + Numbers.grouped(solution.nn().cost()),
                Verdict.brief(solution.achci(), solution.nn()));
    }
}
