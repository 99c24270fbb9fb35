package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Arcs;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.ValueLabel;
import org.refluo.optimization.network.ValueMapper;
import org.refluo.optimization.plan.result.Assumption;
import org.refluo.optimization.value.Uncertain;

/** Lists the uncertain values of a network that are not limits, once for each place where the model gives one. */
final class NominalValues {
    private final Network network;
    private final List<Assumption> found = new ArrayList<>();

    private NominalValues(Network network) {
        this.network = network;
    }

    static List<Assumption> of(VariableIndex layout, Objective objective) {
        NominalValues values = new NominalValues(layout.network());
        layout.network().nodes().forEach(values::node);
        layout.flows().forEach(flows -> values.route(flows.arcs()));
        layout.network().requirements().forEach(values::requirement);
        values.formula("a factor of " + objective.name(), factors(objective.value()), objective.origin());
        Set<String> seen = new HashSet<>();
        return values.found.stream()
                .filter(value -> seen.add(value.subject() + value.origin()))
                .toList();
    }

    private void node(Node node) {
        data(node.allValues()).forEach(datum -> add(datum.label().subject(), node, datum.value()));
    }

    private static <V> Stream<ValueMapper.Labelled<V>> data(List<ValueMapper.Labelled<V>> values) {
        return values.stream().filter(value -> value.label().role() == ValueLabel.Role.DATUM);
    }

    private void add(String what, Node node, SiteValue value) {
        Sample sample = new Sample();
        for (int period = 0; period < network.periods(); period++) {
            for (int site = 0; site < node.sites().size(); site++) {
                int here = site;
                int now = period;
                sample.offer(value.at(site, period), () -> node.siteName(here) + network.during(now));
            }
        }
        sample.note(what + " at ", node.name(), value.origin());
    }

    private void route(Arcs arcs) {
        data(arcs.route().allValues()).forEach(datum -> {
            Sample sample = new Sample();
            arcs.forEach((arc, fromSite, toSite, period) -> sample.offer(
                    datum.value().at(fromSite, toSite, period),
                    () -> arcs.from().siteName(fromSite) + " -> " + arcs.to().siteName(toSite)
                            + network.during(period)));
            sample.note(
                    datum.label().subject() + " of ",
                    arcs.route().name(),
                    datum.value().origin());
        });
    }

    private void requirement(Requirement requirement) {
        Stream<Series> constants = requirement.relation() == Requirement.Relation.EQUAL
                ? Stream.of(requirement.left().constant(), requirement.right().constant())
                : Stream.empty();
        Stream<Series> factors = requirement.formulas().flatMap(NominalValues::factors);
        formula("a value in " + requirement.text(), Stream.concat(factors, constants), requirement.origin());
    }

    private static Stream<Series> factors(LinearFormula formula) {
        return formula.terms().stream().map(LinearFormula.Term::factor);
    }

    private void formula(String subject, Stream<Series> numbers, Origin origin) {
        numbers.flatMap(series -> series.values().stream())
                .filter(value -> !value.isCrisp())
                .findFirst()
                .ifPresent(value -> found.add(new Assumption(subject, value, value.mode(), origin)));
    }

    /** The first uncertain use of a value, and whether other uses differ. */
    private final class Sample {
        private @Nullable Uncertain first;
        private String place = "";
        private boolean varies;

        void offer(Uncertain value, Supplier<String> where) {
            if (first == null && !value.isCrisp()) {
                first = value;
                place = where.get();
            }
            varies |= !value.equals(first);
        }

        void note(String what, String whole, Origin origin) {
            if (first != null) {
                found.add(new Assumption(
                        what + (varies ? place + ", and likewise elsewhere" : whole), first, first.mode(), origin));
            }
        }
    }
}
