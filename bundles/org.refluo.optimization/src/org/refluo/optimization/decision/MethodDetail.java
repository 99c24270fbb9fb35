package org.refluo.optimization.decision;

import java.util.List;
import java.util.Optional;
import org.refluo.optimization.value.Uncertain;

/**
 * A figure that only some methods give, such as a consistency ratio or a class. Reports show details without knowing
 * the method.
 */
public sealed interface MethodDetail {
    /** Its key in the JSON. */
    String key();

    /** Its heading for people. */
    String label();

    /** A plain number. */
    record Figure(String key, String label, double value) implements MethodDetail {}

    /** A part of one, which people read as a percentage. */
    record Share(String key, String label, double value) implements MethodDetail {}

    /** Several parts of one. */
    record Shares(String key, String label, List<Double> value) implements MethodDetail {}

    /** Yes or no. */
    record Flag(String key, String label, boolean value) implements MethodDetail {}

    /** In the JSON, three numbers where the core is a point and else four. */
    record Fuzzy(String key, String label, Uncertain value) implements MethodDetail {}

    /** A word or a name. */
    record Word(String key, String label, String value) implements MethodDetail {}

    /** Names of alternatives or criteria. */
    record Names(String key, String label, List<String> value) implements MethodDetail {}

    /** A small table whose rows have the same keys; in the JSON, an array of objects. */
    record Rows(String key, String label, List<List<MethodDetail>> value) implements MethodDetail {}

    static <T extends MethodDetail> Optional<T> find(List<MethodDetail> details, String key, Class<T> kind) {
        return details.stream()
                .filter(detail -> detail.key().equals(key))
                .findFirst()
                .map(kind::cast);
    }
}
