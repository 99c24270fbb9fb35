package org.refluo.optimization.plan.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.SolveStatus;

/**
 * The optimum with the decision on one candidate reversed.
 *
 * @param decision as the plan has it
 * @param objective null where the reverse has no plan, or none was found
 * @param instead the other candidates that then change, as they then are
 */
public record SiteReversal(
        CandidateState decision,
        SolveStatus status,
        @Nullable Double objective,
        List<CandidateState> instead) {}
