package org.refluo.cli;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.plan.PlanMonitor;

/** Says on standard error how a long solve is going, and stops it at Ctrl-C. A short solve stays silent. */
final class SolveProgress implements PlanMonitor, AutoCloseable {
    private static final int QUIET_SECONDS = 3;
    private static final int SECONDS_BETWEEN_LINES = 5;

    private final Terminal terminal;
    private final InterruptHandler interrupts;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final long start = System.nanoTime();
    private volatile @Nullable String latest;

    SolveProgress(Terminal terminal) {
        this.terminal = terminal;
        interrupts = new InterruptHandler(
                () -> terminal.say("Stopping with the best plan found. Press Ctrl-C again to quit without it."));
        timer.scheduleWithFixedDelay(this::print, QUIET_SECONDS, SECONDS_BETWEEN_LINES, TimeUnit.SECONDS);
    }

    @Override
    public void progress(Progress progress) {
        latest = progress.describe();
    }

    @Override
    public void preparing(String step) {
        latest = step;
    }

    @Override
    public boolean isCancelled() {
        return interrupts.isCaught();
    }

    @Override
    public void close() {
        timer.shutdownNow();
        interrupts.close();
    }

    private void print() {
        String progress = latest;
        if (progress != null) {
            terminal.say(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s  " + progress);
        }
    }
}
