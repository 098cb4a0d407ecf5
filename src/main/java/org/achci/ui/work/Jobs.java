package org.achci.ui.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The threads that work runs on, and the jobs that are running. View models get their threads from here alone. */
public final class Jobs {
    /** The delay before a job's progress is shown, so that short jobs do not make the status line flicker. */
    private static final double SECONDS_BEFORE_PROGRESS = 0.35;

    private final Executor background;
    private final Executor ui;
    private final Messages messages = new Messages();
    private final List<Job> running = new ArrayList<>();
    private final BooleanProperty busy = new SimpleBooleanProperty();

    public Jobs(Executor background, Executor ui) {
        this.background = background;
        this.ui = ui;
    }

    public Messages messages() {
        return messages;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Returns the running jobs, oldest first. */
    public List<Job> running() {
        return List.copyOf(running);
    }

    /** Returns the newest labelled job that has run long enough to be shown and cancelled. */
    public Optional<Job> longRunning() {
        return running.stream()
                .filter(job -> !job.label().isEmpty() && job.seconds() > SECONDS_BEFORE_PROGRESS)
                .reduce((older, newer) -> newer);
    }

    /** A worker for a series of requests. With an empty label, its work never shows in the status bar. */
    public Worker worker(String label) {
        return new Worker(this, label);
    }

    public void cancelAll() {
        running().forEach(Job::cancel);
    }

    /** Wraps an action so that it runs later on the UI thread, once for all the calls made until then. */
    public Runnable coalesced(Runnable action) {
        AtomicBoolean due = new AtomicBoolean();
        return () -> {
            if (!due.getAndSet(true)) {
                ui.execute(() -> {
                    due.set(false);
                    action.run();
                });
            }
        };
    }

    void start(Job job, Runnable work) {
        running.add(job);
        busy.set(true);
        background.execute(work);
    }

    void finish(Job job) {
        running.remove(job);
        busy.set(!running.isEmpty());
    }

    void onUi(Runnable action) {
        ui.execute(action);
    }
}
