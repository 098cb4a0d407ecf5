package org.achci.ui.work;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Runs one kind of request in the background, where the newest wins. It is used from the UI thread only. */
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

    /** Sets what happens when the user cancels the work, or when it fails. */
    public void onGivenUp(Runnable action) {
        onGivenUp = action;
    }

    /** Drops whatever is running, and starts this. */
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

    /** Lets the running request finish first. In a stream of them, as in a drag, results then keep coming. */
    public <T> void follow(Function<Job, T> work, Consumer<T> onDone) {
        if (current == null) {
            submit(work, onDone);
        } else {
            next = () -> submit(work, onDone);
        }
    }

    /** Follows while a stream of requests lasts, and submits otherwise. */
    public <T> void request(boolean inStream, Function<Job, T> work, Consumer<T> onDone) {
        if (inStream) {
            follow(work, onDone);
        } else {
            submit(work, onDone);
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

    /** Drops the work at the user's wish, and says so. */
    public void cancel() {
        if (current != null && current.abandonUnlessCommitted()) {
            stop();
            if (!label.isEmpty()) {
                jobs.messages().note(label + " was cancelled.");
            }
            onGivenUp.run();
        }
    }

    /** Drops the work silently, because its result is no longer needed. */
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
        outcome.run();
        if (current == null && waiting != null) {
            waiting.run();
        }
        busy.set(current != null);
    }
}
