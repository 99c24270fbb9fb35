package org.refluo.dsl.ide.edit;

import java.util.List;

/**
 * One row of a form. Values are text in the language, such as {@code 0.4 * distance}; an empty one stands for a
 * statement or option that is absent. Each kind of statement has an empty row that adds another, so read the
 * properties anew after every change.
 *
 * @param key for {@link ModelEdits#set}, such as {@code capacity} or {@code supplies.1.amount}
 * @param category the heading to show it under; properties come grouped and in a helpful order
 * @param choices values to offer
 * @param unit such as {@code EUR/t}; empty where it has none
 * @param names those that the value may use, to complete while it is typed
 */
public record Property(
        String key,
        String category,
        String label,
        String value,
        String help,
        Input input,
        List<String> choices,
        String unit,
        List<String> names) {
    public static final String YES = "yes";
    public static final String NO = "no";

    /** How the value is entered. */
    public enum Input {
        TEXT,
        /** Any text, with the choices to pick from. */
        SUGGESTIONS,
        /** One of the choices. */
        CHOICE,
        /** {@link #YES} or {@link #NO}. */
        TICK,
        /** It follows from other rows, and is only shown. */
        NONE
    }

    /** Whether nothing but the choices is allowed. */
    public boolean closed() {
        return input == Input.CHOICE || input == Input.TICK;
    }

    Property with(String newValue) {
        return new Property(key, category, label, newValue, help, input, choices, unit, names);
    }

    Property with(String newUnit, List<String> newNames) {
        return new Property(key, category, label, value, help, input, choices, newUnit, newNames);
    }
}
