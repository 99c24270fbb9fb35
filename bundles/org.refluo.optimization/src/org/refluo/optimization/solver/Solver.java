package org.refluo.optimization.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.PseudoCosts;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.solver.highs.HighsLibrary;
import org.refluo.optimization.solver.ojalgo.OjAlgoEngine;

/**
 * Solves programs. Each solve takes one core, and any number may run at once.
 *
 * <p>The work is done on another thread, while the caller's keeps the clock and talks to the monitor. HiGHS cannot be
 * interrupted in every step, so a solve that does not stop when told is left to end by itself, and its findings are
 * returned without it.
 */
public final class Solver {
    private static final long POLL_MILLISECONDS = 50;
    private static final long GRACE_MILLISECONDS = 300;
    private static final double SECONDS_BETWEEN_BOUNDS = 0.25;
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Refluo solver");
        thread.setDaemon(true);
        return thread;
    });

    private final Supplier<List<Engine>> engines;
    private final boolean wantsHighs;

    /** By the very array of each plan that is still in use, what was learned on the way to it. */
    private final Map<double[], PseudoCosts> experience = Collections.synchronizedMap(new WeakHashMap<>());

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
        Incumbent findings = new Incumbent(
                program,
                options.gap(),
                options.start(),
                () -> stopped.get() ? 0 : options.seconds() - secondsSince(began));
        findings.experience().set(experience.get(options.start()));
        SolveTask attempt = new SolveTask(findings, turns.get(0).name());
        Future<?> work = WORKERS.submit(() -> attempt.run(turns));
        try {
            SolveResult shown = attempt.outcome(0);
            while (!endsWithin(work, POLL_MILLISECONDS)) {
                SolveResult now = attempt.outcome(secondsSince(began));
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
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopped.set(true);
            work.cancel(true);
        }
        SolveResult outcome = attempt.outcome(secondsSince(began));
        PseudoCosts learned = findings.experience().get();
        if (learned != null && outcome.hasPlan()) {
            experience.put(outcome.values(), learned);
        }
        return outcome;
    }

    private static boolean isNews(SolveResult now, SolveResult shown) {
        return !Objects.equals(now.objective(), shown.objective())
                || (!Objects.equals(now.gap(), shown.gap())
                        && now.seconds() - shown.seconds() >= SECONDS_BETWEEN_BOUNDS);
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
