package org.refluo.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.GeoJson;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.network.NetworkDiagram;
import org.refluo.diagram.positions.LayoutFile;
import org.refluo.diagram.svg.SvgWriter;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "diagram", description = "Prints a network's diagram or a map as SVG, or sites and flows as GeoJSON.")
final class DiagramCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--network", paramLabel = "NAME", description = "The network, if the model has several.")
    private @Nullable String network;

    @Option(names = "--plan", paramLabel = "NAME", description = "Solve this plan and show its flows.")
    private @Nullable String plan;

    @Option(names = "--ranking", paramLabel = "NAME", description = "Show this ranking on the map.")
    private @Nullable String ranking;

    @Option(names = "--map", description = "Draw the sites at their coordinates.")
    private boolean map;

    @Option(
            names = "--run",
            paramLabel = "N",
            description = "Show the Nth run of the ranking, or the Nth row of the plan's runs. By default the first.")
    private int run = 1;

    @Option(names = "--period", paramLabel = "N", description = "Show one period of the plan, not their sum.")
    private @Nullable Integer period;

    @Option(names = "--format", paramLabel = "svg|geojson", converter = Formats.class, description = "By default svg.")
    private Format format = Format.SVG;

    @Mixin
    private ModelArgument argument;

    @Mixin
    private OutputFile output;

    @Mixin
    private SolverOptions solver;

    DiagramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (ranking != null && (plan != null || network != null)) {
            throw new CommandException(
                    ExitCode.USAGE, "--ranking has a map of its own. Leave out --plan and --network.");
        }
        if (plan == null && period != null) {
            throw new CommandException(ExitCode.USAGE, "--period chooses among a plan's periods. Add --plan.");
        }
        LoadedModel model = argument.load(terminal);
        String picture = picture(model);
        output.write(terminal, model, writer -> writer.write(picture));
        return ExitCode.DONE;
    }

    private String picture(LoadedModel model) {
        if (plan != null) {
            return ofPlan(model, ModelArgument.choose("plan", "--plan", plan, model.planNames()));
        }
        boolean onlyRankings =
                model.outlines().isEmpty() && !model.rankingNames().isEmpty();
        if (ranking != null || (onlyRankings && network == null)) {
            return ofRanking(model, ModelArgument.choose("ranking", "--ranking", ranking, model.rankingNames()));
        }
        List<String> names = model.outlines().stream().map(NetworkOutline::name).toList();
        return ofNetwork(model, ModelArgument.choose("network", "--network", network, names));
    }

    private String ofNetwork(LoadedModel model, String name) {
        if (run != 1) {
            throw new CommandException(ExitCode.USAGE, "--run chooses among runs. Add --plan or --ranking.");
        }
        if (!isGeographic()) {
            return diagram(model, name, null);
        }
        Network sites = model.network(name);
        return geographic(model, name, SiteMap.of(sites), () -> GeoJson.of(sites));
    }

    private String ofRanking(LoadedModel model, String name) {
        List<RankingRun> runs = results(model, name).rankings().get(0).runs();
        RankingRun chosen = runs.get(within("--run", run, runs.size()) - 1);
        return geographic(model, name, SiteMap.of(chosen), () -> GeoJson.of(chosen));
    }

    private String ofPlan(LoadedModel model, String name) {
        String planned = model.networkOf(name);
        if (network != null && !network.equals(planned)) {
            throw new CommandException(
                    ExitCode.USAGE, name + " plans " + planned + ", not " + network + ". Leave out --network.");
        }
        ModelResult result = results(model, name);
        PlanResult solved = result.plans().get(0);
        record Row(Solution solution, FlowOverlay flows) {}
        List<Row> rows = solved.runs().stream()
                .flatMap(one -> one.cases().stream()
                        .map(part -> new Row(part.solution(), FlowOverlay.of(solved, one, part, result.units()))))
                .toList();
        Row row = rows.get(within("--run", run, rows.size()) - 1);
        if (!row.solution.hasPlan()) {
            throw new CommandException(
                    ExitCode.NO_SOLUTION, row.flows.title() + " has no solution to draw. 'refluo run' says why.");
        }
        FlowOverlay flows = period == null
                ? row.flows
                : row.flows.inPeriod(
                        within("--period", period, row.flows.operations().periods()));
        return isGeographic()
                ? geographic(model, planned, SiteMap.of(flows), () -> GeoJson.of(flows))
                : diagram(model, planned, flows);
    }

    private ModelResult results(LoadedModel model, String name) {
        ModelResult result = solver.run(model, name, terminal);
        if (result.hasErrors()) {
            throw new CommandException(ExitCode.MODEL_ERRORS, "");
        }
        return result;
    }

    private String diagram(LoadedModel model, String name, @Nullable FlowOverlay flows) {
        NetworkOutline outline = model.outline(name).orElseThrow();
        NetworkDiagram diagram = NetworkDiagram.of(outline).withFlows(flows);
        try {
            diagram = diagram.with(LayoutFile.read(model.file()).of(outline, model.outlines()));
        } catch (IOException damaged) {
            terminal.say("refluo: warning: " + damaged.getMessage());
        }
        return SvgWriter.document(diagram.figure());
    }

    private boolean isGeographic() {
        return map || format == Format.GEOJSON;
    }

    private String geographic(LoadedModel model, String name, Optional<SiteMap> found, Supplier<String> features) {
        SiteMap sites = found.orElseThrow(() -> new CommandException(
                ExitCode.MODEL_ERRORS,
                "No site of " + name + " has coordinates. Give its locations the columns latitude and longitude."));
        return format == Format.GEOJSON
                ? features.get()
                : SvgWriter.document(sites.over(model.layers()).figure());
    }

    private static int within(String option, int number, int count) {
        if (number < 1 || number > count) {
            throw new CommandException(
                    ExitCode.USAGE, option + " " + number + " does not exist. Choose from 1 to " + count + ".");
        }
        return number;
    }

    enum Format {
        SVG,
        GEOJSON
    }

    static final class Formats extends KeywordConverter<Format> {
        Formats() {
            super(Format.values());
        }
    }
}
