package org.refluo.optimization.gazetteer;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.value.Numbers;

/**
 * The towns that the name of a location may mean.
 *
 * @param candidates the likeliest first; none if the gazetteer has nothing like the name
 * @param namesakes how many of the first candidates have just this name, and lie among the other locations
 * @param certain whether only one town has the name, and it lies among the other locations
 */
public record TownMatch(String name, List<Candidate> candidates, int namesakes, boolean certain) {
    /** The nearest town of this name, unless that is far from all other locations. */
    public Optional<Candidate> likeliest() {
        return candidates.stream().limit(namesakes).findFirst();
    }

    /**
     * @param neighbour the nearest of the other locations; null if none has a place
     * @param kilometres to that one
     */
    public record Candidate(Town town, @Nullable String neighbour, double kilometres) {
        /** {@code Bor, Serbia (39,387 inhabitants, 86 km from Niš)} */
        public String description() {
            String size = town.population() == 0 ? "" : Numbers.fixed(town.population(), 0) + " inhabitants";
            String place = neighbour == null ? "" : Numbers.fixed(kilometres, 0) + " km from " + neighbour;
            String details = size + (size.isEmpty() || place.isEmpty() ? "" : ", ") + place;
            return town.fullName() + (details.isEmpty() ? "" : " (" + details + ")");
        }
    }
}
