package org.refluo.report.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.comparison.SolutionDigest;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.value.Units;

/**
 * As much of a model's results as a comparison needs.
 *
 * @param checksums of the model and its data, by file
 * @param assumptions each stated value, by its subject and name; empty in results from before they were listed
 * @param texts of the model and its imports, by file, where they were kept
 */
public record StoredResult(
        Units units,
        Map<String, String> checksums,
        Map<String, String> assumptions,
        Map<String, String> texts,
        List<Outcome> outcomes,
        List<Order> orders) {
    /**
     * One solution of a plan, or the mean over the scenarios of a stochastic one.
     *
     * @param label as {@link PlanRun#label(PlanRun.Case)} gives it
     * @param options those of the plan
     */
    public record Outcome(
            String plan, String label, PlanResult.Goal goal, Map<String, String> options, SolutionDigest digest) {
        public String title() {
            return Phrases.heading(plan, label);
        }
    }

    /** One run of a ranking, the best first. */
    public record Order(String ranking, String label, List<Place> places) {
        public String title() {
            return Phrases.heading(ranking, label);
        }

        public List<String> winners() {
            return places.stream()
                    .filter(place -> place.rank == 1)
                    .map(Place::name)
                    .toList();
        }
    }

    public record Place(String name, int rank, double score) {}

    public StoredResult withTexts(Map<String, String> kept) {
        return new StoredResult(units, checksums, assumptions, kept, outcomes, orders);
    }

    public StoredResult withFileRenamed(String from, String to) {
        return new StoredResult(
                units, renamed(checksums, from, to), assumptions, renamed(texts, from, to), outcomes, orders);
    }

    private static Map<String, String> renamed(Map<String, String> byFile, String from, String to) {
        Map<String, String> renamed = new LinkedHashMap<>();
        byFile.forEach((file, value) -> renamed.put(file.equals(from) ? to : file, value));
        return renamed;
    }
}
