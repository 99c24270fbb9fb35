package org.refluo.diagram.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** Charts of one solution. */
final class SolutionCharts {

    private static final int USUAL_SITES = 12;

    private SolutionCharts() {}

    static List<Scene> of(Solution solution, Units units) {
        Operations operations = solution.operations();
        List<Scene> charts = new ArrayList<>();
        if (!operations.costs().isEmpty()) {
            charts.add(costs(operations, units));
        }
        CapacityTimeline.of(operations, units).ifPresent(charts::add);
        List<SiteUse> used = operations.sites().stream()
                .filter(site -> utilisation(site) > 0)
                .sorted(Comparator.comparing(SiteUse::candidate)
                        .thenComparingDouble(SolutionCharts::utilisation)
                        .reversed())
                .toList();
        if (used.size() > 1) {
            charts.add(utilisation(used));
        }
        return charts;
    }

    /** A bar for each node, in parts by the kind of cost. */
    private static Scene costs(Operations operations, Units units) {
        Map<String, Map<Payment.Kind, Double>> nodes = new LinkedHashMap<>();
        operations.sites().forEach(site -> nodes.putIfAbsent(site.node(), new EnumMap<>(Payment.Kind.class)));
        operations.payments().stream()
                .filter(payment -> payment.kind().isCost())
                .forEach(payment -> nodes.computeIfAbsent(payment.node(), node -> new EnumMap<>(Payment.Kind.class))
                        .merge(payment.kind(), payment.amount(), Double::sum));
        nodes.values().removeIf(Map::isEmpty);
        RowChart<Map.Entry<String, Map<Payment.Kind, Double>>> chart =
                new RowChart<>("Costs by node and kind", List.copyOf(nodes.entrySet()));
        operations.costs().keySet().forEach(kind -> chart.key(Phrases.capitalised(kind.word()), colour(kind)));
        return chart.draw(
                Axis.fromZero(nodes.values().stream()
                        .flatMapToDouble(costs -> DoubleStream.of(sum(costs, -1), sum(costs, 1)))),
                Phrases.heading("Cost", units.money()) + "; transport falls to the node that ships",
                Map.Entry::getKey,
                node -> Numbers.amount(sum(node.getValue(), 1) + sum(node.getValue(), -1)),
                (node, lane) -> stack(node.getValue(), lane));
    }

    /** The rarer kinds take the colours that are left, so that the common ones stay far apart. */
    private static Colour colour(Payment.Kind kind) {
        return switch (kind) {
            case OPENING -> Palette.BLUE;
            case EXPANSION -> Palette.YELLOW;
            case CLOSING -> Palette.INK;
            default -> Palette.category(kind.ordinal() - Payment.Kind.CLOSING.ordinal());
        };
    }

    private static double sum(Map<Payment.Kind, Double> costs, int sign) {
        return costs.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(amount -> amount * sign > 0)
                .sum();
    }

    private static List<Shape> stack(Map<Payment.Kind, Double> costs, RowChart.Lane lane) {
        List<Shape> bars = new ArrayList<>();
        double[] ends = new double[2];
        costs.forEach((kind, amount) -> {
            int side = amount < 0 ? 0 : 1;
            bars.add(Shape.Group.withTooltip(
                    Phrases.capitalised(kind.word()) + ": " + Numbers.amount(amount),
                    lane.bar(ends[side], ends[side] + amount, colour(kind))));
            ends[side] += amount;
        });
        return bars;
    }

    /** Every candidate that opens, and the fullest of the other sites. */
    private static Scene utilisation(List<SiteUse> sites) {
        int candidates = (int) sites.stream().filter(SiteUse::candidate).count();
        return new RowChart<>("Use of capacity", sites, Math.max(USUAL_SITES, candidates))
                .draw(
                        Axis.fromZero(DoubleStream.of(1)).inPercent(),
                        "Throughput over capacity while open",
                        SiteUse::fullName,
                        site -> Numbers.fixed(100 * utilisation(site), 1) + "%",
                        (site, lane) -> List.of(lane.bar(0, Math.min(1, utilisation(site)), Palette.BLUE)));
    }

    private static double utilisation(SiteUse site) {
        return Objects.requireNonNullElse(site.utilisation(), 0.0);
    }
}
