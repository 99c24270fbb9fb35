package org.refluo.diagram.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** Charts that compare the runs of a plan. */
record PlanCharts(PlanResult plan) {
    private static final int MOST_LINES = 8;
    private static final String NO_PLAN = "no plan";

    List<Scene> all() {
        if (plan.runs().stream()
                .flatMap(run -> run.cases().stream())
                .noneMatch(one -> one.solution().hasPlan())) {
            return List.of();
        }
        PlanRun first = plan.runs().get(0);
        if (first instanceof PlanRun.Interval) {
            return List.of(ranges(runs(PlanRun.Interval.class)));
        } else if (first instanceof PlanRun.Cuts) {
            return List.of(cuts(runs(PlanRun.Cuts.class)));
        } else if (first instanceof PlanRun.Efficient) {
            return List.of(front(runs(PlanRun.Efficient.class)));
        } else if (plan.runs().size() > 1) {
            return List.of(sweep().orElseGet(this::bars));
        }
        return first.cases().size() > 1 ? List.of(scenarios(first.cases())) : List.of();
    }

    private <T extends PlanRun> List<T> runs(Class<T> kind) {
        return plan.runs().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private String goal(int place) {
        return plan.objectives().get(place).heading();
    }

    /** What a run's one figure is. */
    private String measure() {
        PlanRun first = plan.runs().get(0);
        return goal(0)
                + (first instanceof PlanRun.Regret
                        ? ", largest regret"
                        : first instanceof PlanRun.Stochastic ? ", expected" : "");
    }

    /** Not a number where there is no plan. */
    private static double objective(PlanRun run) {
        if (run instanceof PlanRun.Shared shared) {
            return Objects.requireNonNullElse(shared.design().objective(), Double.NaN);
        }
        return objective(run.cases().get(0).solution());
    }

    private static double objective(Solution solution) {
        return Objects.requireNonNullElse(solution.objective(), Double.NaN);
    }

    private static String text(double objective) {
        return Double.isNaN(objective) ? NO_PLAN : Numbers.amount(objective);
    }

    private String label(PlanRun run) {
        return run.label().isEmpty() ? plan.name() : run.label();
    }

    private static List<ChartCanvas.Key> legend(List<String> names) {
        return names.size() < 2
                ? List.of()
                : IntStream.range(0, names.size())
                        .mapToObj(at -> new ChartCanvas.Key(names.get(at), Palette.category(at)))
                        .toList();
    }

    private Scene bars() {
        return bars("The objective of each run", measure(), plan.runs(), this::label, PlanCharts::objective);
    }

    private Scene scenarios(List<PlanRun.Case> cases) {
        return bars(
                "The design in each scenario", goal(0), cases, PlanRun.Case::label, one -> objective(one.solution()));
    }

    private static <T> Scene bars(
            String title, String axis, List<T> items, Function<T, String> label, ToDoubleFunction<T> value) {
        RowChart<T> chart = new RowChart<>(title, items);
        return chart.draw(
                Axis.fromZero(chart.items().stream().mapToDouble(value)),
                axis,
                label,
                item -> text(value.applyAsDouble(item)),
                (item, lane) -> Double.isNaN(value.applyAsDouble(item))
                        ? List.of()
                        : List.of(lane.bar(0, value.applyAsDouble(item), Palette.BLUE)));
    }

    /** Lines over the parameter with the most values, one for each combination of the rest. */
    private Optional<Scene> sweep() {
        return plan.runs().get(0).setting().parameters().keySet().stream()
                .filter(name -> plan.runs().stream()
                                .allMatch(run -> parameter(run, name).isCrisp())
                        && values(name) > 1)
                .max(Comparator.comparingLong(this::values))
                .flatMap(this::sweep);
    }

    private long values(String name) {
        return plan.runs().stream().map(run -> parameter(run, name)).distinct().count();
    }

    private static Uncertain parameter(PlanRun run, String name) {
        return run.setting().parameters().getOrDefault(name, Uncertain.ZERO);
    }

    private Optional<Scene> sweep(String name) {
        Map<String, List<PlanRun>> lines = new LinkedHashMap<>();
        for (PlanRun run : plan.runs()) {
            Map<String, Uncertain> rest = new LinkedHashMap<>(run.setting().parameters());
            rest.remove(name);
            lines.computeIfAbsent(new RunSetting(run.setting().scenario(), rest).label(), line -> new ArrayList<>())
                    .add(run);
        }
        if (lines.size() > MOST_LINES) {
            return Optional.empty();
        }
        ToDoubleFunction<PlanRun> x = run -> parameter(run, name).low();
        Axis up = Axis.around(plan.runs().stream().mapToDouble(PlanCharts::objective));
        XyPlot plot = new XyPlot(
                new ChartCanvas("The objective over " + name, legend(List.copyOf(lines.keySet()))),
                Axis.around(plan.runs().stream().mapToDouble(x)),
                name,
                up,
                measure());
        int index = 0;
        for (List<PlanRun> line : lines.values()) {
            Colour colour = Palette.category(index++);
            line.sort(Comparator.comparingDouble(x));
            List<Point> stretch = new ArrayList<>();
            for (PlanRun run : line) {
                if (Double.isNaN(objective(run))) {
                    plot.line(stretch, colour);
                    stretch.clear();
                    plot.cross(plot.at(x.applyAsDouble(run), up.first()), colour, label(run) + ": " + NO_PLAN);
                    plot.label(NO_PLAN, plot.at(x.applyAsDouble(run), up.first()));
                } else {
                    stretch.add(plot.at(x.applyAsDouble(run), objective(run)));
                }
            }
            plot.line(stretch, colour);
            line.stream()
                    .filter(run -> !Double.isNaN(objective(run)))
                    .forEach(run -> plot.dot(
                            plot.at(x.applyAsDouble(run), objective(run)),
                            colour,
                            label(run) + ": " + text(objective(run))));
        }
        return Optional.of(plot.scene());
    }

    private static DoubleStream ends(Range range) {
        return DoubleStream.of(objective(range.best()), objective(range.worst()));
    }

    private Scene ranges(List<PlanRun.Interval> runs) {
        RowChart<PlanRun.Interval> chart = new RowChart<>("Between the best and the worst case", runs)
                .key("Best case", Palette.BLUE)
                .key("Worst case", Palette.VERMILION);
        return chart.draw(
                Axis.around(chart.items().stream().flatMapToDouble(run -> ends(run.range()))),
                goal(0),
                this::label,
                run -> ends(run.range()).sorted().mapToObj(PlanCharts::text).collect(Collectors.joining(" to ")),
                (run, lane) -> {
                    double best = objective(run.range().best());
                    double worst = objective(run.range().worst());
                    if (Double.isNaN(best) || Double.isNaN(worst)) {
                        return Double.isNaN(best) ? List.of() : List.of(lane.dot(best, Palette.BLUE));
                    }
                    return List.of(
                            lane.bar(best, worst, Palette.FAINT),
                            lane.dot(worst, Palette.VERMILION),
                            lane.dot(best, Palette.BLUE));
                });
    }

    private Scene cuts(List<PlanRun.Cuts> all) {
        List<PlanRun.Cuts> runs = all.subList(0, Math.min(MOST_LINES, all.size()));
        XyPlot plot = new XyPlot(
                new ChartCanvas(
                        "The optimum as a fuzzy number",
                        legend(runs.stream().map(this::label).toList())),
                Axis.around(
                        runs.stream().flatMap(run -> run.cuts().stream()).flatMapToDouble(cut -> ends(cut.range()))),
                goal(0),
                Axis.fromZero(DoubleStream.of(1)),
                "Level of plausibility");
        for (int at = 0; at < runs.size(); at++) {
            List<PlanRun.Cut> cuts = runs.get(at).cuts().stream()
                    .sorted(Comparator.comparingDouble(PlanRun.Cut::level))
                    .toList();
            List<Point> outline = new ArrayList<>();
            Map<Point, String> tips = new LinkedHashMap<>();
            for (int step = 0; step < 2 * cuts.size(); step++) {
                boolean rising = step < cuts.size();
                PlanRun.Cut cut = cuts.get(rising ? step : 2 * cuts.size() - 1 - step);
                double value =
                        objective(rising ? cut.range().best() : cut.range().worst());
                if (!Double.isNaN(value)) {
                    Point point = plot.at(value, cut.level());
                    outline.add(point);
                    tips.put(
                            point,
                            (rising ? "Best" : "Worst") + " at " + Numbers.plain(cut.level()) + ": " + text(value));
                }
            }
            Colour colour = Palette.category(at);
            plot.line(outline, colour);
            tips.forEach((point, tip) -> plot.dot(point, colour, tip));
        }
        return plot.scene();
    }

    private Scene front(List<PlanRun.Efficient> all) {
        List<PlanRun.Efficient> designs =
                all.stream().filter(design -> design.objectives().size() > 1).toList();
        List<String> settings = designs.stream()
                .map(design -> design.setting().label())
                .distinct()
                .toList();
        XyPlot plot = new XyPlot(
                new ChartCanvas("The efficient designs", settings.size() > MOST_LINES ? List.of() : legend(settings)),
                Axis.around(designs.stream()
                        .mapToDouble(design -> design.objectives().get(0))),
                goal(0),
                Axis.around(designs.stream()
                        .mapToDouble(design -> design.objectives().get(1))),
                goal(1));
        Function<PlanRun.Efficient, Point> place = design ->
                plot.at(design.objectives().get(0), design.objectives().get(1));
        for (PlanRun.Efficient design : designs) {
            plot.dot(
                    place.apply(design),
                    Palette.category(settings.indexOf(design.setting().label())),
                    design.label() + "\n" + goal(0) + ": "
                            + text(design.objectives().get(0)) + "\n" + goal(1) + ": "
                            + text(design.objectives().get(1)));
        }
        designs.forEach(design -> plot.label(Integer.toString(design.number()), place.apply(design)));
        return plot.scene();
    }
}
