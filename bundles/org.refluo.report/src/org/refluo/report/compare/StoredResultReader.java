package org.refluo.report.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.comparison.SolutionDigest;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;

/** Reads what {@code refluo run --format json} prints, in this release or an earlier one. */
public final class StoredResultReader {
    private static final int FORMAT = 1;

    private final Units units;
    private final List<StoredResult.Outcome> outcomes = new ArrayList<>();

    private StoredResultReader(Units units) {
        this.units = units;
    }

    /**
     * @param name of the file, for a message
     * @throws IOException with a message for the user
     */
    public static StoredResult read(String json, String name) throws IOException {
        try {
            JsonObject root = JsonParser.parseString(json).getAsJsonObject();
            int format = member(root, "format").getAsInt();
            if (format > FORMAT) {
                throw new IOException(
                        name + " has the format " + format + ", which is of a later Refluo. Compare it with that one.");
            }
            JsonObject units = member(root, "units").getAsJsonObject();
            return new StoredResultReader(new Units(text(units, "mass"), text(units, "money"))).result(root);
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException
                | IndexOutOfBoundsException damaged) {
            throw new IOException(
                    name
                            + " holds no results of Refluo, or is damaged. Write them with 'refluo run MODEL --out DIR', and name DIR/results.json.",
                    damaged);
        }
    }

    private StoredResult result(JsonObject root) {
        Map<String, String> checksums = new LinkedHashMap<>();
        objects(root, "inputs").forEach(input -> checksums.put(text(input, "file"), text(input, "sha256")));
        Map<String, String> assumptions = new LinkedHashMap<>();
        objects(root, "assumptions")
                .forEach(value -> assumptions.merge(
                        text(value, "subject") + ": " + text(value, "name"),
                        text(value, "value"),
                        (some, more) -> some + "; " + more));
        members(root, "plans").forEach((name, plan) -> plan(name, plan.getAsJsonObject()));
        List<StoredResult.Order> orders = new ArrayList<>();
        Stream.of("rankings", "importedRankings")
                .forEach(key -> members(root, key)
                        .forEach((name, ranking) -> objects(ranking.getAsJsonObject(), "runs")
                                .forEach(run -> orders.add(new StoredResult.Order(
                                        name,
                                        setting(run),
                                        objects(run, "alternatives").stream()
                                                .map(one -> new StoredResult.Place(
                                                        text(one, "name"),
                                                        member(one, "rank").getAsInt(),
                                                        member(one, "score").getAsDouble()))
                                                .toList())))));
        return new StoredResult(units, checksums, assumptions, Map.of(), outcomes, orders);
    }

    private void plan(String name, JsonObject plan) {
        JsonObject objective = objects(plan, "objectives").get(0);
        String measure = text(objective, "name");
        String unit = objective.has("unit")
                ? text(objective, "unit")
                : Set.of("cost", "revenue", "profit").contains(measure) ? units.money() : "";
        PlanResult.Goal goal =
                new PlanResult.Goal(measure, member(objective, "maximize").getAsBoolean(), unit);
        Map<String, String> options = new LinkedHashMap<>(Map.of("method", text(plan, "method")));
        options.put("objective", (goal.maximize() ? "maximize " : "minimize ") + measure);
        members(plan, "options").forEach((option, value) -> options.put(option, value.getAsString()));
        for (JsonObject run : objects(plan, "runs")) {
            cases(run)
                    .forEach((label, digest) -> outcomes.add(new StoredResult.Outcome(
                            name,
                            Stream.of(setting(run), label)
                                    .filter(part -> !part.isEmpty())
                                    .collect(Collectors.joining(", ")),
                            goal,
                            options,
                            digest)));
        }
    }

    private static Map<String, SolutionDigest> cases(JsonObject run) {
        Map<String, SolutionDigest> cases = new LinkedHashMap<>();
        List<JsonObject> scenarios = objects(run, "scenarios");
        if (!scenarios.isEmpty()) {
            List<SolutionDigest> parts =
                    scenarios.stream().map(StoredResultReader::solution).toList();
            if (parts.size() > 1
                    && number(scenarios.get(0), "probability") != null
                    && parts.stream().allMatch(SolutionDigest::hasPlan)) {
                cases.put(
                        BaselineDifference.EXPECTED,
                        SolutionDigest.expected(
                                parts,
                                scenarios.stream()
                                        .map(scenario ->
                                                member(scenario, "probability").getAsDouble())
                                        .toList()));
            }
            IntStream.range(0, parts.size())
                    .forEach(at -> cases.put(text(scenarios.get(at), "scenario"), parts.get(at)));
        } else if (run.has("best") || run.has("cuts")) {
            for (JsonObject range : run.has("cuts") ? objects(run, "cuts") : List.of(run)) {
                String level = range.has("level")
                        ? " at " + Numbers.plain(member(range, "level").getAsDouble())
                        : "";
                Stream.of("best", "worst")
                        .forEach(end -> cases.put(
                                end + level, solution(member(range, end).getAsJsonObject())));
            }
        } else {
            cases.put(run.has("design") ? "design " + text(run, "design") : "", solution(run));
        }
        return cases;
    }

