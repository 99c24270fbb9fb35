package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Indicator;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Requirement;

/**
 * Over the horizon, {@code opened} counts once and amounts are summed over the periods. A formula that adds the two
 * therefore totals less than its periods do, which is seldom what its author expects.
 */
public final class StateChecks {
    private StateChecks() {}

    static List<Diagnostic> check(Network network) {
        List<Diagnostic> found = new ArrayList<>();
        for (Indicator indicator : network.indicators()) {
            check(network, indicator.value(), indicator.name(), indicator.origin())
                    .ifPresent(found::add);
        }
        for (Requirement requirement : network.requirements()) {
            Stream.of(requirement.left(), requirement.right())
                    .filter(side -> requirement.overall() && !isIndicator(network, side))
                    .flatMap(side -> check(network, side, "this requirement", requirement.origin()).stream())
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
    }

    /** An objective that is an indicator has its warning there. */
    public static List<Diagnostic> check(Network network, List<Objective> objectives) {
        return objectives.stream()
                .filter(objective -> !isIndicator(network, objective.stated()))
                .flatMap(objective -> check(network, objective.stated(), "the objective", objective.origin()).stream())
                .toList();
    }

    private static boolean isIndicator(Network network, LinearFormula formula) {
        return network.indicators().stream()
                .anyMatch(indicator -> indicator.value().equals(formula));
    }

    private static Optional<Diagnostic> check(Network network, LinearFormula formula, String subject, Origin origin) {
        List<Measure> measures =
                formula.terms().stream().map(LinearFormula.Term::measure).toList();
        if (network.periods() == 1
                || measures.stream().noneMatch(Measure.Opened.class::isInstance)
                || measures.stream().allMatch(Measure::isState)) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                "counted-once",
                "In " + subject + ", 'opened' is added to amounts. Over the " + network.periods()
                        + " periods the amounts are summed, but 'opened' counts once, as it stands in the last. For what an open site causes in every period, use its 'fixed cost', or keep the two in separate indicators.",
                origin));
    }
}
