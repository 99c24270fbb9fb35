package org.refluo.optimization.ranking;

import java.util.List;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.option.RunSetting;

/**
 * The result of one run of a ranking.
 *
 * @param options the options in force, defaults included
 * @param alternatives best first; tied ones in input order
 */
public record RankingRun(
        RankingProblem problem,
        List<MethodDetail> options,
        List<RankedAlternative> alternatives,
        List<MethodDetail> details,
        List<Worksheet> worksheets,
        List<Diagnostic> warnings) {
    public RunSetting setting() {
        return problem.setting();
    }

    /** The ranking's name and what sets this run apart, such as {@code Best (High, growth = 0.2)}. */
    public String title() {
        String label = setting().label();
        return problem.name() + (label.isEmpty() ? "" : " (" + label + ")");
    }

    /** The best {@code count}, and those tied with the last of them. */
    public List<RankedAlternative> top(int count) {
        return alternatives.stream().takeWhile(ranked -> ranked.rank() <= count).toList();
    }

    public List<RankedAlternative> inClass(String name) {
        return alternatives.stream()
                .filter(ranked -> ranked.className().filter(name::equals).isPresent())
                .toList();
    }
}
