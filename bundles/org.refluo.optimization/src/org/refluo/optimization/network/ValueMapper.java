package org.refluo.optimization.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the values of a node or route, one at a time. Nodes or routes with the same statements offer their values
 * in the same order.
 *
 * @param <V> {@link SiteValue} or {@link PairValue}
 */
@FunctionalInterface
public interface ValueMapper<V> {
    V map(ValueLabel label, V value);

    /** Leaves a value that the model does not give as it is. */
    default @Nullable V mapIfGiven(ValueLabel label, @Nullable V value) {
        return value == null ? null : map(label, value);
    }

    /** A value and what it is. */
    record Labelled<V>(ValueLabel label, V value) {}

    /** The values that a mapping is offered, in order. */
    static <V> List<Labelled<V>> collect(Consumer<ValueMapper<V>> mapping) {
        List<Labelled<V>> found = new ArrayList<>();
        mapping.accept((label, value) -> {
            found.add(new Labelled<>(label, value));
            return value;
        });
        return found;
    }
}
