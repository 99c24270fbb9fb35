package org.refluo.dsl.diagnostic;

import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Numbers;

/** The most that a model may hold, so that a mistake is refused at once. docs/limits.md states them. */
public final class ModelLimits {
    public static final int FILE_MEGABYTES = 8;
    public static final int TOKENS = 600_000;
    public static final int FILES = 100;
    public static final int NESTING = 64;
    public static final int PERIODS = 1_000;
    public static final int RUNS = 10_000;
    public static final int WEIGHTED_CRITERIA = 500;
    public static final int ROUTES = 10_000;

    /** Of one table, that other columns go into. */
    public static final int COMPUTED_COLUMNS = 200;

    /** Of one node. */
    public static final int SITE_PERIODS = 2_000_000;

    /** Of one route, before {@code within} and matrices drop any. */
    public static final int PAIR_PERIODS = 100_000_000;

    /** The values that one run of a network keeps for its sites, periods and requirements together. */
    public static final int VALUES = 10_000_000;

    /** Of the heap, for each alternative in each run of a ranking, until its results are written. */
    public static final int BYTES_OF_A_PLACE = 6_000;

    /** Likewise, and for each criterion. */
    public static final int BYTES_OF_A_RATING = 100;

    private ModelLimits() {}

    /** @param subject such as {@code The plan has}, to go before "more than" */
    public static Diagnostic exceeded(String subject, long limit, String what, String remedy, Origin origin) {
        return Diagnostic.error(
                DiagnosticCodes.TOO_LARGE,
                subject + " more than " + Numbers.amount(limit) + " " + what + ", which is the limit. " + remedy,
                origin);
    }
}
