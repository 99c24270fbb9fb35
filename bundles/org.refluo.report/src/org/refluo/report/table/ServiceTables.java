package org.refluo.report.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.plan.comparison.CostToServe;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** Who is served by which site, and what that costs. */
public record ServiceTables(CostToServe traced, Units units, Origin origin) {
    private static final int MOST_NAMED = 12;

    private record Served(CostToServe.Source source, CostToServe.Delivery delivery) {}

    /** None where there is only one source and it ships to one site. */
    public List<ResultTable> all() {
        boolean trivial = traced.sources().stream()
                        .mapToInt(source -> source.servedBy().size())
                        .sum()
                < 2;
        return trivial ? List.of() : ResultTable.filled(Stream.of(catchments(), costToServe()));
    }

    public ResultTable catchments() {
        boolean oneNode = traced.sources().stream()
                        .map(source -> source.site().node())
                        .distinct()
                        .count()
                == 1;
        List<List<Served>> sites = traced.sources().stream()
                .flatMap(source -> source.servedBy().stream().map(delivery -> new Served(source, delivery)))
                .sorted(Comparator.comparingDouble(served -> -served.delivery.amount()))
                .collect(Collectors.groupingBy(
                        served -> List.of(served.delivery.node(), served.delivery.site(), served.source.counted()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(served -> -amount(served)))
                .toList();
        return new TableBuilder<>("Who is served where", sites)
                .note("A percentage is the part of a source's amount that goes to this site." + pieces())
                .words("Site", served -> name(served.get(0).delivery))
                .words(
                        "Serves",
                        served -> Phrases.and(
                                served.stream()
                                        .map(one -> (oneNode ? one.source.site().site() : name(one.source))
                                                + part(one.source, one.delivery))
                                        .toList(),
                                MOST_NAMED))
                .amounts(Phrases.heading("Amount", unit()), ServiceTables::amount)
                .amounts(
                        "Mean distance (km)",
                        served -> served.stream()
                                        .mapToDouble(one -> one.delivery.amount() * distance(one))
                                        .sum()
                                / amount(served))
                .ifAny()
                .amounts(
                        "Longest (km)",
                        served -> served.stream()
                                .mapToDouble(ServiceTables::distance)
                                .max()
                                .orElseThrow())
                .ifAny()
                .build(served -> origin);
    }

    public ResultTable costToServe() {
        boolean costs = traced.sources().stream().anyMatch(source -> source.cost() != 0);
        boolean earns = traced.sources().stream().anyMatch(source -> source.revenue() != 0);
        List<CostToServe.Source> sources = traced.sources().stream()
                .sorted(Comparator.comparingDouble(source -> -source.cost() / source.amount()))
                .toList();
        String each = unit().isEmpty() ? "unit" : allCounted() ? "piece" : unit();
        return new TableBuilder<>("Cost to serve", sources)
                .note(
                        "The dearest first. Each site's costs, and those further down the chain, are shared among its suppliers by the amount that they deliver."
                                + (traced.untraced() == 0
                                        ? ""
                                        : " " + (Numbers.amount(traced.untraced()) + " " + units.money()).strip()
                                                + " falls to no source.")
                                + pieces())
                .words("Source", ServiceTables::name)
                .words(
                        "Served by",
                        source -> Phrases.and(source.servedBy().stream()
                                .map(delivery -> name(delivery) + part(source, delivery))
                                .toList()))
                .amounts(Phrases.heading("Amount", unit()), CostToServe.Source::amount)
                .amounts(Phrases.heading("Cost", units.money()), CostToServe.Source::cost)
                .onlyIf(costs)
                .amounts(Phrases.heading("Cost per " + each, units.money()), source -> source.cost() / source.amount())
                .onlyIf(costs)
                .amounts(
                        Phrases.heading("Revenue per " + each, units.money()),
                        source -> source.revenue() / source.amount())
                .onlyIf(earns)
                .build(source -> source.site().origin());
    }

    private static double amount(List<Served> served) {
        return served.stream().mapToDouble(one -> one.delivery.amount()).sum();
    }

    private static double distance(Served served) {
        return Objects.requireNonNullElse(served.delivery.distance(), Double.NaN);
    }

    private static String part(CostToServe.Source source, CostToServe.Delivery delivery) {
        return source.servedBy().size() == 1
                ? ""
                : " (" + new ColumnFormat(0, true).text(delivery.amount() / source.amount()) + ")";
    }

    private static String name(CostToServe.Source source) {
        return CandidateState.name(source.site().node(), source.site().site());
    }

    private static String name(CostToServe.Delivery delivery) {
        return CandidateState.name(delivery.node(), delivery.site());
    }

    private boolean allCounted() {
        return traced.sources().stream().allMatch(CostToServe.Source::counted);
    }

    private String unit() {
        return allCounted() ? "pieces" : units.mass();
    }

    private String pieces() {
        List<String> nodes = traced.sources().stream()
                .filter(CostToServe.Source::counted)
                .map(source -> source.site().node())
                .distinct()
                .toList();
        return nodes.isEmpty() || allCounted() ? "" : " Amounts of " + Phrases.and(nodes) + " are in pieces.";
    }
}
