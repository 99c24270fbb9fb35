package org.refluo.dsl.ide.reading;

import java.util.Optional;
import java.util.function.Supplier;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.weights.WeightsResult;

/** The results that are quick enough to show while editing. There are none for what has a fault. */
public final class ResultPreviews {
    private ResultPreviews() {}

    /** The first run of a ranking of locations. */
    public static Optional<RankingRun> ranking(LoadedModel model, String name) {
        boolean ranksLocations = model.symbols()
                .find(RankingDeclaration.class, name)
                .filter(ranking -> ranking.getSubject() instanceof LocationsDeclaration)
                .isPresent();
        return ranksLocations ? ifSound(() -> model.ranking(name).runs().get(0)) : Optional.empty();
    }

    static Optional<WeightsResult> weights(LoadedModel model, String name) {
        return ifSound(() -> model.weights(name));
    }

    private static <T> Optional<T> ifSound(Supplier<T> result) {
        try {
            return Optional.of(result.get());
        } catch (ModelException fault) {
            return Optional.empty();
        }
    }
}
