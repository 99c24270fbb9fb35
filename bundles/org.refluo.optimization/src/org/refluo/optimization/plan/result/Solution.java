package org.refluo.optimization.plan.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.SolveStatus;

/**
 * One solve's outcome. Without a plan the numbers are null and the operations empty, but for the sites.
 *
 * @param bound no plan is better than this; null where the solver has proven none
 * @param gap between objective and bound, as a share of the objective
 * @param limits the limits that bind, the most valuable first
 * @param explanation why there is no plan
 */
public record Solution(
        SolveStatus status,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        String solver,
        double seconds,
        Operations operations,
        List<IndicatorValue> indicators,
        List<BindingLimit> limits,
        @Nullable Explanation explanation) {

    public boolean hasPlan() {
        return objective != null;
    }

    /** An indicator over the horizon, or {@code cost}, {@code revenue} or {@code profit}; empty if it has no value. */
    public Optional<Double> indicator(String name) {
        for (IndicatorValue indicator : indicators) {
            if (indicator.name().equals(name)) {
                return Optional.ofNullable(indicator.value());
            }
        }
        if (!hasPlan()) {
            return Optional.empty();
        }
        return switch (name) {
            case "cost" -> Optional.of(operations.cost());
            case "revenue" -> Optional.of(operations.revenue());
            case "profit" -> Optional.of(operations.revenue() - operations.cost());
            default -> Optional.empty();
        };
    }
}
