package org.refluo.optimization.plan.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.SiteDecision;

/**
 * A step in the life of a site.
 *
 * @param period the one in which it takes effect
 * @param size the site's from then on
 * @param added the capacity that an expansion adds; otherwise 0
 */
public record SiteChange(
        SiteUse site, int period, Kind kind, @Nullable String size, double added) {

    public enum Kind {
        OPENS,
        /** It moves to another size. */
        GROWS,
        EXPANDS,
        CLOSES;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** In the order of the periods; a site that exists already does not open. */
    public static List<SiteChange> of(SiteUse site) {
        List<SiteChange> changes = new ArrayList<>();
        SiteDecision.State before = site.initial();
        for (int period = 1; period <= site.schedule().states().size(); period++) {
            SiteDecision.State now = site.state(period);
            if (now.open() != before.open()) {
                changes.add(new SiteChange(site, period, now.open() ? Kind.OPENS : Kind.CLOSES, now.size(), 0));
            } else if (!Objects.equals(now.size(), before.size())) {
                changes.add(new SiteChange(site, period, Kind.GROWS, now.size(), 0));
            }
            if (now.expansion() > before.expansion() * (1 + 1e-9)) {
                changes.add(
                        new SiteChange(site, period, Kind.EXPANDS, now.size(), now.expansion() - before.expansion()));
            }
            before = now;
        }
        return changes;
    }
}
