package org.refluo.optimization.decision;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/**
 * One cell of a table of locations or of judgments.
 *
 * @param scale the scale of its term, if it holds a term and nothing else; or that of the terms whose mean it is
 * @param term the name of that term
 */
public record Rating(
        Uncertain value, @Nullable Scale scale, @Nullable String term, Origin origin) {
    public static Rating of(Uncertain value, Origin origin) {
        return new Rating(value, null, null, origin);
    }

    /** Its term, or else its value. */
    public String text() {
        return term == null ? value.toString() : term;
    }

    public static Rating of(Scale scale, Scale.Term term, Origin origin) {
        return new Rating(term.value(), scale, term.name(), origin);
    }

    /** A judgment that was not made. Its value means nothing. */
    public static Rating missing(Origin origin) {
        return new Rating(Uncertain.ONE, null, "?", origin);
    }

    public boolean isMissing() {
        return scale == null && term != null;
    }

    Rating withValue(Uncertain other) {
        return new Rating(other, scale, term, origin);
    }
}
