package org.refluo.dsl.value;

import org.refluo.dsl.model.Expression;

/** The cells of a column as an expression sees them: one for each site, pair or row of its {@link #extent}. */
public interface Cells {
    /** What the cells hold. A heading that no column declares may hold either. */
    enum Kind {
        VALUES,
        TEXTS,
        UNDECLARED
    }

    Kind kind();

    Extent extent();

    Formula values();

    /** Whether {@link #values} can read the cell. */
    boolean isValue(int from, int to, int period);

    String text(int from, int to, int period);

    /** False for a cell that is empty or marked as missing, whether or not a default fills it. */
    boolean isKnown(int from, int to, int period);

    /** Whether any row of the column holds a number. */
    boolean hasNumbers();

    /** Whether any row of the column holds a text. */
    boolean has(String text);

    /** Warns, with a suggestion, if no row of the column holds the text that an expression names. */
    void expect(String text, Expression written);

    /** Warns if a text of this column is not in another that it is compared with, but one very like it is. */
    default void expectAlike(Cells other, Expression comparison) {}
}
