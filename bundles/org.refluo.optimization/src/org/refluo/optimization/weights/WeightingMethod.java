package org.refluo.optimization.weights;

import org.refluo.optimization.decision.Merge;

/** A way to weigh criteria. {@link Weightings} lists them all. */
public abstract class WeightingMethod {
    /** What a declaration gives the method. */
    public enum Input {
        /** One value for each criterion. */
        VALUES,
        /** A matrix of pairwise judgments. */
        PAIRS,
        /** A whole matrix of how much each criterion influences each other. */
        INFLUENCES,
        /** For each criterion, the best over it and it over the worst. */
        BEST_AND_WORST,
        /** No rows, but {@code of} a location set. */
        DATA;

        /** Whether there is a column for each row. */
        public boolean isMatrix() {
            return this == PAIRS || this == INFLUENCES;
        }
    }

    private final String name;
    private final String meaning;
    private final Input input;

    WeightingMethod(String name, String meaning, Input input) {
        this.name = name;
        this.meaning = meaning;
        this.input = input;
    }

    public String name() {
        return name;
    }

    /** One sentence for the modeller. */
    public String meaning() {
        return meaning;
    }

    public Input input() {
        return input;
    }

    /** How it merges judges where the model does not say. */
    public Merge usualMerge() {
        return Merge.GEOMETRIC;
    }

    abstract WeightsResult weigh(WeightingContext weighing);

    @Override
    public String toString() {
        return name;
    }
}
