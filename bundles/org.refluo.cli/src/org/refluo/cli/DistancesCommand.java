package org.refluo.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.CsvCells;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.network.RoadWay;
import org.refluo.optimization.network.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "distances",
        description = "Prints the ways by road as a table of links, so that a study can do without its extract.")
final class DistancesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--roads", paramLabel = "NAME", description = "The roads, if the model has several.")
    private @Nullable String name;

    @Mixin
    private ModelArgument argument;

    @Mixin
    private OutputFile output;

    DistancesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        LoadedModel model = argument.load(terminal);
        String roads = ModelArgument.choose("roads", "--roads", name, model.roadsNames());
        List<RoadWay> ways = model.ways(roads);
        if (ways.isEmpty()) {
            throw new CommandException(
                    ExitCode.MODEL_ERRORS, "No route runs along " + roads + ". Write 'along " + roads + "' in one.");
        }
        requireDistinctNames(ways);
        output.write(terminal, model, writer -> {
            writer.append("origin,destination,distance,hours\n");
            for (RoadWay way : ways) {
                // Three decimals could be read as thousands.
                writer.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%.4f,%.6f\n",
                        CsvCells.name(way.from().name()),
                        CsvCells.name(way.to().name()),
                        way.kilometres(),
                        way.hours()));
            }
        });
        return ExitCode.DONE;
    }

    /** A table of links knows places only by their names. */
    private static void requireDistinctNames(List<RoadWay> ways) {
        Map<String, Site> byName = new HashMap<>();
        for (RoadWay way : ways) {
            for (Site site : List.of(way.from(), way.to())) {
                if (!byName.computeIfAbsent(site.name(), first -> site).equals(site)) {
                    throw new CommandException(
                            ExitCode.MODEL_ERRORS,
                            "Two locations in different places are called " + site.name() + ". Rename one of them.");
                }
            }
        }
    }
}
