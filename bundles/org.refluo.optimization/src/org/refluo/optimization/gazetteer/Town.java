package org.refluo.optimization.gazetteer;

import java.util.Locale;
import org.refluo.optimization.value.Coordinates;

/**
 * A populated place of GeoNames.
 *
 * @param country the two-letter code of ISO 3166
 * @param region GeoNames' code of the state or province: letters in a few countries ({@code IL}), else a number
 * @param population 0 where it is unknown
 */
public record Town(String name, String country, String region, int population, Coordinates coordinates) {
    /** In English. */
    public String countryName() {
        return country.equals("XK") ? "Kosovo" : new Locale("", country).getDisplayCountry(Locale.ENGLISH);
    }

    /** {@code Springfield, IL, United States}. A region that has only a number is left out. */
    public String fullName() {
        boolean lettered = !region.isEmpty() && region.chars().allMatch(Character::isLetter);
        return name + (lettered ? ", " + region : "") + ", " + countryName();
    }
}
