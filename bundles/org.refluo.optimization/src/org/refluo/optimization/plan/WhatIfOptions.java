package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.value.Numbers;

/** The options with which a plan fixes sites, or asks to be compared with other designs. */
public final class WhatIfOptions {
    public static final Option.Sites OPEN =
            new Option.Sites("open", "These sites are open in the last period, as in open: Plant.Bor, Depot.Ub.");
    public static final Option.Sites CLOSED =
            new Option.Sites("closed", "These sites are open in no period, as in closed: Plant.Bor.");
    public static final Option.OtherPlan DESIGN = new Option.OtherPlan(
            "design",
            "The sites, their sizes and their periods are those of this other plan. Only the flows are planned.");
    public static final Option.OtherPlan BASELINE = new Option.OtherPlan(
            "baseline", "Each run is also reported as its difference from this other plan, such as today's network.");
    static final Option.Numeric ALTERNATIVES = Option.Numeric.whole(
            "alternatives",
            "Up to so many further designs within the tolerance, each as different from those before it as can be.",
            0,
            100,
            List.of());
    static final Option.Numeric TOLERANCE = new Option.Numeric(
            "tolerance",
            "How much worse an alternative may be, as a share of the objective.",
            0,
            1,
            false,
            List.of(0.02));
    static final Option.Choice EXPLAIN = new Option.Choice(
            "explain",
            "With sites, finds for each candidate the optimum with its decision reversed. That takes one solve for each.",
            List.of("nothing", "sites"));

    /** Under this name, the words of a plan's options hold the text of its own requirements. */
    public static final String REQUIRE = "require";

    static final List<Option> ALL = List.of(OPEN, CLOSED, DESIGN, BASELINE, ALTERNATIVES, TOLERANCE, EXPLAIN);

    private WhatIfOptions() {}

    static int alternatives(Options options) {
        return (int) options.number(ALTERNATIVES, 0);
    }

    static boolean explainsSites(Options options) {
        return options.word(EXPLAIN).equals("sites");
    }

    static boolean triesOtherDesigns(Options options) {
        return alternatives(options) > 0 || explainsSites(options);
    }

    /** Refuses what has no meaning under the method, or beside another option. */
    public static List<Diagnostic> check(PlanMethod method, PlanProblem problem, Origin plan) {
        Options options = problem.options();
        List<Diagnostic> faults = new ArrayList<>();
        List<Option> searches = new ArrayList<>();
        if (alternatives(options) > 0) {
            searches.add(ALTERNATIVES);
        }
        if (explainsSites(options)) {
            searches.add(EXPLAIN);
        }
        for (Option option : searches) {
            obstacle(method, problem)
                    .ifPresent(why -> faults.add(Diagnostic.error(
                            "no-single-design",
                            "'" + option.name() + "' cannot stand here. " + why,
                            options.origin(option, plan))));
        }
        for (Option option : List.of(OPEN, CLOSED)) {
            if (has(options, option) && has(options, DESIGN)) {
                faults.add(Diagnostic.error(
                        "design-is-given",
                        "'design' settles every site, so '" + option.name()
                                + "' has nothing to settle. Remove it, or move it to the other plan.",
                        options.origin(option, plan)));
            }
        }
        if (has(options, TOLERANCE) && !has(options, ALTERNATIVES)) {
            faults.add(Diagnostic.error(
                    "no-alternatives",
                    "'tolerance' limits the alternatives, and the plan asks for none. Add 'alternatives: 3', or for the solver's tolerance write 'gap'.",
                    options.origin(TOLERANCE, plan)));
        }
        return faults;
    }

    /** Why the plan's design cannot be set against others, with a remedy; empty if it can. */
    static Optional<String> obstacle(PlanMethod method, PlanProblem problem) {
        if (!(method instanceof OneDesignMethod)) {
            return Optional.of(
                    "A plan by " + method.name()
                            + " has a design for each of its cases, and no single one to vary. Plan by nominal, satisfaction, stochastic or regret.");
        } else if (problem.objectives().size() > 1) {
            return Optional.of(
                    "A trade-off has many designs already. Keep one objective, and bound the other with 'require'.");
        } else if (has(problem.options(), DESIGN)) {
            return Optional.of(
                    "'design' settles every site, so no other design can be tried. Ask this of the plan that it names.");
        } else if (problem.network().nodes().stream().noneMatch(Node::isCandidate)) {
            return Optional.of(
                    problem.network().name()
                            + " has no candidates, so there is only one design. An 'opening cost' makes a node's sites candidates.");
        }
        return Optional.empty();
    }

    /** Those that the problem has, as a model writes them. */
    static Map<String, String> inForce(PlanProblem problem) {
        Options options = problem.options();
        Map<String, String> texts = new LinkedHashMap<>();
        for (Node node : problem.network().nodes()) {
            new TreeMap<>(node.decisions()).forEach((site, decision) -> {
                if (decision instanceof SiteDecision.Status) {
                    texts.merge(
                            (decision == SiteDecision.Status.OPEN ? OPEN : CLOSED).name(),
                            node.siteName(site),
                            (some, more) -> some + ", " + more);
                }
            });
        }
        Stream.of(DESIGN, BASELINE)
                .filter(option -> has(options, option))
                .forEach(option -> texts.put(option.name(), options.words().getOrDefault(option.name(), "")));
        Optional.ofNullable(options.words().get(REQUIRE)).ifPresent(text -> texts.put(REQUIRE, text));
        if (alternatives(options) > 0) {
            texts.put(ALTERNATIVES.name(), String.valueOf(alternatives(options)));
            texts.put(TOLERANCE.name(), Numbers.percent(options.number(TOLERANCE, 0)));
        }
        if (explainsSites(options)) {
            texts.put(EXPLAIN.name(), options.word(EXPLAIN));
        }
        return texts;
    }

    private static boolean has(Options options, Option option) {
        return options.origins().containsKey(option.name());
    }
}
