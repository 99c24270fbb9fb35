package org.refluo.optimization.ranking;

import java.util.List;
import java.util.OptionalInt;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;

/**
 * How the sensitivity analysis of a ranking draws its samples. Every method takes these options; none changes a rank.
 *
 * @param samples empty where the size of the ranking decides
 */
public record SamplingOptions(OptionalInt samples, double spread, long seed) {
    private static final Option.Numeric SAMPLES = Option.Numeric.whole(
            "samples",
            "How many times the sensitivity analysis draws weights and fuzzy values; 1,000 unless the ranking is large.",
            1,
            100_000,
            List.of());
    private static final Option.Numeric SPREAD = new Option.Numeric(
            "spread",
            "How far the sensitivity analysis lets each crisp weight stray, as a part of itself.",
            0,
            1,
            false,
            List.of(0.5));
    private static final Option.Numeric SEED = Option.Numeric.whole(
            "seed", "Where the random numbers of the sensitivity analysis start.", 0, 1e15, List.of(1.0));
    /** The most that samples times ratings may come to. */
    private static final long MOST_WORK = 1_000_000_000;

    static final List<Option> OPTIONS = List.of(SAMPLES, SPREAD, SEED);

    public static SamplingOptions of(Options options) {
        return new SamplingOptions(
                options.numbers(SAMPLES).stream().mapToInt(Double::intValue).findFirst(),
                options.number(SPREAD, 0),
                (long) options.number(SEED, 0));
    }

    /** @throws ModelException if the ranking is too large for the samples that it asks for */
    static void requireAffordable(RankingProblem problem) {
        int alternatives = problem.matrix().alternatives().size();
        int criteria = problem.matrix().criteria().size();
        long most = MOST_WORK / alternatives / criteria;
        if (of(problem.options()).samples().orElse(0) > most) {
            throw new ModelException(
                    "too-large",
                    "With " + Phrases.count(alternatives, "alternative") + " on "
                            + Phrases.count(criteria, "criterion", "criteria") + ", the limit is "
                            + Phrases.count(most, "sample") + ". Ask for fewer, or leave the option out.",
                    problem.options().origin(SAMPLES, problem.origin()));
        }
    }
}
