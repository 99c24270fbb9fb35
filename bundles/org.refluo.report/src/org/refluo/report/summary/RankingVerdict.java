package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.Acceptability;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.sensitivity.WeightRange;
import org.refluo.optimization.sensitivity.WinningMargin;
import org.refluo.optimization.value.Numbers;
import org.refluo.report.table.ColumnFormat;
import org.refluo.report.table.RankingTables;

/** Says who wins a ranking, why, and how firmly. */
final class RankingVerdict {
    private static final int MOST_WINNERS = 5;

    private RankingVerdict() {}

    static Verdict of(RankingResult ranking, Sensitivities sensitivities) {
        List<RankingRun> runs = ranking.runs();
        if (runs.size() == 1) {
            return of(runs.get(0), sensitivities);
        }
        Map<String, List<RankingRun>> byWinner = runs.stream()
                .collect(Collectors.groupingBy(
                        run -> RankingTables.names(run.top(1)), LinkedHashMap::new, Collectors.toList()));
        List<String> points = new ArrayList<>();
        byWinner.entrySet().stream()
                .limit(MOST_WINNERS)
                .forEach(won -> points.add(won.getKey()
                        + (won.getValue().get(0).top(1).size() > 1 ? " share first place" : " is first") + " "
                        + settings(won.getValue(), runs) + "."
                        + firmness(won.getValue(), sensitivities)));
        String winners = Phrases.and(runs.stream()
                .flatMap(run -> run.top(1).stream())
                .map(RankedAlternative::name)
                .distinct()
                .toList());
        return new Verdict(
                byWinner.size() == 1
                        ? winners
                                + (runs.get(0).top(1).size() > 1 ? " share first place" : " ranks first")
                                + (runs.size() == 2
                                        ? " in both runs."
                                        : " in all " + Phrases.count(runs.size(), "run") + ".")
                        : "The winner depends on the run: " + winners + " each come first at least once.",
                points,
                true);
    }

    /** Names each of some runs, or the two ends of a long stretch. */
    private static String settings(List<RankingRun> some, List<RankingRun> all) {
        List<String> labels =
                some.stream().map(run -> SettingWording.of(run, all)).toList();
        if (some.size() == all.size()) {
            return "in every run";
        }
        List<RunSetting> settings = some.stream().map(RankingRun::setting).toList();
        boolean stretch =
                Collections.indexOfSubList(all.stream().map(RankingRun::setting).toList(), settings) >= 0;
        return stretch && labels.size() > 3
                ? SettingWording.stretch(labels.get(0), labels.get(labels.size() - 1))
                : Phrases.and(labels);
    }

    private static String firmness(List<RankingRun> runs, Sensitivities sensitivities) {
        DoubleSummaryStatistics shares = runs.stream()
                .filter(run -> run.top(1).size() == 1)
                .flatMap(run -> sensitivities.of(run).stream())
                .mapToDouble(sensitivity ->
                        sensitivity.acceptability().standings().get(0).shareOfTop(1))
                .summaryStatistics();
        if (shares.getCount() == 0) {
            return "";
        }
        String least = share(shares.getMin());
        String most = share(shares.getMax());
        return " With the inputs varied at random, it stays first in "
                + (least.equals(most) ? least : least + " to " + most) + " of the samples.";
    }

    static Verdict of(RankingRun run, Sensitivities sensitivities) {
        List<RankedAlternative> all = run.alternatives();
        List<RankedAlternative> first = run.top(1);
        if (first.size() == all.size()) {
            return new Verdict(
                    all.size() == 1
                            ? first.get(0).name() + " is the only alternative."
                            : "All " + Numbers.amount(all.size()) + " alternatives are tied.",
                    RobustnessWording.exclusions(run).stream().toList(),
                    true);
        }
        RankedAlternative next = all.get(first.size());
        List<String> points = new ArrayList<>();
        points.add((first.size() > 1 ? "They score " : "It scores ")
                + Numbers.fixed(first.get(0).score(), 4) + " against "
                + Numbers.fixed(next.score(), 4) + " for " + next.name()
                + (run.problem().method().lowestScoreWins() ? ", and the lowest score wins." : "."));

        MethodDetail.find(run.details(), "compromise", MethodDetail.Names.class)
                .filter(names -> names.value().size() > first.size())
                .ifPresent(names -> points.add("The lead is not clear enough for VIKOR, which proposes "
                        + Phrases.and(names.value()) + " as the compromise set."));
        MethodDetail.find(run.details(), "incomparable", MethodDetail.Names.class)
                .filter(names -> !names.value().isEmpty())
                .ifPresent(names -> points.add("ELECTRE finds " + first.get(0).name() + " incomparable with "
                        + Phrases.and(names.value()) + ": its two orders disagree on which is better."));
        if (first.size() == 1) {
            sensitivities.of(run).ifPresent(sensitivity -> points.addAll(explain(sensitivity)));
        }
        RobustnessWording.exclusions(run).ifPresent(points::add);
        List<String> classA =
                run.inClass("A").stream().map(RankedAlternative::name).toList();
        if (!classA.isEmpty()) {
            points.add("Class A, the first choice: " + Phrases.and(classA, Verdict.MOST_SITES) + ".");
        }
        return new Verdict(
                RankingTables.names(first)
                        + (first.size() > 1 ? " share first place of " : " ranks first of ")
                        + Numbers.amount(all.size())
                        + (classA.size() > 1 ? ", and " + Numbers.amount(classA.size()) + " are in class A." : "."),
                points,
                true);
    }

