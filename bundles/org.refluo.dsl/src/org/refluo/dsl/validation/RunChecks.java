package org.refluo.dsl.validation;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.lowering.RunVariant;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.value.Environment;

/**
 * Repeats a check under the scenarios and sweeps of a ranking or plan. So that a check keeps up with typing, it takes
 * a dozen runs at most, the extremes first, and in a large model fewer. A fault in another shows when that run is
 * reached.
 */
final class RunChecks {
    private static final int MOST_RUNS = 12;

    /** In the units of {@link Environment#work}. */
    private static final long MOST_WORK = 400_000;

    private final LoweringContext base;
    private long work;

    RunChecks(LoweringContext base) {
        this.base = base;
    }

    /** Reports what is new in a run, with the run named. The only run of a declaration is always checked. */
    void check(Declaration owner, BiConsumer<RunVariant, LoweringContext> check) {
        List<RunVariant> runs = RunVariant.allOf(owner, base);
        int last = runs.size() - 1;
        int count = Math.min(runs.size(), MOST_RUNS);
        int[] sample = IntStream.concat(
                        IntStream.of(last, 0), IntStream.range(1, count - 1).map(step -> step * last / (count - 1)))
                .distinct()
                .toArray();
        for (int index : sample) {
            if (last == 0 || work < MOST_WORK) {
                long before = base.environment().work();
                check(runs.get(index), check);
                work += base.environment().work() - before;
            }
        }
    }

    private void check(RunVariant run, BiConsumer<RunVariant, LoweringContext> check) {
        DiagnosticCollector own = new DiagnosticCollector();
        own.attempt(() -> check.accept(run, base.in(run.environment()).reportingTo(own)));
        base.findings()
                .addAll(own.list().stream()
                        .filter(found -> !base.findings().has(found.code(), found.origin()))
                        .map(run.setting()::named)
                        .toList());
    }
}
