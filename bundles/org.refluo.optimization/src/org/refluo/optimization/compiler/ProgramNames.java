package org.refluo.optimization.compiler;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;

/** Names rows and columns for an export, such as {@code capacity[Centre.Bor, 2]}. */
record ProgramNames(Network network, String scenario) {

    static String site(Node node, int site) {
        String own = node.sites().get(site).name();
        return own.equals(node.name()) ? own : node.name() + "." + own;
    }

    /** Empty parts are left out, as is the only period of a network. */
    String of(String kind, int period, String... parts) {
        String when = period == VariableIndex.OVERALL || network.periods() == 1 ? "" : String.valueOf(period + 1);
        String inside = Stream.concat(Stream.of(parts), Stream.of(when, scenario))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return inside.isEmpty() ? kind : kind + "[" + inside + "]";
    }

    /** For one row or column of a site. It holds on to nothing that could keep the builder in memory. */
    Supplier<String> lazily(String kind, Node node, int site, int period, String detail) {
        return () -> of(kind, period, site(node, site), detail);
    }

    /** For a block with one row or column for each period and site. */
    IntFunction<String> bySlot(String kind, Node node, String... parts) {
        int sites = node.sites().size();
        return slot -> of(kind, slot / sites, site(node, slot % sites), String.join(", ", parts));
    }

    String of(ConstraintSubject subject) {
        Node node = subject.node();
        Origin origin = subject.origin();
        boolean numbered = subject.requirement() != null && origin.isKnown();
        return of(
                subject.kind().word() + (numbered ? " line " + origin.line() : ""),
                subject.period(),
                node == null ? "" : site(node, subject.site()),
                subject.activity() == null ? "" : subject.activity().name(),
                subject.other());
    }
}
