package org.refluo.optimization.result;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.map.MapLayer;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.value.Units;
import org.refluo.optimization.weights.WeightsResult;

/**
 * The results of one model file, each kind in the order of its declarations.
 *
 * @param description the comment with which the model opens; may be empty
 * @param inputs the model first, then its imports and data files
 * @param rankings the file's own, then the imported ones that choose the sites of its plans
 * @param networks those that the file declares or plans
 * @param diagnostics the model's warnings, and the warnings and errors that arose in running it
 * @param assumptions the values that the model and its imports state
 * @param layers what its maps are drawn over
 */
public record ModelResult(
        Path file,
        String description,
        List<Input> inputs,
        Units units,
        List<WeightsResult> weights,
        List<RankingResult> rankings,
        Sensitivities sensitivities,
        List<NetworkOutline> networks,
        List<PlanResult> plans,
        List<Diagnostic> diagnostics,
        List<StatedValue> assumptions,
        List<MapLayer> layers) {

    /** The version of Refluo that reports name; the bundles have the same. */
    public static final String VERSION = "0.1.0";

    /** @param sha256 of the bytes that were read, in hexadecimal */
    public record Input(Path file, String sha256) {}

    /** A file's path from the model's folder, with forward slashes: the same wherever the model is kept. */
    public String nameOf(Path input) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Path path = input.toAbsolutePath().normalize();
        boolean sameDrive = Objects.equals(folder.getRoot(), path.getRoot());
        return (sameDrive ? folder.relativize(path) : path).toString().replace(File.separatorChar, '/');
    }

    /** Its weights, and those of other files that its rankings and hierarchies use. */
    public List<WeightsResult> allWeights() {
        Map<String, WeightsResult> all = new LinkedHashMap<>();
        weights.forEach(own -> all.put(own.name(), own));
        rankings.stream()
                .map(ranking -> ranking.runs().get(0).problem().weights())
                .forEach(used -> all.putIfAbsent(used.name(), used));
        List.copyOf(all.values()).stream()
                .flatMap(WeightsResult::withGroups)
                .forEach(group -> all.putIfAbsent(group.name(), group));
        return List.copyOf(all.values());
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Whether every run of every plan has its solutions. */
    public boolean isSolved() {
        return plans.stream().allMatch(PlanResult::isSolved);
    }
}
