package org.refluo.optimization.solver.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares independent steps of one solve between the calling thread and any cores that are free. */
public final class Cores {
    private Cores() {}

    /** Returns, or throws a step's exception, only once no step is running: steps may be using native memory. */
    public static void forEach(int steps, IntConsumer step) {
        int threads = Math.min(steps, Runtime.getRuntime().availableProcessors());
        if (threads < 2) {
            IntStream.range(0, steps).forEach(step);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
        IntStream.range(0, threads).parallel().forEach(thread -> {
            try {
                for (int number = next.getAndIncrement(); number < steps; number = next.getAndIncrement()) {
                    step.accept(number);
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
            }
        });
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
