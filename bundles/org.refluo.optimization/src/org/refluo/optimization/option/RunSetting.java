package org.refluo.optimization.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.value.Uncertain;

/**
 * What sets one run of a ranking or plan apart from the others.
 *
 * @param parameters the swept parameters, in the order of their sweeps
 */
public record RunSetting(@Nullable String scenario, Map<String, Uncertain> parameters) {
    public static final RunSetting NONE = new RunSetting(null, Map.of());

    /** Such as {@code High, growth = 0.2}; empty for the only run of a ranking or plan. */
    public String label() {
        List<String> parts = new ArrayList<>();
        if (scenario != null) {
            parts.add(scenario);
        }
        parameters.forEach((name, value) -> parts.add(name + " = " + value));
        return String.join(", ", parts);
    }

    /** The diagnostic with this run named, if it is one of several. */
    public Diagnostic named(Diagnostic found) {
        return label().isEmpty() ? found : found.withMessage("In the run " + label() + ": " + found.message());
    }
}
