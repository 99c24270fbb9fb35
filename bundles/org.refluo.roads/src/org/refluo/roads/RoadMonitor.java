package org.refluo.roads;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Follows an import or a search, and may stop it with a {@link CancellationException}. Any thread may call its parts.
 *
 * @param progress told what is being done, in a planner's words
 */
public record RoadMonitor(Consumer<String> progress, BooleanSupplier isCancelled) {
    public static final RoadMonitor NONE = new RoadMonitor(step -> {}, () -> false);

    void stopIfCancelled() {
        if (isCancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
