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

    /** Empty for work that the user need not hear of. */
    public String label() {
        return label;
    }

    public double fraction() {
        return fraction;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** What the Cancel button does. */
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

    /** Stops the work here if it has been cancelled. */
    public void requireWanted() {
        report(fraction);
    }

    /** The same, before a step that cannot be taken back. From then on a Cancel comes too late, and the result arrives. */
    public synchronized void commit() {
        requireWanted();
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
