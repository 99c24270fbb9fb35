package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.ranking.Exclusion;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.JudgeInfluence;
import org.refluo.optimization.sensitivity.RankReversals;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.report.table.PanelTables;

/** Says what a ranking left out, and whether its winner hangs on one alternative or one judge. */
final class RobustnessWording {
    private RobustnessWording() {}

    static Optional<String> exclusions(RankingRun run) {
        List<Exclusion> excluded = run.problem().excluded();
        if (excluded.isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<String>> byComparison = excluded.stream()
                .collect(Collectors.groupingBy(
                        Exclusion::comparison,
                        LinkedHashMap::new,
                        Collectors.mapping(Exclusion::name, Collectors.toList())));
        return Optional.of(Phrases.count(excluded.size(), "location is", "locations are") + " excluded: "
                + byComparison.entrySet().stream()
                        .map(failing -> Phrases.and(failing.getValue())
                                + (failing.getValue().size() == 1 ? " fails " : " fail ")
                                + Phrases.quoted(failing.getKey()))
                        .collect(Collectors.joining("; "))
                + ".");
    }

    /** Of a run with one winner. */
    static List<String> points(Sensitivity sensitivity) {
        List<String> points = new ArrayList<>();
        sensitivity.reversals().found().stream()
                .filter(RankReversals.Reversal::changesWinner)
                .findFirst()
                .ifPresent(one -> points.add(one.rises().name() + " would take over if "
                        + one.removed().name()
                        + " were not on the list, because the method measures each alternative against the others."));
        if (!sensitivity.judges().isEmpty()) {
            points.add(judges(sensitivity));
        }
        sensitivity
                .run()
                .problem()
                .weights()
                .withGroups()
                .flatMap(weights -> PanelTables.widestDisagreement(weights).stream())
                .findFirst()
                .ifPresent(points::add);
        sensitivity.disagreements().stream()
                .findFirst()
                .ifPresent(one -> points.add("The most disputed rating is that of " + one.alternative() + " on "
                        + Phrases.quoted(one.criterion())
                        + ": " + one.lowest().rating().text() + " from "
                        + one.lowest().judge() + ", and "
                        + one.highest().rating().text() + " from "
                        + one.highest().judge() + "."));
        return points;
    }

    private static String judges(Sensitivity sensitivity) {
        List<String> decisive = sensitivity.judges().stream()
                .filter(JudgeInfluence::decisive)
                .collect(Collectors.groupingBy(
                        one -> String.valueOf(one.without()),
                        LinkedHashMap::new,
                        Collectors.mapping(JudgeInfluence::judge, Collectors.toList())))
                .entrySet()
                .stream()
                .map(winner -> winner.getKey() + " without "
                        + (winner.getValue().size() > 1 ? "any one of " : "") + Phrases.and(winner.getValue()))
                .toList();
        if (!decisive.isEmpty()) {
            return "One judge alone changes the winner: it would be " + String.join("; ", decisive) + ".";
        }
        List<String> needed = sensitivity.judges().stream()
                .filter(one -> one.without() == null)
                .map(JudgeInfluence::judge)
                .toList();
        return needed.isEmpty()
                ? "It stays first whichever one of the " + sensitivity.judges().size() + " judges is left out."
                : "No judge who can be left out changes the winner; the judgments of " + Phrases.and(needed)
                        + " cannot be spared.";
    }
}
