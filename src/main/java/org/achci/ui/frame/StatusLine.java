package org.achci.ui.frame;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.achci.ui.control.Controls;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;
import org.achci.ui.work.OnChange;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The status line: a description of the instance or a message, the progress of slow work, and the two costs. */
final class StatusLine extends HBox {
    private static final Duration READING_TIME_PER_LETTER = Duration.millis(50);

    private final ObservableValue<Status> status;
    private final Label text = Controls.withId("status-text", Controls.paragraph("", "status-text"));
    private final PauseTransition timeout = new PauseTransition();

    private final Jobs jobs;
    private final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty fraction = new SimpleDoubleProperty();

    StatusLine(ObservableValue<Status> status, Jobs jobs) {
        this.status = status;
        this.jobs = jobs;
        setId("status");
        getStyleClass().addAll("row", "status");
        Label costs = Controls.withId("costs", new Label());
        costs.setMinWidth(USE_PREF_SIZE);
        costs.visibleProperty().bind(status.map(Status::showsCosts));
        costs.textProperty().bind(status.map(Status::costs));
        Label positionText = Controls.withId("whereabouts", new Label());
        positionText.textProperty().bind(status.map(Status::position));
        Messages messages = jobs.messages();
        Controls.showWhile(positionText, messages.current(), Optional::isEmpty);
        Node dismiss = Controls.whenShown(
                messages.current().map(Optional::isPresent),
                () -> Controls.button("dismiss", "", Feather.X, "Close this message (Esc)", messages::clear));
        Node activity = Controls.whenShown(job.map(Optional::isPresent), this::progress);
        getChildren().addAll(text, dismiss, positionText, Controls.spacer(), activity, costs);
        OnChange.of(status.map(Status::instance), messages.current()).runNowToo(this::showText);
        timeout.setOnFinished(event -> messages.clear());
        messages.current().subscribe(this::restartTimeout);
        AnimationTimer poll = new AnimationTimer() {
            @Override
            public void handle(long now) {
                showProgress();
            }
        };
        OnChange.of(jobs.busy()).runNowToo(() -> {
            if (jobs.busy().get()) {
                poll.start();
            } else {
                poll.stop();
                showProgress();
            }
        });
    }

    /** Whether there is a message, or work that takes long. */
    ObservableValue<Boolean> hasNews() {
        ObservableValue<Optional<Messages.Message>> message = jobs.messages().current();
        return Bindings.createBooleanBinding(
                () -> message.getValue().isPresent() || job.get().isPresent(), message, job);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private void showText() {
        Optional<Messages.Message> message = jobs.messages().current().getValue();
        boolean note = message.filter(each -> each.kind() == Messages.Kind.NOTE).isPresent();
        Controls.setState(this, "note", note);
        Controls.setState(this, "error", message.isPresent() && !note);
        text.setGraphic(message.isEmpty() ? null : new FontIcon(note ? Feather.INFO : Feather.ALERT_CIRCLE));
        text.setWrapText(message.isPresent());
        text.setText(
                message.map(Messages.Message::text).orElse(status.getValue().instance()));
    }

    private void restartTimeout(Optional<Messages.Message> message) {
        timeout.stop();
        message.filter(each -> each.kind() != Messages.Kind.ERROR).ifPresent(passing -> {
            timeout.setDuration(
                    READING_TIME_PER_LETTER.multiply(60.0 + passing.text().length()));
            timeout.playFromStart();
        });
    }

    private Node progress() {
        Label activity = new Label();
        activity.textProperty().bind(job.map(running -> running.map(Job::label).orElse("")));
        ProgressBar bar = Controls.styled(new ProgressBar(), Styles.SMALL);
        bar.setAccessibleText("Progress");
        bar.progressProperty().bind(fraction);
        Hyperlink cancel = Controls.described(new Hyperlink("Cancel"), "cancel", "Cancel this work (Esc)");
        cancel.setOnAction(event -> jobs.longRunning().ifPresent(Job::cancel));
        HBox row = Controls.row("activity", activity, bar, cancel);
        row.setMinWidth(USE_PREF_SIZE);
        return row;
    }

    private void showProgress() {
        Optional<Job> running = jobs.longRunning();
        if (!running.equals(job.get())) {
            job.set(running);
        }
        double done = running.map(Job::fraction).orElse(0.0);
        fraction.set(
                running.isPresent() && done <= 0 ? ProgressBar.INDETERMINATE_PROGRESS : Math.ceil(100 * done) / 100);
    }
}