    private static SolutionDigest solution(JsonObject solution) {
        Map<SolutionDigest.Link, Double> flows = new LinkedHashMap<>();
        objects(solution, "flows")
                .forEach(flow -> flows.merge(
                        new SolutionDigest.Link(
                                text(flow, "from"),
                                text(flow, "fromSite"),
                                text(flow, "to"),
                                text(flow, "toSite"),
                                text(flow, "material")),
                        member(flow, "amount").getAsDouble(),
                        Double::sum));
        Set<String> receiving =
                flows.keySet().stream().map(SolutionDigest.Link::to).collect(Collectors.toSet());
        Double firstYear = number(solution, "firstYear");
        return new SolutionDigest(
                SolveStatus.valueOf(text(solution, "status").toUpperCase(Locale.ROOT)),
                number(solution, "objective"),
                figures(solution, "costs"),
                Objects.requireNonNullElse(number(solution, "revenue"), 0.0),
                figures(solution, "indicators"),
                objects(solution, "sites").stream()
                        .map(site -> site(site, receiving, firstYear == null ? null : firstYear.intValue()))
                        .toList(),
                flows);
    }

    /** Earlier results have no kind, coordinates, sizes or closing. */
    private static SolutionDigest.SiteState site(JsonObject site, Set<String> receiving, @Nullable Integer firstYear) {
        List<JsonElement> throughput = array(site, "throughput");
        List<JsonElement> sizes = array(site, "size");
        List<JsonElement> expansions = array(site, "expansion");
        double opens = Objects.requireNonNullElse(number(site, "openedIn"), Double.POSITIVE_INFINITY);
        double closes = Objects.requireNonNullElse(number(site, "closedIn"), Double.POSITIVE_INFINITY);
        List<SiteDecision.State> states = IntStream.range(0, throughput.size())
                .mapToObj(at -> new SiteDecision.State(
                        at + 1 >= opens && at + 1 < closes,
                        sizes.isEmpty() || sizes.get(at).isJsonNull()
                                ? null
                                : sizes.get(at).getAsString(),
                        expansions.isEmpty() ? 0 : expansions.get(at).getAsDouble()))
                .toList();
        boolean candidate = member(site, "candidate").getAsBoolean();
        Double latitude = number(site, "latitude");
        Double longitude = number(site, "longitude");
        NodeKind kind = site.has("kind")
                ? NodeKind.valueOf(text(site, "kind").toUpperCase(Locale.ROOT))
                : candidate || receiving.contains(text(site, "node")) ? NodeKind.FACILITY : NodeKind.SOURCE;
        return new SolutionDigest.SiteState(
                text(site, "node"),
                kind,
                text(site, "site"),
                latitude == null || longitude == null ? null : new Coordinates(latitude, longitude),
                candidate && states.get(states.size() - 1).open(),
                candidate ? SolutionDigest.decision(states, new Horizon(states.size(), firstYear)) : "",
                throughput.stream().mapToDouble(JsonElement::getAsDouble).sum());
    }

    private static String setting(JsonObject run) {
        Map<String, Uncertain> parameters = new LinkedHashMap<>();
        members(run, "parameters").forEach((name, value) -> {
            double[] at = (value.isJsonArray() ? value.getAsJsonArray().asList().stream() : Stream.of(value))
                    .mapToDouble(JsonElement::getAsDouble)
                    .toArray();
            int last = at.length - 1;
            parameters.put(
                    name,
                    last < 2
                            ? Uncertain.interval(at[0], at[last])
                            : new Uncertain(at[0], at[1], at[last - 1], at[last]));
        });
        String scenario = text(run, "scenario");
        return new RunSetting(scenario.isEmpty() ? null : scenario, parameters).label();
    }

    private static JsonElement member(JsonObject object, String key) {
        if (!object.has(key)) {
            throw new JsonParseException(key + " is missing");
        }
        return object.get(key);
    }

    private static String text(JsonObject object, String key) {
        return member(object, key).isJsonNull() ? "" : object.get(key).getAsString();
    }

    private static @Nullable Double number(JsonObject object, String key) {
        return !object.has(key) || object.get(key).isJsonNull()
                ? null
                : object.get(key).getAsDouble();
    }

    private static Map<String, Double> figures(JsonObject object, String key) {
        Map<String, Double> figures = new LinkedHashMap<>();
        members(object, key).entrySet().stream()
                .filter(figure -> !figure.getValue().isJsonNull())
                .forEach(
                        figure -> figures.put(figure.getKey(), figure.getValue().getAsDouble()));
        return figures;
    }

    private static Map<String, JsonElement> members(JsonObject object, String key) {
        return object.has(key) ? object.get(key).getAsJsonObject().asMap() : Map.of();
    }

    private static List<JsonElement> array(JsonObject object, String key) {
        return object.has(key) ? object.get(key).getAsJsonArray().asList() : List.of();
    }

    private static List<JsonObject> objects(JsonObject object, String key) {
        return array(object, key).stream().map(JsonElement::getAsJsonObject).toList();
    }
}
