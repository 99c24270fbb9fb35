package org.refluo.dsl.diagnostic;

/**
 * The codes of the language's diagnostics; docs/language.md lists them. Each hint of {@link #SYNTAX},
 * {@link #PASTED_CHARACTER}, {@link #HIDDEN_NAME} and the {@code unknown-} codes is a text that can replace the one at
 * the diagnostic's origin, the likeliest first.
 */
public final class DiagnosticCodes {
    public static final String SYNTAX = "syntax";
    public static final String PASTED_CHARACTER = "pasted-character";
    public static final String UNREADABLE_FILE = "unreadable-file";
    public static final String BROKEN_IMPORT = "broken-import";
    public static final String IMPORT_CYCLE = "import-cycle";
    public static final String TOO_LARGE = "too-large";

    public static final String UNKNOWN_FILE = "unknown-file";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String UNKNOWN_MATERIAL = "unknown-material";
    public static final String UNKNOWN_TERM = "unknown-term";
    public static final String UNKNOWN_METHOD = "unknown-method";
    public static final String UNKNOWN_OPTION = "unknown-option";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String HIDDEN_NAME = "hidden-name";
    public static final String AMBIGUOUS_NAME = "ambiguous-name";
    public static final String CYCLE = "cycle";

    public static final String REPEATED = "repeated";
    public static final String INCOMPLETE = "incomplete";
    public static final String MISPLACED = "misplaced";
    public static final String BAD_OPTION = "bad-option";
    public static final String BAD_OVERRIDE = "bad-override";

    public static final String MALFORMED_VALUE = "malformed-value";
    public static final String AMBIGUOUS_VALUE = "ambiguous-value";
    public static final String NOT_FINITE = "not-finite";
    public static final String NEGATIVE_VALUE = "negative-value";
    public static final String OUT_OF_RANGE = "out-of-range";
    public static final String NEEDS_PERIOD = "needs-period";
    public static final String SERIES_LENGTH = "series-length";
    public static final String MISSING_CELL = "missing-cell";
    public static final String MISSING_COLUMN = "missing-column";
    public static final String TABLE_SHAPE = "table-shape";
    public static final String DATA_FILE = "data-file";

    public static final String NO_COORDINATES = "no-coordinates";
    public static final String NO_ROAD = "no-road";
    public static final String NON_LINEAR = "non-linear";
    public static final String NO_EFFECT = "no-effect";

    private DiagnosticCodes() {}
}
