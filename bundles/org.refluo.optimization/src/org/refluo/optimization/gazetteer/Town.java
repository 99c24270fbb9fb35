package org.refluo.optimization.gazetteer;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.value.Coordinates;

/**
 * A populated place of GeoNames.
 *
 * @param country the two-letter code of ISO 3166
 * @param region GeoNames' code of the state or province
 * @param population 0 where it is unknown
 */
public record Town(String name, String country, String region, int population, Coordinates coordinates) {
    /** In English. */
    public String countryName() {
        return country.equals("XK") ? "Kosovo" : new Locale("", country).getDisplayCountry(Locale.ENGLISH);
    }

    /** The code of a US state or a Swiss canton. Empty elsewhere, since only GeoNames uses its other codes. */
    String stateCode() {
        return country.equals("US") || country.equals("CH") ? region : "";
    }

    /** {@code Springfield, IL, United States} */
    public String fullName() {
        return Stream.of(name, stateCode(), countryName())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
