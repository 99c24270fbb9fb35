package org.refluo.optimization.ranking;

import java.util.List;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;

/** A way to rank alternatives. {@link Rankings} lists them all. */
public abstract class RankingMethod {
    private final String name;
    private final String meaning;
    private final List<Option> options;

    RankingMethod(String name, String meaning, Option... own) {
        this.name = name;
        this.meaning = meaning;
        options = Stream.of(List.of(own), List.of(Defuzzifier.OPTION), SamplingOptions.OPTIONS)
                .<Option>flatMap(List::stream)
                .toList();
    }

    public String name() {
        return name;
    }

    /** One sentence for the modeller. */
    public String meaning() {
        return meaning;
    }

    public List<Option> options() {
        return options;
    }

    public boolean lowestScoreWins() {
        return false;
    }

    /** The most alternatives that it ranks; it refuses more. */
    public int mostAlternatives() {
        return Integer.MAX_VALUE;
    }

    /** How to read the figures that it gives beside the score; empty if there are none. */
    public String legend() {
        return "";
    }

    /** The names of the classes that it forms under these options; none for most methods. */
    public List<String> classes(Options given) {
        return List.of();
    }

    /** Does the work that does not depend on the weights. */
    abstract Scorer prepare(RankingContext evaluation);

    @Override
    public String toString() {
        return name;
    }
}
