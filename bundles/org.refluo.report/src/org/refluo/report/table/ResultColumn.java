package org.refluo.report.table;

import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.value.Uncertain;

/** A column of a {@link ResultTable}. */
public sealed interface ResultColumn {

    String heading();

    /** The cell as people read it; empty where there is no value. */
    String text(int row);

    /** Orders rows by this column, rising; empty cells come last. */
    Comparator<Integer> order();

    /** Whether it is aligned to the right. */
    default boolean isNumeric() {
        return this instanceof Figures;
    }

    /** Names and other text. */
    record Words(String heading, IntFunction<String> words) implements ResultColumn {
        @Override
        public String text(int row) {
            return words.apply(row);
        }

        @Override
        public Comparator<Integer> order() {
            return Comparator.comparing((Integer row) -> text(row).isEmpty())
                    .thenComparing(this::text, Collator.getInstance(Locale.ROOT));
        }
    }

    /** Crisp or fuzzy numbers. */
    record Figures(String heading, ColumnFormat notation, Values values) implements ResultColumn {
        @Override
        public String text(int row) {
            Uncertain value = values.at(row);
            return value == null ? "" : notation.text(value);
        }

        @Override
        public Comparator<Integer> order() {
            return Comparator.comparingDouble(row -> {
                Uncertain value = values.at(row);
                return value == null ? Double.POSITIVE_INFINITY : value.centroid();
            });
        }
    }

    /** The numbers of a column; null for an empty cell. */
    @FunctionalInterface
    interface Values {
        @Nullable
        Uncertain at(int row);
    }
}
