package org.refluo.optimization.option;

import java.util.List;

/**
 * An option row that a method takes. Validation, completion and hover all work from this description.
 */
public sealed interface Option {
    String name();

    /** One sentence for the modeller. */
    String meaning();

    /** One of a few words, such as {@code normalize: vector}; the first is the default. */
    record Choice(String name, String meaning, List<String> words) implements Option {}

    /** Sites of the plan's network, such as {@code open: Plant.Bor, Depot.Ub}. */
    record Sites(String name, String meaning) implements Option {}

    /** The name of another plan. */
    record OtherPlan(String name, String meaning) implements Option {}

    /**
     * Crisp numbers from {@code min} to {@code max}.
     *
     * @param several whether the row may hold more than one number
     * @param defaults empty where the method decides
     * @param whole whether they must be whole numbers
     */
    record Numeric(
            String name, String meaning, double min, double max, boolean several, List<Double> defaults, boolean whole)
            implements Option {
        public Numeric(String name, String meaning, double min, double max, boolean several, List<Double> defaults) {
            this(name, meaning, min, max, several, defaults, false);
        }

        /** One whole number. */
        public static Numeric whole(String name, String meaning, double min, double max, List<Double> defaults) {
            return new Numeric(name, meaning, min, max, false, defaults, true);
        }
    }
}
