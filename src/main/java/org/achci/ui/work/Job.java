package org.achci.ui.work;

import java.util.concurrent.CancellationException;
import org.achci.solve.Progress;

/** One piece of background work. The status bar polls it, so that reporting progress costs a solver nothing. */
public final class Job implements Progress {
    private final String label;
    private final Runnable onCancel;
    private final long started = System.nanoTime();
    private volatile double fraction;
    private volatile boolean cancelled;
    private boolean committed;

    Job(String label, Runnable onCancel) {
        this.label = label;
        this.onCancel = onCancel;
    }

    /** Returns the name shown in the status line, or an empty string if the job is not shown there. */
    public String label() {
        return label;
    }

    public double fraction() {
        return fraction;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Cancels the job at the user's request. */
    public void cancel() {
        onCancel.run();
    }

    @Override
    public void report(double newFraction) {
        if (cancelled) {
            throw new CancellationException();
        }
        fraction = newFraction;
    }

    /**
     * Call this before a step that cannot be undone. Afterwards Cancel has no effect, and the result is delivered.
     *
     * @throws CancellationException if the job has already been cancelled
     */
    public synchronized void commit() {
        report(fraction);
        committed = true;
    }

    synchronized boolean abandonUnlessCommitted() {
        cancelled |= !committed;
        return cancelled;
    }

    void abandon() {
        cancelled = true;
    }

    boolean abandoned() {
        return cancelled;
    }
}
