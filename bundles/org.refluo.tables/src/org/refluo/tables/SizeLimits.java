package org.refluo.tables;

import java.util.Locale;

/** The most that one data file may hold. A file at these limits is read within a heap of 1 GB. */
final class SizeLimits {
    static final int MEGABYTE = 1 << 20;
    static final int FILE_BYTES = 128 * MEGABYTE;
    static final int INFLATED_BYTES = 256 * MEGABYTE;

    /** Those that are held as objects: a workbook's, and the ones that are read as a {@link Table}. */
    static final int CELLS = 4_000_000;

    static final int SPANNED_CELLS = 30_000_000;
    static final int ROWS = 2_000_000;
    static final int SHEETS = 10_000;
    static final int COLUMNS = 16_384;
    static final int CELL_CHARACTERS = 32_767;
    static final int CHARACTERS = 128_000_000;

    private SizeLimits() {}

    static void require(long amount, long limit, String what, CellPosition position) throws TableException {
        if (amount > limit) {
            throw exceeded(limit, what, position);
        }
    }

    static TableException exceeded(long limit, String what, CellPosition position) {
        return new TableException(
                String.format(
                        Locale.ROOT,
                        "The file has more than %,d %s, which is the limit for a data file. Keep only the rows and"
                                + " columns that the model needs.",
                        limit,
                        what),
                position);
    }
}
