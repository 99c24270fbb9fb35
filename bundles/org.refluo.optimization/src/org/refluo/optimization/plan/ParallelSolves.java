package org.refluo.optimization.plan;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Shares tasks among the cores. As their monitor it cancels them all when one fails, or the caller is interrupted. */
final class ParallelSolves implements PlanMonitor {
    private final String plan;
    private final PlanMonitor outer;
    private final AtomicBoolean abandoned = new AtomicBoolean();

    ParallelSolves(String plan, PlanMonitor outer) {
        this.plan = plan;
        this.outer = outer;
    }

    @Override
    public void progress(Progress progress) {
        outer.progress(progress);
    }

    @Override
    public boolean isCancelled() {
        return abandoned.get() || outer.isCancelled();
    }

    /** The results in the order of the tasks. */
    <T> List<T> run(int threads, List<Supplier<T>> tasks) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> new Thread(work, "Refluo plan " + plan));
        try {
            List<Future<T>> begun =
                    tasks.stream().map(task -> pool.submit(() -> attempt(task))).toList();
            return begun.stream().map(this::await).toList();
        } finally {
            pool.shutdown();
        }
    }

    private <T> T attempt(Supplier<T> task) {
        boolean done = false;
        try {
            T result = task.get();
            done = true;
            return result;
        } finally {
            if (!done) {
                abandoned.set(true);
            }
        }
    }

    /** An interrupt cancels the tasks, and stays set. */
    private <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            abandoned.set(true);
            try {
                return await(task);
            } finally {
                Thread.currentThread().interrupt();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
