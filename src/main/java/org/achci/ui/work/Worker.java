package org.achci.ui.work;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Runs requests in the background, one at a time, with a new one replacing the old. Call it on the UI thread only. */
public final class Worker {
    private final Jobs jobs;
    private final String label;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private Runnable onGivenUp = () -> {};
    private @Nullable Job current;
    private @Nullable Runnable next;

    Worker(Jobs jobs, String label) {
        this.jobs = jobs;
        this.label = label;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Whether a request waits behind the running one. */
    boolean hasQueue() {
        return next != null;
    }

    /** Sets what happens when the user cancels the work, or when it fails. */
    public void onGivenUp(Runnable action) {
        onGivenUp = action;
    }

    /** Cancels any running request and starts this one. Its result is passed to {@code onDone} on the UI thread. */
    public <T> void submit(Function<Job, T> work, Consumer<T> onDone) {
        drop();
        Job job = new Job(label, this::cancel);
        current = job;
        busy.set(true);
        jobs.start(job, () -> {
            Runnable outcome = outcome(() -> work.apply(job), onDone);
            jobs.onUi(() -> finish(job, outcome));
        });
    }

    /**
     * Queues a request behind the running one, replacing any queued before. Results thus keep arriving during a drag.
     */
    public <T> void follow(Function<Job, T> work, Consumer<T> onDone) {
        if (current == null) {
            submit(work, onDone);
        } else {
            next = () -> submit(work, onDone);
        }
    }

    /** Lets running work hand an early result to the UI thread, unless it has been dropped by then. */
    public void publish(Job job, Runnable action) {
        jobs.onUi(() -> {
            if (!job.abandoned()) {
                action.run();
            }
        });
    }

    /** Cancels the work at the user's request, and shows a message. */
    public void cancel() {
        if (current != null && current.abandonUnlessCommitted()) {
            stop();
            if (!label.isEmpty()) {
                jobs.messages().note(label + " was cancelled.");
            }
            onGivenUp.run();
        }
    }

    /** Cancels the work without a message, because its result is no longer needed. */
    public void stop() {
        drop();
        busy.set(false);
    }

    private void drop() {
        next = null;
        if (current != null) {
            current.abandon();
            jobs.finish(current);
            current = null;
        }
    }

    private <T> Runnable outcome(Supplier<T> work, Consumer<T> onDone) {
        try {
            T result = work.get();
            return () -> onDone.accept(result);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return () -> {
                jobs.messages().failure(e);
                onGivenUp.run();
            };
        }
    }

    private void finish(Job job, Runnable outcome) {
        if (job.abandoned()) {
            return;
        }
        Runnable waiting = next;
        jobs.finish(job);
        current = null;
        next = null;
        try {
            outcome.run();
        } finally {
            if (current == null && waiting != null) {
                waiting.run();
            }
            busy.set(current != null);
        }
    }
}
