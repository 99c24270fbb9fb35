package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.value.Uncertain;

/**
 * Averages the scenarios of a network, which have the same statements and sites: each value becomes the mean of its
 * nominal values. A site is available, and a pair joined, where it is so with a probability of a half or more.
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
        Node first = all.get(0);
        SiteValue available = new SiteValue(
                (site, period) -> sum(index -> all.get(index).isAvailable(site, period) ? 1 : 0) >= HALF
                        ? Uncertain.ONE
                        : Uncertain.ZERO,
                first.origin());
        return new Node(
                first.name(),
                first.kind(),
                first.sites(),
                zip(all, Node::activities, this::activity),
                value(all, Node::capacity),
                value(all, Node::openingCost),
                value(all, Node::fixedCost),
                available,
                first.origin());
    }

    private Activity activity(List<Activity> all) {
        Activity first = all.get(0);
        Material material = first.material();
        SiteValue min = value(all, Activity::min);
        SiteValue max = value(all, Activity::max);
        SiteValue cost = value(all, Activity::cost);
        Origin origin = first.origin();
        if (first instanceof Activity.Supply) {
            return new Activity.Supply(
                    material,
                    Objects.requireNonNull(value(all, one -> ((Activity.Supply) one).amount())),
                    cost,
                    origin);
        }
        if (first instanceof Activity.Offer) {
            return new Activity.Offer(material, min, max, cost, origin);
        }
        if (first instanceof Activity.Pass) {
            return new Activity.Pass(material, max, cost, origin);
        }
        if (first instanceof Activity.Process) {
            List<Yield> yields = zip(
                    all,
                    one -> ((Activity.Process) one).yields(),
                    same -> new Yield(same.get(0).material(), value(same, Yield::share)));
            return new Activity.Process(material, max, cost, yields, origin);
        }
        if (first instanceof Activity.Store) {
            return new Activity.Store(
                    material,
                    value(all, one -> ((Activity.Store) one).initial()),
                    min,
                    max,
                    value(all, one -> ((Activity.Store) one).last()),
                    cost,
                    origin);
        }
        return new Activity.Accept(
                material, min, max, cost, value(all, one -> ((Activity.Accept) one).price()), origin);
    }

    private <W> @Nullable SiteValue value(List<W> wholes, Function<W, @Nullable SiteValue> part) {
        SiteValue first = part.apply(wholes.get(0));
        if (first == null) {
            return null;
        }
        List<SiteValue> all = each(wholes, whole -> Objects.requireNonNull(part.apply(whole)));
        return new SiteValue(
                (site, period) -> Uncertain.of(
                        sum(index -> all.get(index).at(site, period).mode())),
                first.origin());
    }

    private Route route(List<Route> all) {
        Route first = all.get(0);
        return new Route(
                first.from(),
                first.to(),
                first.materials(),
                (fromSite, toSite, period) -> joined(all, fromSite, toSite, period) >= HALF,
                (fromSite, toSite) -> sum(index -> all.get(index).distances().between(fromSite, toSite)),
                pairValue(all, Route::cost),
                pairValue(all, Route::max),
                first.single(),
                first.origin());
    }

    private double joined(List<Route> all, int fromSite, int toSite, int period) {
        return sum(index -> all.get(index).joins(fromSite, toSite, period) ? 1 : 0);
    }

    /** The mean over the scenarios that join the pair. */
    private @Nullable PairValue pairValue(List<Route> all, Function<Route, @Nullable PairValue> part) {
        PairValue first = part.apply(all.get(0));
        if (first == null) {
            return null;
        }
        List<PairValue> values = each(all, route -> Objects.requireNonNull(part.apply(route)));
        return new PairValue(
                (fromSite, toSite, period) -> Uncertain.of(sum(index -> all.get(index)
                                        .joins(fromSite, toSite, period)
                                ? values.get(index).at(fromSite, toSite, period).mode()
                                : 0)
                        / joined(all, fromSite, toSite, period)),
                first.origin());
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
