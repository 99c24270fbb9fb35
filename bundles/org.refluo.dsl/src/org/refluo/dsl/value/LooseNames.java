package org.refluo.dsl.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.refluo.tables.NameMatching;

/** Finds things by a name from a data file: exactly, or else without regard to case, spaces, hyphens and underscores. */
public final class LooseNames<T> {
    private final Map<String, T> exact = new HashMap<>();
    private final Map<String, Optional<T>> loose = new HashMap<>();

    public LooseNames(List<T> things, Function<T, String> name) {
        for (T thing : things) {
            exact.putIfAbsent(name.apply(thing), thing);
            loose.merge(NameMatching.key(name.apply(thing)), Optional.of(thing), (one, other) -> Optional.empty());
        }
    }

    /** Finds the place of a name in a list. */
    public static LooseNames<Integer> indicesOf(List<String> names) {
        return new LooseNames<>(IntStream.range(0, names.size()).boxed().toList(), names::get);
    }

    /** Empty too where the name fits several things loosely, and none exactly. */
    public Optional<T> find(String name) {
        T found = exact.get(name);
        return found != null ? Optional.of(found) : loose.getOrDefault(NameMatching.key(name), Optional.empty());
    }
}
