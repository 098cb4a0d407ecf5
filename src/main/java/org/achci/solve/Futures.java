package org.achci.solve;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Waits for work on another thread. */
public final class Futures {
    private Futures() {}

    /**
     * Waits for the result. If the work threw an unchecked exception or an error, this rethrows it unwrapped, so that a
     * caller sees a cancellation as a cancellation.
     *
     * @throws CompletionException if the work failed with a checked exception
     */
    public static <T> T join(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
