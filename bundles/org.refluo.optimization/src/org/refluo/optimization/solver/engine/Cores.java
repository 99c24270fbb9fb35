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
 * a caller that finds none free takes every step itself. So calls may be nested, and steps may block. A caller that
 * waits for its helpers lends its core to the calls that are nested in their steps.
 */
public final class Cores {
    /** Below zero while a helper still has a core that was lent by a caller who has gone on since. */
    private static final AtomicInteger FREE =
            new AtomicInteger(Runtime.getRuntime().availableProcessors() - 1);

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
        Semaphore finished = new Semaphore(0);
        int helpers = 0;
        for (int number = next.getAndIncrement(); number < steps; number = next.getAndIncrement()) {
            // A core may have come free during the last step.
            for (; next.get() + helpers < steps && takeCore(); helpers++) {
                HELPERS.execute(() -> {
                    for (int own = next.getAndIncrement(); own < steps; own = next.getAndIncrement()) {
                        take(step, own, fault);
                    }
                    FREE.incrementAndGet();
                    finished.release();
                });
            }
            take(step, number, fault);
        }
        if (!finished.tryAcquire(helpers)) {
            FREE.incrementAndGet();
            finished.acquireUninterruptibly(helpers);
            FREE.decrementAndGet();
        }
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static boolean takeCore() {
        return FREE.getAndUpdate(free -> free > 0 ? free - 1 : free) > 0;
    }

    /** After a fault, the steps that have not begun are left out. */
    private static void take(IntConsumer step, int number, AtomicReference<@Nullable Throwable> fault) {
        try {
            if (fault.get() == null) {
                step.accept(number);
            }
        } catch (RuntimeException | Error e) {
            fault.compareAndSet(null, e);
        }
    }
}
