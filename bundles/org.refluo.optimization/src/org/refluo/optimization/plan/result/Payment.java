package org.refluo.optimization.plan.result;

import java.util.Locale;

/** Money that a site pays or earns in a period. Transport falls to the site that ships. */
public record Payment(Kind kind, String node, String site, int period, double amount) {
    public enum Kind {
        OPENING,
        /** Added capacity, and moves to another size. */
        EXPANSION,
        CLOSING,
        FIXED,
        SUPPLY,
        PROCESSING,
        STORAGE,
        DISPOSAL,
        TRANSPORT,
        REVENUE;

        public boolean isCost() {
            return this != REVENUE;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
