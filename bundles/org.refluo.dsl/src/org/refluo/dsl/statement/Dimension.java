package org.refluo.dsl.statement;

import org.refluo.optimization.value.Units;

/** What the value of a statement is measured in. A model gives the words for its mass and its money. */
public enum Dimension {
    NONE(""),
    MASS("{mass}"),
    MONEY("{money}"),
    MONEY_PER_MASS("{money}/{mass}"),
    MONEY_PER_MASS_AND_DISTANCE("{money}/({mass}·km)"),
    MONEY_PER_PERIOD("{money}/period"),
    MONEY_PER_TRIP("{money}/trip"),
    DISTANCE("km"),
    PERIODS("periods");

    private final String pattern;

    Dimension(String pattern) {
        this.pattern = pattern;
    }

    /** What a statement has unless its description says otherwise. */
    static Dimension usualFor(ValueKind value) {
        if (value.isMoney()) {
            return MONEY_PER_MASS;
        }
        return value == ValueKind.AMOUNT ? MASS : NONE;
    }

    /** Such as {@code EUR/t}, or {@code money/unit} in a model that names no units. */
    public String in(Units units) {
        return pattern.replace("{money}", units.money().isEmpty() ? "money" : units.money())
                .replace("{mass}", units.mass().isEmpty() ? "unit" : units.mass());
    }
}
