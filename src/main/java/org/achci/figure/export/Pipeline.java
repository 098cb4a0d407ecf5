package org.achci.figure.export;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import org.achci.solve.Futures;
import org.achci.solve.Progress;

/** Makes the parts of an export on every core, and hands them over in order on the calling thread. */
final class Pipeline {
    /** How many parts may be in the making at once. A part can be an image of several megabytes, hence the upper limit. */
    private static final int AHEAD = Math.min(8, Runtime.getRuntime().availableProcessors() + 1);

    private static final Executor WORKERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "achci-export");
        thread.setDaemon(true);
        return thread;
    });

    /** Takes the parts in order. */
    @FunctionalInterface
    interface Sink<T, E extends Exception> {
        void accept(int index, T part) throws E;
    }

    private Pipeline() {}

    /**
     * Makes the parts from 0 up to {@code count}. If it is cancelled or fails, it starts no further part, and does not
     * wait for the few that are under way.
     */
    static <T, E extends Exception> void run(int count, IntFunction<T> make, Sink<T, E> sink, Progress progress)
            throws E {
        Deque<CompletableFuture<T>> underWay = new ArrayDeque<>();
        for (int done = 0; done < count; done++) {
            progress.report((double) done / count);
            while (underWay.size() < Math.min(AHEAD, count - done)) {
                int index = done + underWay.size();
                underWay.add(CompletableFuture.supplyAsync(() -> make.apply(index), WORKERS));
            }
            sink.accept(done, Futures.join(underWay.remove()));
        }
    }
}
