package org.refluo.optimization.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a plan is told to do with a site, rather than left to choose. */
public sealed interface SiteDecision {

    enum Status implements SiteDecision {
        /** Open in the last period; the plan chooses from when, and in which size. */
        OPEN,
        /** Open in no period. An existing site pays its closing cost, if it has one. */
        CLOSED
    }

    /** All that a design says of a site: its state in each period. */
    record Schedule(List<State> states) implements SiteDecision {}

    /**
     * A site in one period. It counts as open from its opening to its closing, also while {@code available} shuts it.
     *
     * @param size null while it is not open, and for a node without sizes
     * @param expansion the capacity that it has added by then
     */
    record State(boolean open, @Nullable String size, double expansion) {
        public static final State ABSENT = new State(false, null, 0);
    }
}
