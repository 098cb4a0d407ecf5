package org.achci.ui.work;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A value that is worked out off the UI thread, together with the inputs that it is for. It is stale exactly when those
 * differ from the inputs that are wanted, so nobody has to clear it. Call it on the UI thread only.
 *
 * @param <K> the inputs, as an immutable value that holds everything on which the result depends
 */
public final class Derived<K, V> {

    /** Works out a value. It may hand out drafts of it on the way. */
    @FunctionalInterface
    public interface Work<K, V> {
        V of(K inputs, Job job, Consumer<V> onDraft);
    }

    private record Known<K, V>(K inputs, V value, boolean draft) {}

    private final Worker worker;
    private final Work<K, V> work;
    private final Runnable onChange;
    private Optional<K> wanted = Optional.empty();
    private Optional<Known<K, V>> latest = Optional.empty();
    private boolean streaming;
    private boolean givenUp;

    /** The listener is called when a value or a draft arrives, and when the work is cancelled or fails. */
    public Derived(Worker worker, Work<K, V> work, Runnable onChange) {
        this.worker = worker;
        this.work = work;
        this.onChange = onChange;
        worker.onGivenUp(() -> {
            givenUp = true;
            onChange.run();
        });
    }

    /** Says which inputs the value is wanted for, if it is wanted at all. Work on other inputs is cancelled. */
    public void want(Optional<K> inputs) {
        want(inputs, false);
    }

    /**
     * Says which inputs the value is wanted for, if it is wanted at all.
     *
     * @param inStream whether more inputs are about to follow, as in a drag. Running work is then allowed to finish
     *     first, so that values keep coming.
     */
    public void want(Optional<K> inputs, boolean inStream) {
        // The last inputs of a stream need not wait for the work on earlier ones.
        boolean overtaking = streaming && !inStream && worker.hasQueue();
        streaming = inStream;
        if (overtaking || !inputs.equals(wanted)) {
            wanted = inputs;
            start();
        }
    }

    /** Starts the work again after it was cancelled or has failed. */
    public void retry() {
        start();
        onChange.run();
    }

    /** The finished value for the wanted inputs. */
    public Optional<V> current() {
        return latest.filter(known -> !known.draft() && wanted.equals(Optional.of(known.inputs())))
                .map(Known::value);
    }

    /**
     * The last value or draft to arrive, which may stand in while the wanted one is worked out.
     *
     * @param nearEnough tests whether its inputs allow that
     */
    public Optional<V> latest(Predicate<K> nearEnough) {
        return latest.filter(known -> nearEnough.test(known.inputs())).map(Known::value);
    }

    /** Whether a value is wanted, and is still being worked out. */
    public boolean pending() {
        return wanted.isPresent() && !givenUp && current().isEmpty();
    }

    private void start() {
        givenUp = false;
        if (!pending()) {
            worker.stop();
            return;
        }
        K inputs = wanted.orElseThrow();
        Function<Job, V> task = job ->
                work.of(inputs, job, draft -> worker.publish(job, () -> arrive(new Known<>(inputs, draft, true))));
        Consumer<V> onDone = value -> arrive(new Known<>(inputs, value, false));
        if (streaming) {
            worker.follow(task, onDone);
        } else {
            worker.submit(task, onDone);
        }
    }

    private void arrive(Known<K, V> known) {
        latest = Optional.of(known);
        onChange.run();
    }
}
