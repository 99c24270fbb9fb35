package org.refluo.optimization.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.WarmStart;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.solver.highs.HighsLibrary;
import org.refluo.optimization.solver.ojalgo.OjAlgoEngine;

/**
 * Solves programs. Any number of solves may run at once, and a long one also uses the cores that are free.
 *
 * <p>The work is done on another thread, while the caller's keeps the clock and talks to the monitor. HiGHS cannot be
 * interrupted in every step, so a solve that does not stop when told is left to end by itself, and its best plan and bound are
 * returned without it.
 */
public final class Solver {
    /** The pause between two looks at a solve grows with its age, so that an early plan is shown early. */
    private static final long FIRST_POLL_MILLISECONDS = 5;

    private static final long LAST_POLL_MILLISECONDS = 50;
    private static final long POLLS_PER_AGE = 40;
    private static final long GRACE_MILLISECONDS = 300;
    private static final double SECONDS_BETWEEN_BOUNDS = 0.25;
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Refluo solver");
        thread.setDaemon(true);
        return thread;
    });

    private final Supplier<List<Engine>> engines;
    private final boolean wantsHighs;

    public Solver(SolverChoice choice) {
        wantsHighs = choice != SolverChoice.OJALGO;
        engines = () -> enginesFor(choice);
    }

    /** A solver with just this engine, to compare engines. */
    public Solver(Engine engine) {
        wantsHighs = false;
        engines = () -> List.of(engine);
    }

    private static List<Engine> enginesFor(SolverChoice choice) {
        if (HighsLibrary.failure().isPresent()) {
            return List.of(new OjAlgoEngine());
        }
        // ojAlgo has been seen to call feasible programs infeasible, so HiGHS has the last word where it finds no plan.
        return choice == SolverChoice.OJALGO
                ? List.of(new OjAlgoEngine(), new HighsEngine())
                : List.of(new StructuredEngine(), new HighsEngine());
    }

    /** What to tell the user when HiGHS was wanted and cannot be loaded, so that ojAlgo takes its place. */
    public Optional<String> fallbackNotice() {
        if (!wantsHighs) {
            return Optional.empty();
        }
        return HighsLibrary.failure()
                .map(reason -> "HiGHS could not be loaded (" + reason + "), so ojAlgo solves instead."
                        + " It is much slower on networks with many candidate sites.");
    }

    /** An interrupt of the calling thread cancels the solve, and stays set. */
    public SolveResult solve(Program program, SolveOptions options, SolveMonitor monitor) {
        List<Engine> turns = engines.get();
        long began = System.nanoTime();
        AtomicBoolean stopped = new AtomicBoolean(monitor.isCancelled());
        Incumbent incumbent = new Incumbent(
                program,
                options.gap(),
                options.start(),
                () -> stopped.get() ? 0 : options.seconds() - secondsSince(began));
        SolveTask attempt = new SolveTask(incumbent, new EngineSequence(turns));
        Future<?> work = WORKERS.submit(attempt);
        boolean cutShort = true;
        try {
            SolveResult shown = attempt.outcome(0, false);
            while (!endsWithin(work, pollMilliseconds(began))) {
                SolveResult now = attempt.outcome(secondsSince(began), false);
                if (isNews(now, shown)) {
                    monitor.progress(now.objective(), now.gap());
                    shown = now;
                }
                if (monitor.isCancelled() || now.seconds() >= options.seconds()) {
                    stopped.set(true);
                    endsWithin(work, GRACE_MILLISECONDS);
                    break;
                }
            }
            cutShort = incumbent.isStopped();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopped.set(true);
            work.cancel(true);
        }
        return attempt.outcome(secondsSince(began), cutShort);
    }

    /**
     * The program with a proven number in place of each {@link ProgramBuilder#UNLIMITED}, for another solver to read.
     * Finding them may take some solves. Empty if there are none, as for an unbounded program.
     */
    public Optional<Program> withFiniteLimits(Program program) {
        if (Arrays.stream(program.matrix().values()).allMatch(value -> Math.abs(value) < ProgramBuilder.UNLIMITED)) {
            return Optional.of(program);
        }
        Incumbent incumbent =
                new Incumbent(program, SolveOptions.DEFAULTS.gap(), WarmStart.NONE, () -> Double.POSITIVE_INFINITY);
        return new MixedIntegerSolve(incumbent, new EngineSequence(engines.get()))
                .tighten(program)
                .bigM()
                .lendLimitsTo(program);
    }

    private static boolean isNews(SolveResult now, SolveResult shown) {
        return !Objects.equals(now.objective(), shown.objective())
                || (!Objects.equals(now.gap(), shown.gap())
                        && now.seconds() - shown.seconds() >= SECONDS_BETWEEN_BOUNDS);
    }

    private static long pollMilliseconds(long began) {
        long age = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
        return Math.max(FIRST_POLL_MILLISECONDS, Math.min(LAST_POLL_MILLISECONDS, age / POLLS_PER_AGE));
    }

    private static boolean endsWithin(Future<?> work, long milliseconds) throws InterruptedException {
        try {
            work.get(milliseconds, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("The solver failed: " + e.getCause(), e.getCause());
        }
    }

    private static double secondsSince(long began) {
        return (System.nanoTime() - began) / 1e9;
    }
}
