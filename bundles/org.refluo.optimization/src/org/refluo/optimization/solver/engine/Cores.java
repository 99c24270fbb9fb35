package org.refluo.optimization.solver.engine;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares independent steps between the calling thread and helpers. There is one helper for each further core in all, and
 * a caller that finds none free takes every step itself. So calls may be nested, and steps may block.
 */
public final class Cores {
    private static final Semaphore FREE_HELPERS =
            new Semaphore(Runtime.getRuntime().availableProcessors() - 1);

    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Refluo solver helper");
        thread.setDaemon(true);
        return thread;
    });

    private Cores() {}

    /** Returns, or throws a step's exception, only once no step is running: steps may be using native memory. */
    public static void forEach(int steps, IntConsumer step) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
        Runnable work = () -> {
            try {
                for (int number = next.getAndIncrement(); number < steps; number = next.getAndIncrement()) {
                    step.accept(number);
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
            }
        };
        Semaphore finished = new Semaphore(0);
        int helpers = 0;
        for (; helpers < steps - 1 && FREE_HELPERS.tryAcquire(); helpers++) {
            HELPERS.execute(() -> {
                work.run();
                FREE_HELPERS.release();
                finished.release();
            });
        }
        work.run();
        finished.acquireUninterruptibly(helpers);
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
