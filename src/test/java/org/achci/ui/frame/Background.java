package org.achci.ui.frame;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import org.testfx.util.WaitForAsyncUtils;

/** The window's background threads, which a test can hold at a known point, so that it never races them. */
final class Background {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile CountDownLatch resumed = new CountDownLatch(0);
    private volatile boolean holdingNewWork;
    private volatile Callable<Boolean> pauseCondition = () -> false;

    void start(Runnable work) {
        boolean held = holdingNewWork;
        CountDownLatch gate = resumed;
        threads.execute(() -> {
            if (held) {
                await(gate);
            }
            work.run();
        });
    }

    void deliver(Runnable result) {
        CountDownLatch gate = resumed;
        Platform.runLater(result);
        if (gate.getCount() > 0
                && !Platform.isFxApplicationThread()
                && WaitForAsyncUtils.waitForAsyncFx(60_000, pauseCondition)) {
            await(gate);
        }
    }

    /** Lets no further work begin, as on a very slow machine. */
    void holdNewWork() {
        resumed = new CountDownLatch(1);
        holdingNewWork = true;
    }

    /** Stops each piece of work as soon as it has handed over a result, or a draft, after which the condition holds. */
    void pauseWhen(Callable<Boolean> condition) {
        pauseCondition = condition;
        resumed = new CountDownLatch(1);
    }

    boolean held() {
        return resumed.getCount() > 0;
    }

    void resume() {
        holdingNewWork = false;
        pauseCondition = () -> false;
        resumed.countDown();
    }

    private static void await(CountDownLatch gate) {
        try {
            gate.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
