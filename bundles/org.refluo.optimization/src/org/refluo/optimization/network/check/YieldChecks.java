package org.refluo.optimization.network.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** Whether each process conserves mass. */
final class YieldChecks {
    private static final double ROUNDING = 1e-9;

    private YieldChecks() {}

    static List<Diagnostic> check(Network network) {
        List<Diagnostic> found = new ArrayList<>();
        for (Node node : network.nodes()) {
            Set<Origin> reported = new HashSet<>();
            for (Activity activity : node.activities()) {
                if (activity instanceof Activity.Process process) {
                    misplacedRest(process)
                            .or(() -> wrongSum(network, node, process))
                            .filter(fault -> !process.origin().isKnown() || reported.add(process.origin()))
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static Optional<Diagnostic> misplacedRest(Activity.Process process) {
        List<Material> rests = process.yields().stream()
                .filter(Yield::isRest)
                .map(Yield::material)
                .toList();
        if (rests.size() > 1) {
            return Optional.of(Diagnostic.error(
                    "misplaced-rest",
                    "Only one output can be the rest, but " + NetworkChecks.names(rests)
                            + " are. Give the others a share.",
                    process.origin()));
        }
        // Of a recipe that takes both, the rest is what is left of the mass.
        Material input = Material.covered(process.inputs()).get(0);
        return rests.stream()
                .flatMap(rest -> Stream.of(input, rest))
                .filter(Material::counted)
                .findFirst()
                .map(counted -> Diagnostic.error(
                        "misplaced-rest",
                        "'rest' is the mass that is left over, but " + counted.name()
                                + " is counted in pieces. Write the yield of "
                                + rests.get(0).name() + " as a number.",
                        process.origin()));
    }

    private static Optional<Diagnostic> wrongSum(Network network, Node node, Activity.Process process) {
        boolean hasRest = process.rest() != null;
        boolean massUnknown = process.unbalanced() || process.inputs().stream().anyMatch(Material::counted);
        if ((massUnknown && !hasRest) || node.sites().isEmpty()) {
            return Optional.empty();
        }
        Sum first = sum(process, 0, 0);
        Sum most = first;
        Sum least = first;
        boolean uncertain = false;
        for (int site = 0; site < node.sites().size(); site++) {
            for (int period = 0; period < network.periods(); period++) {
                Sum sum = sum(process, site, period);
                most = sum.high() > most.high() ? sum : most;
                least = sum.high() < least.high() ? sum : least;
                uncertain |= !sum.shares().isCrisp();
            }
        }
        String yields = "The yields of " + process.name();
        boolean varies = most.high() > least.high();
        if (most.high() > 1 + ROUNDING) {
            return Optional.of(Diagnostic.error(
                    "yields-over",
                    yields + (most.shares().isCrisp() ? " add" : " can add") + " up to "
                            + most.text(network, node, varies)
                            + ", more than goes in. Lower them to 100% or less"
                            + (hasRest
                                    ? "."
                                    : "; the last may be written as 'rest'. If water or reagents add mass, call the process 'unbalanced'."),
                    process.origin()));
        }
        if (hasRest) {
            return Optional.empty();
        }
        if (uncertain) {
            return Optional.of(Diagnostic.error(
                    "missing-rest",
                    yields
                            + " are uncertain, so one output must take what the others leave. Write its share as 'rest', or call the process 'unbalanced'.",
                    process.origin()));
        }
        if (least.high() < 1 - ROUNDING) {
            return Optional.of(Diagnostic.warning(
                    "missing-rest",
                    yields + " add up to " + least.text(network, node, varies) + ", so " + percent(1 - least.high())
                            + " of the mass vanishes. Add an output whose share is 'rest', or call the process 'unbalanced' if it leaves as water or gas.",
                    process.origin()));
        }
        return Optional.empty();
    }

    /** As a share of the mass taken. A recipe that takes none is another check's. */
    private static Sum sum(Activity.Process process, int site, int period) {
        Uncertain taken = process.massTaken(site, period);
        return new Sum(
                taken.low() > 0 ? process.massYielded(site, period).dividedBy(taken) : Uncertain.ONE, site, period);
    }

    /** With digits enough to tell a near miss from 100%. */
    private static String percent(double share) {
        return Numbers.plain(share * 100) + "%";
    }

    private record Sum(Uncertain shares, int site, int period) {
        double high() {
            return shares.high();
        }

        String text(Network network, Node node, boolean withPlace) {
            return percent(high()) + (withPlace ? " at " + node.siteName(site) + network.during(period) : "");
        }
    }
}
