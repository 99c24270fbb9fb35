package org.refluo.optimization.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.plan.result.Assumption;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;

/** The best and the worst optimum at one α-cut after another, from the narrowest to the widest. */
final class OptimalValueRanges {
    private final RunInput run;
    private @Nullable SolvedFormulation narrower;

    OptimalValueRanges(RunInput run) {
        this.run = run;
    }

    /** @param suffix follows {@code best case} and {@code worst case} in the progress */
    Range at(double level, String suffix) {
        Solution best = run.session().report(run.solve("best case" + suffix, new Valuation.Best(level)));
        WorstCase search = new WorstCase(run, level, "worst case" + suffix);
        SolvedFormulation worst = search.find(narrower == null ? null : WorstCase.corner(narrower));
        // A narrower cut lies within this one, so a search must not end on anything milder than it found there.
        if (narrower != null && !search.isExact() && narrower.loss() > worst.loss()) {
            worst = narrower;
        }
        narrower = worst;
        VariableIndex layout = worst.formulation().layout();
        List<Assumption> values = layout.unknowns().stream()
                .filter(unknown -> !unknown.range().isCrisp())
                .map(unknown -> new Assumption(
                        describe(unknown.subject(), layout.network()),
                        unknown.range(),
                        unknown.value(),
                        unknown.subject().origin()))
                .toList();
        Solution reported = run.session().report(worst);
        return new Range(best, reported, search.isExact() && reported.status() != SolveStatus.UNKNOWN, values);
    }

    private static String describe(ConstraintSubject subject, Network network) {
        return (subject.kind() == ConstraintSubject.Kind.REQUIRE ? "the uncertain value in " : "")
                + subject.describe(network);
    }
}
