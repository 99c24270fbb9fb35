package org.refluo.tables;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A geographic coordinate, and the headings that it goes by. */
public enum Axis {
    LATITUDE("latitude", Set.of("latitude", "lat")),
    LONGITUDE("longitude", Set.of("longitude", "lon", "lng", "long"));

    private final String key;
    private final Set<String> headingKeys;

    Axis(String key, Set<String> headingKeys) {
        this.key = key;
        this.headingKeys = headingKeys;
    }

    /** Null for the heading of anything else. */
    static @Nullable Axis headed(String heading) {
        String key = NameMatching.key(NameMatching.withoutUnit(heading));
        return LATITUDE.headingKeys.contains(key) ? LATITUDE : LONGITUDE.headingKeys.contains(key) ? LONGITUDE : null;
    }

    /** The {@link NameMatching#key key} of its full name. */
    String key() {
        return key;
    }
}
