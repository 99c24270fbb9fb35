package org.refluo.dsl.lowering;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/** One column of a location set or of links under one run's parameters. A cell is read once, when it is first needed. */
final class TableColumn {
    /**
     * @param value 0 in a column of text
     * @param text empty in a column of values
     * @param known false where a default stands in for missing data, and for a missing text
     */
    record Datum(Uncertain value, String text, boolean known) {
        static Datum of(Uncertain value) {
            return new Datum(value, "", true);
        }

        static Datum of(String text, boolean known) {
            return new Datum(Uncertain.ZERO, text, known);
        }
    }

    /** Where the cells come from. */
    interface Source {
        Datum read(int row, int period);

        /** Where a cell stands, in the model or in a data file. */
        Origin origin(int row, int period);

        /**
         * The cell with the term of a scale that it holds, if it holds nothing else.
         *
         * @param value what has been read from it
         */
        default @Nullable Rating rating(int row, Uncertain value) {
            return null;
        }
    }

    private final String name;
    private final boolean text;
    private final int rows;
    private final int periods;
    private final Source source;

    /** The cells that have been read. A plain number is kept apart, and a text once, so that neither is an object of its own. */
    private final @Nullable Datum[] read;

    private final double[] numbers;
    private final Map<Datum, Datum> distinctTexts = new HashMap<>();
    private @Nullable Set<String> texts;

    /** @param periods 0 if it is the same in all */
    TableColumn(String name, boolean text, int rows, int periods, Source source) {
        this.name = name;
        this.text = text;
        this.rows = rows;
        this.periods = periods;
        this.source = source;
        read = new Datum[rows * Math.max(1, periods)];
        numbers = new double[read.length];
        Arrays.fill(numbers, Double.NaN);
    }

    /** A column of values that are the same in all periods. */
    static TableColumn ofRatings(String name, int rows, IntFunction<Rating> cells) {
        return new TableColumn(name, false, rows, 0, new Source() {
            @Override
            public Datum read(int row, int period) {
                return Datum.of(cells.apply(row).value());
            }

            @Override
            public Origin origin(int row, int period) {
                return cells.apply(row).origin();
            }

            @Override
            public Rating rating(int row, Uncertain value) {
                return cells.apply(row);
            }
        });
    }

    String name() {
        return name;
    }

    boolean isText() {
        return text;
    }

    int size() {
        return rows;
    }

    int periods() {
        return periods;
    }

    /** @throws ModelException if the cell cannot be read */
    Datum at(int row, int period) {
        int index = periods == 0 ? row : row * periods + period;
        double number = numbers[index];
        if (!Double.isNaN(number)) {
            return Datum.of(Uncertain.of(number));
        }
        Datum datum = read[index];
        if (datum == null) {
            synchronized (this) {
                datum = source.read(row, periods == 0 ? 0 : period);
                if (text) {
                    read[index] = distinctTexts.computeIfAbsent(datum, first -> first);
                } else if (datum.known() && datum.value().isCrisp()) {
                    numbers[index] = datum.value().low();
                } else {
                    read[index] = datum;
                }
            }
        }
        return datum;
    }

    Origin origin(int row, int period) {
        return source.origin(row, periods == 0 ? 0 : period);
    }

    Rating rating(int row) {
        Datum datum = at(row, 0);
        Rating term = datum.known() ? source.rating(row, datum.value()) : null;
        return term != null ? term : Rating.of(datum.value(), origin(row, 0));
    }

    /**
     * Reads some rows in every period.
     *
     * @return an interval that holds all their values
     * @throws ModelException for the first that cannot be read, after noting the others
     */
    Uncertain readAll(int[] wanted, DiagnosticCollector findings) {
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        findings.each(() -> Arrays.stream(wanted).iterator(), (Integer row) -> {
            for (int period = 0; period < Math.max(1, periods); period++) {
                Uncertain value = at(row, period).value();
                ends.accept(value.low());
                ends.accept(value.high());
            }
        });
        return wanted.length == 0 ? Uncertain.ZERO : Uncertain.interval(ends.getMin(), ends.getMax());
    }

    /** The different texts of all rows that can be read. */
    Set<String> texts() {
        if (texts == null) {
            texts = ColumnCells.textsOf(
                    rows * Math.max(1, periods),
                    index -> at(index % rows, index / rows).text());
        }
        return texts;
    }
}
