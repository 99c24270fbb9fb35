package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.ValueLabel;
import org.refluo.optimization.network.ValueMapper.Labelled;
import org.refluo.optimization.value.Uncertain;

/**
 * Averages the scenarios of a network, which have the same statements and sites: each value becomes the mean of its
 * nominal values. A condition holds, and a pair is joined, where it is so with a probability of a half or more. But
 * a period is buildable only if it is so in all, since the design for the mean values has to stand in each.
 */
record MeanValues(List<Double> probabilities) {
    private static final double HALF = 0.5 - 1e-9;

    Network network(List<Network> all) {
        Network first = all.get(0);
        return new Network(
                first.name(),
                first.periods(),
                first.units(),
                zip(all, Network::nodes, this::node),
                zip(all, Network::routes, this::route),
                List.of(),
                zip(all, Network::requirements, this::requirement),
                first.origin());
    }

    private static <W, P> List<P> zip(List<W> wholes, Function<W, List<P>> parts, Function<List<P>, P> mean) {
        return IntStream.range(0, parts.apply(wholes.get(0)).size())
                .mapToObj(index ->
                        mean.apply(each(wholes, whole -> parts.apply(whole).get(index))))
                .toList();
    }

    private static <W, P> List<P> each(List<W> wholes, Function<W, P> part) {
        return wholes.stream().map(part).toList();
    }

    private double sum(IntToDoubleFunction values) {
        return IntStream.range(0, probabilities.size())
                .mapToDouble(index -> probabilities.get(index) * values.applyAsDouble(index))
                .sum();
    }

    private Node node(List<Node> all) {
        List<Iterator<Labelled<SiteValue>>> values =
                each(all, node -> node.allValues().iterator());
        return all.get(0).mapValues((label, first) -> {
            List<SiteValue> versions = each(values, next -> next.next().value());
            if (label.equals(NodeValue.BUILDABLE.label())) {
                return new SiteValue(
                        (site, period) -> versions.stream().allMatch(version -> version.isTrueAt(site, period))
                                ? Uncertain.ONE
                                : Uncertain.ZERO,
                        first.origin());
            }
            return new SiteValue(
                    (site, period) -> mean(
                            label,
                            index -> 1,
                            index -> versions.get(index).at(site, period).mode()),
                    first.origin());
        });
    }

    /** A value of a pair is the mean over the scenarios that join it. */
    private Route route(List<Route> all) {
        List<Iterator<Labelled<PairValue>>> values =
                each(all, route -> route.allValues().iterator());
        return all.get(0)
                .withLinks(
                        (fromSite, toSite, period) -> sum(joining(all, fromSite, toSite, period)) >= HALF,
                        (fromSite, toSite) ->
                                sum(index -> all.get(index).distances().between(fromSite, toSite)))
                .mapValues((label, first) -> {
                    List<PairValue> versions = each(values, next -> next.next().value());
                    return new PairValue(
                            (fromSite, toSite, period) -> mean(
                                    label,
                                    joining(all, fromSite, toSite, period),
                                    index -> versions.get(index)
                                            .at(fromSite, toSite, period)
                                            .mode()),
                            first.origin());
                });
    }

    private static IntToDoubleFunction joining(List<Route> all, int fromSite, int toSite, int period) {
        return index -> all.get(index).joins(fromSite, toSite, period) ? 1 : 0;
    }

    /** @param present 1 for the scenarios that have the value, and 0 for the others */
    private Uncertain mean(ValueLabel label, IntToDoubleFunction present, IntToDoubleFunction values) {
        if (label.role() == ValueLabel.Role.CONDITION) {
            return sum(index -> values.applyAsDouble(index) != 0 ? 1 : 0) >= HALF ? Uncertain.ONE : Uncertain.ZERO;
        }
        return Uncertain.of(
                sum(index -> present.applyAsDouble(index) == 0 ? 0 : values.applyAsDouble(index)) / sum(present));
    }

    private Requirement requirement(List<Requirement> all) {
        Requirement first = all.get(0);
        LinearFormula denominator = first.denominator() == null
                ? null
                : formula(each(all, one -> Objects.requireNonNull(one.denominator())));
        return new Requirement(
                formula(each(all, Requirement::left)),
                denominator,
                first.relation(),
                formula(each(all, Requirement::right)),
                first.overall(),
                first.site(),
                first.text(),
                first.origin());
    }

    LinearFormula formula(List<LinearFormula> all) {
        List<LinearFormula.Term> terms = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            double probability = probabilities.get(index);
            for (LinearFormula.Term term : all.get(index).terms()) {
                terms.add(new LinearFormula.Term(
                        new Series(each(term.factor().values(), value -> value.times(probability))), term.measure()));
            }
        }
        int length = all.stream()
                .mapToInt(formula -> formula.constant().values().size())
                .max()
                .orElse(1);
        return new LinearFormula(
                terms,
                new Series(IntStream.range(0, length)
                        .mapToObj(period -> Uncertain.of(sum(
                                index -> all.get(index).constant().at(period).mode())))
                        .toList()));
    }
}
