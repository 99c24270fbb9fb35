package org.refluo.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.plan.FixedSites;
import org.refluo.optimization.plan.result.CandidateState;
import picocli.CommandLine.Option;

/** The options that keep sites open or closed for one run, as a plan's {@code open} and {@code closed} do. */
final class SiteOptions {
    /** A comma that no pair of quotes encloses. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    @Option(
            names = "--open",
            paramLabel = "NODE.SITE",
            description = "Keep these candidates open, such as Plant.Bor,Depot.Ub. May be repeated.")
    private List<String> open = new ArrayList<>();

    @Option(
            names = "--closed",
            paramLabel = "NODE.SITE",
            description = "Keep these candidates closed. A node alone means all of its sites.")
    private List<String> closed = new ArrayList<>();

    /** The sites as they are to be. One that is named itself goes before one that is meant by its node. */
    List<CandidateState> of(LoadedModel model, List<String> plans) {
        if (open.isEmpty() && closed.isEmpty()) {
            return List.of();
        }
        Set<CandidateState> candidates = new LinkedHashSet<>();
        plans.forEach(plan -> candidates.addAll(FixedSites.candidatesOf(model.plan(plan))));
        Set<String> names = new LinkedHashSet<>();
        candidates.forEach(site -> names.add(nameOf(site)));
        candidates.forEach(site -> names.add(site.node()));
        Set<String> opened = named("--open", open, names);
        Set<String> shut = named("--closed", closed, names);
        opened.stream().filter(shut::contains).findFirst().ifPresent(both -> {
            throw new CommandException(ExitCode.USAGE, both + " cannot be both open and closed. Remove one.");
        });
        List<CandidateState> fixed = new ArrayList<>();
        for (CandidateState site : candidates) {
            Stream.of(nameOf(site), site.node())
                    .filter(name -> opened.contains(name) || shut.contains(name))
                    .findFirst()
                    .ifPresent(name -> fixed.add(opened.contains(name) ? site : site.reversed()));
        }
        return fixed;
    }

    /** A shell takes quotes away, so a name counts with or without them, and may hold a comma. */
    private static Set<String> named(String option, List<String> arguments, Set<String> names) {
        Set<String> named = new LinkedHashSet<>();
        for (String argument : arguments) {
            for (String part :
                    names.contains(plain(argument)) ? new String[] {argument} : SEPARATOR.split(argument, -1)) {
                String name = names.contains(part) ? part : plain(part);
                if (!names.contains(name)) {
                    throw unknown(option, name, names);
                }
                named.add(name);
            }
        }
        return named;
    }

    private static CommandException unknown(String option, String name, Set<String> names) {
        String cause =
                option + " names " + Suggestions.quoted(name) + ", which is no candidate of the plans that are run.";
        List<String> whole =
                names.stream().filter(other -> other.endsWith("." + name)).toList();
        String remedy = names.isEmpty()
                ? "They have none: an 'opening cost' makes a node's sites candidates."
                : !whole.isEmpty()
                        ? "Write it with its node: " + Suggestions.or(whole) + "."
                        : "Choose from " + Suggestions.or(List.copyOf(names)) + ".";
        return new CommandException(
                ExitCode.USAGE,
                Suggestions.unknown(DiagnosticCodes.UNKNOWN_NAME, cause, name, names, remedy, site -> site, Origin.NONE)
                        .message());
    }

    private static String plain(String written) {
        return Normalizer.normalize(written.strip().replace("\"", ""), Normalizer.Form.NFC);
    }

    private static String nameOf(CandidateState site) {
        return site.node() + "." + site.site();
    }
}
