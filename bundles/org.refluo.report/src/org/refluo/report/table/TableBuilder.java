package org.refluo.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Uncertain;

/** Makes a table with one row for each item. */
final class TableBuilder<T> {
    private final String title;
    private final List<T> items;
    private final List<ResultColumn> columns = new ArrayList<>();
    private String note = "";

    /** Reads a number that may be missing from an item. */
    @FunctionalInterface
    interface Figure<T> {
        @Nullable
        Number of(T item);
    }

    TableBuilder(String title, List<T> items) {
        this.title = title;
        this.items = items;
    }

    TableBuilder<T> note(String text) {
        note = text;
        return this;
    }

    TableBuilder<T> words(String heading, Function<T, String> word) {
        columns.add(new ResultColumn.Words(heading, row -> word.apply(items.get(row))));
        return this;
    }

    /** A node and its site. The only site of a node that stands nowhere has the node's name, which is not said twice. */
    TableBuilder<T> place(String nodeHeading, String siteHeading, Function<T, String> node, Function<T, String> site) {
        return words(nodeHeading, node)
                .words(siteHeading, item -> site.apply(item).equals(node.apply(item)) ? "" : site.apply(item))
                .ifAny();
    }

    /** The period or year, unless there is only one. */
    TableBuilder<T> period(Horizon horizon, Figure<T> period) {
        return period(horizon.hasYears() ? "Year" : "Period", horizon, period).onlyIf(horizon.periods() > 1);
    }

    /** @param period from 1 */
    TableBuilder<T> period(String heading, Horizon horizon, Figure<T> period) {
        if (!horizon.hasYears()) {
            return figures(heading, ColumnFormat.WHOLE, period);
        }
        // A year is a name, and takes no separator of thousands.
        return words(heading, item -> {
            Number number = period.of(item);
            return number == null ? "" : String.valueOf(horizon.label(number.intValue()));
        });
    }

    /** Amounts in one unit, with the decimals that suit them. */
    TableBuilder<T> amounts(String heading, Figure<T> figure) {
        return figures(heading, ColumnFormat.fitting(items.size(), values(figure)), figure);
    }

    TableBuilder<T> figures(String heading, ColumnFormat notation, Figure<T> figure) {
        columns.add(new ResultColumn.Figures(heading, notation, values(figure)));
        return this;
    }

    TableBuilder<T> fuzzy(String heading, Function<T, Uncertain> value) {
        return fuzzy(heading, ColumnFormat.fitting(items.size(), row -> value.apply(items.get(row))), value);
    }

    TableBuilder<T> fuzzy(String heading, ColumnFormat notation, Function<T, Uncertain> value) {
        columns.add(new ResultColumn.Figures(heading, notation, row -> value.apply(items.get(row))));
        return this;
    }

    /** Takes the last column back if all its cells are empty. */
    TableBuilder<T> ifAny() {
        ResultColumn last = columns.get(columns.size() - 1);
        return onlyIf(
                IntStream.range(0, items.size()).anyMatch(row -> !last.text(row).isEmpty()));
    }

    /** Takes the last column back unless the condition holds. */
    TableBuilder<T> onlyIf(boolean wanted) {
        if (!wanted) {
            columns.remove(columns.size() - 1);
        }
        return this;
    }

    /** A column for each detail, of which all items have the same kinds. */
    TableBuilder<T> details(Function<T, List<MethodDetail>> details) {
        List<MethodDetail> kinds = items.isEmpty() ? List.of() : details.apply(items.get(0));
        for (int at = 0; at < kinds.size(); at++) {
            int place = at;
            Function<T, MethodDetail> own = item -> details.apply(item).get(place);
            MethodDetail kind = kinds.get(at);
            if (kind instanceof MethodDetail.Figure) {
                figures(kind.label(), ColumnFormat.SCORE, item -> ((MethodDetail.Figure) own.apply(item)).value());
            } else if (kind instanceof MethodDetail.Share) {
                figures(kind.label(), ColumnFormat.SHARE, item -> ((MethodDetail.Share) own.apply(item)).value());
            } else if (kind instanceof MethodDetail.Fuzzy) {
                fuzzy(kind.label(), new ColumnFormat(3, false), item -> ((MethodDetail.Fuzzy) own.apply(item)).value());
            } else {
                words(kind.label(), item -> DetailTables.text(own.apply(item)));
            }
        }
        return this;
    }

    ResultTable build(Function<T, Origin> origin) {
        return new ResultTable(title, note, items.size(), List.copyOf(columns), row -> origin.apply(items.get(row)));
    }

    private ResultColumn.Values values(Figure<T> figure) {
        return row -> {
            Number number = figure.of(items.get(row));
            return number == null || !Double.isFinite(number.doubleValue()) ? null : Uncertain.of(number.doubleValue());
        };
    }
}
