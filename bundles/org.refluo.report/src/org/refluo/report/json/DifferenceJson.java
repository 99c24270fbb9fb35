package org.refluo.report.json;

import org.refluo.optimization.plan.comparison.SolutionDifference;

/** What changes between two solutions, as JSON. Each figure has its {@code before}, {@code after} and {@code change}. */
final class DifferenceJson {
    private DifferenceJson() {}

    static JsonBuilder add(JsonBuilder json, SolutionDifference difference) {
        return json.put(
                        "status",
                        new JsonBuilder()
                                .put("before", difference.before().status())
                                .put("after", difference.after().status()))
                .put("objective", sides(new JsonBuilder(), difference.objective()))
                .putNamed(
                        "money",
                        difference.money(),
                        SolutionDifference.Change::subject,
                        change -> sides(new JsonBuilder(), change))
                .putNamed(
                        "indicators",
                        difference.indicators(),
                        SolutionDifference.Change::subject,
                        change -> sides(new JsonBuilder(), change))
                .put(
                        "sites",
                        difference.sites().stream()
                                .filter(SolutionDifference.SiteChange::isDecidedAnew)
                                .toList(),
                        site -> new JsonBuilder()
                                .put("node", site.after().node())
                                .put("site", site.after().site())
                                .put("before", site.before().decision())
                                .put("after", site.after().decision()))
                .put(
                        "flows",
                        difference.flows(),
                        flow -> sides(
                                new JsonBuilder()
                                        .put("from", flow.subject().from())
                                        .put("fromSite", flow.subject().fromSite())
                                        .put("to", flow.subject().to())
                                        .put("toSite", flow.subject().toSite())
                                        .put("material", flow.subject().material()),
                                flow));
    }

    private static JsonBuilder sides(JsonBuilder json, SolutionDifference.Change<?> change) {
        return json.put("before", change.before()).put("after", change.after()).put("change", change.amount());
    }
}