    private static List<String> explain(Sensitivity sensitivity) {
        List<String> points = new ArrayList<>();
        WinningMargin lead = sensitivity.lead();
        if (lead != null) {
            WinningMargin.Contribution most = lead.contributions().get(0);
            WinningMargin.Contribution least =
                    lead.contributions().get(lead.contributions().size() - 1);
            points.add("Its lead comes most from " + quoted(most.criterion())
                    + (least.value() < 0
                            ? "; " + quoted(least.criterion()) + " speaks most for "
                                    + lead.second().name() + "."
                            : uncredited(lead, sensitivity.run())));
        }
        if (!sensitivity.weightRanges().isEmpty()) {
            points.add(sensitivity
                    .tightestRange()
                    .map(RankingVerdict::tipping)
                    .orElse("No change of any one weight would give another winner."));
        }
        Acceptability drawn = sensitivity.acceptability();
        points.add("With the weights" + (drawn.valueDraws() > 0 ? " and the fuzzy ratings" : "")
                + " varied at random, it comes first in "
                + share(drawn.standings().get(0).shareOfTop(1)) + " of "
                + Phrases.count(drawn.samples(), "sample")
                + drawn.standings().stream()
                        .skip(1)
                        .max(Comparator.comparingDouble(standing -> standing.shareOfTop(1)))
                        .filter(rival -> rival.shareOfTop(1) >= 0.01)
                        .map(rival -> ", and " + rival.alternative().name() + " in " + share(rival.shareOfTop(1)))
                        .orElse("")
                + ".");
        points.addAll(RobustnessWording.points(sensitivity));
        return points;
    }

    /** No criterion adds to the second's score. That may lie in the data, in the weights or in the method. */
    private static String uncredited(WinningMargin lead, RankingRun run) {
        Set<String> weightless = run.problem().weights().weights().stream()
                .filter(weight -> weight.value() == 0)
                .map(weight -> weight.criterion().name())
                .collect(Collectors.toSet());
        Map<Boolean, List<String>> better = lead.contributions().stream()
                .filter(WinningMargin.Contribution::isSecondBetter)
                .collect(Collectors.partitioningBy(
                        part -> weightless.contains(part.criterion().name()),
                        Collectors.mapping(part -> quoted(part.criterion()), Collectors.toList())));
        List<String> ignored = better.getOrDefault(false, List.of());
        List<String> unweighted = better.getOrDefault(true, List.of());
        String second = lead.second().name();
        if (ignored.isEmpty() && unweighted.isEmpty()) {
            return "; " + second + " is better on no criterion.";
        }
        String meaning = run.problem().method().meaning();
        return "."
                + (ignored.isEmpty()
                        ? ""
                        : " " + second + " is better on " + Phrases.and(ignored)
                                + ", but gains nothing by that under this method: "
                                + Character.toLowerCase(meaning.charAt(0)) + meaning.substring(1))
                + (unweighted.isEmpty()
                        ? ""
                        : " " + second + " is " + (ignored.isEmpty() ? "" : "also ") + "better on "
                                + Phrases.and(unweighted) + ", which " + (unweighted.size() > 1 ? "have" : "has")
                                + " no weight.");
    }

    private static String tipping(WeightRange range) {
        boolean rise = range.isNearerAbove();
        return (rise ? range.above() : range.below()) + " would take over if the weight of " + quoted(range.criterion())
                + (rise ? " rose from " : " fell from ") + ColumnFormat.SHARE.text(range.weight())
                + (rise ? " to above " : " to below ") + ColumnFormat.SHARE.text(rise ? range.high() : range.low())
                + "; no smaller change of one weight would do it.";
    }

    private static String quoted(Criterion criterion) {
        return Phrases.quoted(criterion.title());
    }

    /** A whole percentage, which does not round up to all or down to none. */
    private static String share(double share) {
        if (share > 0.995 && share < 1 - 1e-9) {
            return "over 99%";
        }
        return share > 0 && share < 0.005 ? "under 1%" : Numbers.fixed(100 * share, 0) + "%";
    }
}
