package org.refluo.report.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.value.Numbers;

/** Names a run in running text, where a table would say {@code High, growth = 0.2}. */
public final class SettingWording {
    private SettingWording() {}

    /** Such as {@code in the scenario High with growth at 0.2}. */
    static String of(RunSetting setting) {
        String values = Phrases.and(setting.parameters().entrySet().stream()
                .map(swept -> swept.getKey() + " at " + swept.getValue())
                .toList());
        return ((setting.scenario() == null ? "" : "in the scenario " + setting.scenario())
                        + (values.isEmpty() ? "" : " with " + values))
                .strip();
    }

    /** A sweep that sets an option of the method is named by that option, which says more than its parameter. */
    public static String of(RankingRun run, List<RankingRun> all) {
        return sweptOption(run, all)
                .map(option -> "with " + option.label() + " at " + Numbers.plain(option.value()))
                .orElseGet(() -> of(run.setting()));
    }

    /** Such as {@code with growth from 0.1 to 0.4}, given the words for its first and its last run. */
    static String stretch(String first, String last) {
        int at = first.lastIndexOf(" at ");
        return at >= 0 && last.lastIndexOf(" at ") == at && last.startsWith(first.substring(0, at))
                ? first.substring(0, at) + " from " + first.substring(at + 4) + " to " + last.substring(at + 4)
                : "in every run from that " + first + " to that " + last;
    }

    /** What a swept option means; empty if the runs are told apart by none. */
    public static String legend(RankingResult ranking) {
        return sweptOption(ranking.runs().get(0), ranking.runs()).stream()
                .flatMap(swept -> ranking.method().options().stream()
                        .filter(option -> option.name().equals(swept.key())))
                .map(option -> Phrases.capitalised(option.name()) + ": " + option.meaning())
                .collect(Collectors.joining());
    }

    private static Optional<MethodDetail.Figure> sweptOption(RankingRun run, List<RankingRun> all) {
        return run.options().stream()
                .filter(option -> all.size() > 1
                        && run.setting().scenario() == null
                        && run.setting().parameters().size() == 1)
                .filter(MethodDetail.Figure.class::isInstance)
                .map(MethodDetail.Figure.class::cast)
                .filter(option -> all.stream()
                                .map(other -> MethodDetail.find(other.options(), option.key(), MethodDetail.class))
                                .distinct()
                                .count()
                        == all.size())
                .findFirst();
    }
}
