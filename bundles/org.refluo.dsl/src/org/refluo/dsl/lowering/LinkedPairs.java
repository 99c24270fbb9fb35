package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.Conditions;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/** The one link that each pair of sites has in each period, if it has any. */
final class LinkedPairs {
    static final int NONE = -1;

    private final LinkRows rows;
    private final Extent pairs;

    /** Twice the number of each link between the sites, and one more where it is taken in reverse. */
    private final int[] candidates;

    /** One for all periods, or one for each. */
    private final List<Index> chosen = new ArrayList<>();

    /** What explains the first pair with two links, if anything does; null until there is such a pair. */
    private @Nullable List<Diagnostic> shapeFault;

    /** The links of origin {@code i} lie from {@code starts[i]} to before {@code starts[i + 1]}, by rising destination. */
    private record Index(int[] starts, int[] destinations, int[] links) {}

    /** @param oneNode whether both ends are one node, whose sites do not ship to themselves */
    LinkedPairs(LinkRows rows, Extent pairs, boolean bothWays, boolean oneNode) {
        this.rows = rows;
        this.pairs = pairs;
        candidates = byPair(IntStream.range(0, 2 * rows.size())
                .filter(way -> bothWays || way % 2 == 0)
                .filter(way -> fromOf(way) != NONE && toOf(way) != NONE && !(oneNode && fromOf(way) == toOf(way)))
                .toArray());
    }

    /** The links between the sites, among which {@link #choose} chooses. */
    Extent candidates() {
        return Extent.ofRows(
                candidates.length,
                candidate -> pairs.origins().get(from(candidate)).name() + " -> "
                        + pairs.destinations().get(to(candidate)).name());
    }

    int from(int candidate) {
        return fromOf(candidates[candidate]);
    }

    int to(int candidate) {
        return toOf(candidates[candidate]);
    }

    int link(int candidate) {
        return candidates[candidate] / 2;
    }

    /**
     * Keeps the links that meet a condition. A reversed one fills in only for a pair that lists none of its kind, so a
     * road that is too long one way is not replaced by the shorter way back.
     *
     * @param condition over the {@link #candidates}
     * @param kinds the columns of text that the condition tells links apart by
     * @throws ModelException if a pair is left with two
     */
    void choose(Formula condition, List<TableColumn> kinds, DiagnosticCollector findings) {
        for (int period = 0; period < Math.max(1, condition.extent().periods()); period++) {
            int[] starts = new int[pairs.origins().size() + 1];
            IntStream.Builder destinations = IntStream.builder();
            IntStream.Builder links = IntStream.builder();
            int when = period;
            findings.each(
                    () -> IntStream.range(0, candidates.length)
                            .filter(first -> first == 0 || !isOnePair(first - 1, first))
                            .iterator(),
                    (Integer first) -> {
                        int link = chooseFrom(first, when, condition, kinds);
                        if (link != NONE) {
                            starts[from(first) + 1]++;
                            destinations.add(to(first));
                            links.add(link);
                        }
                    });
            Arrays.parallelPrefix(starts, Integer::sum);
            chosen.add(new Index(
                    starts, destinations.build().toArray(), links.build().toArray()));
        }
    }

    /** {@link #NONE} for a pair without one. */
    int link(int from, int to, int period) {
        Index index = chosen.get(chosen.size() == 1 ? 0 : period);
        int found = Arrays.binarySearch(index.destinations(), index.starts()[from], index.starts()[from + 1], to);
        return found < 0 ? NONE : index.links()[found];
    }

    boolean joins(int from, int to, int period) {
        return link(from, to, period) != NONE;
    }

    /**
     * A column of the links at each pair. A pair without a link has the least of its values, which nothing uses.
     *
     * @param guarded whether a cell may be missing, because a condition might keep it from being read
     */
    ColumnCells cells(TableColumn column, boolean guarded, DiagnosticCollector findings) {
        int periods = Math.max(column.periods(), chosen.size() == 1 ? 0 : chosen.size());
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        boolean sound = true;
        for (int period = 0; period < Math.max(1, periods); period++) {
            int when = period;
            int[] links = chosen.get(chosen.size() == 1 ? 0 : period).links();
            try {
                (guarded ? new DiagnosticCollector() : findings)
                        .each(() -> Arrays.stream(links).iterator(), (Integer link) -> {
                            Uncertain value = column.at(link, when).value();
                            ends.accept(value.low());
                            ends.accept(value.high());
                        });
            } catch (ModelException fault) {
                if (!guarded) {
                    throw fault;
                }
                sound = false;
            }
        }
        Uncertain range = ends.getCount() == 0 ? Uncertain.ZERO : Uncertain.interval(ends.getMin(), ends.getMax());
        TableColumn.Datum unlinked = TableColumn.Datum.of(Uncertain.of(range.low()));
        return new ColumnCells(
                column.name(),
                column.isText() ? Cells.Kind.TEXTS : Cells.Kind.VALUES,
                pairs.and(Extent.ofPeriods(periods)),
                (from, to, period) -> {
                    int link = link(from, to, period);
                    return link == NONE ? unlinked : column.at(link, period);
                },
                sound ? range : null,
                column::texts,
                findings);
    }

    /** A column as the values of a route's pairs. Kilometres must be plain, not negative and the same in all periods. */
    PairTable values(TableColumn column, boolean kilometres, DiagnosticCollector findings) {
        Formula formula = cells(column, false, findings).values();
        for (Index index : kilometres ? chosen : List.<Index>of()) {
            findings.each(() -> Arrays.stream(index.links()).iterator(), (Integer link) -> {
                Uncertain value = column.at(link, 0).value();
                if (!PairTable.isDistance(value)) {
                    throw PairTable.notADistance("", value, "leave the row out with 'where'", column.origin(link, 0));
                }
            });
        }
        return new PairTable() {
            @Override
            public boolean joins(int from, int to, int period) {
                return LinkedPairs.this.joins(from, to, period);
            }

            @Override
            public double between(int from, int to) {
                for (int period = 0; period < chosen.size(); period++) {
                    int link = link(from, to, period);
                    if (link != NONE) {
                        return column.at(link, period).value().low();
                    }
                }
                return Double.NaN;
            }

            @Override
            public Formula formula() {
                return formula;
            }
        };
    }

    private int chooseFrom(int first, int period, Formula condition, List<TableColumn> kinds) {
        int found = NONE;
        for (int at = first; at < candidates.length && isOnePair(first, at); at++) {
            boolean reversed = candidates[at] % 2 == 1;
            if (reversed && ((found != NONE && candidates[found] % 2 == 0) || isListed(first, at, period, kinds))) {
                continue;
            }
            if (Conditions.holds(condition.at(at, at, period))) {
                if (found != NONE) {
                    if (shapeFault == null) {
                        shapeFault =
                                rows.shapeFault(link(found), link(at)).stream().toList();
                    }
                    if (!shapeFault.isEmpty()) {
                        throw new ModelException(shapeFault.get(0));
                    }
                    throw new ModelException(
                            DiagnosticCodes.DUPLICATE_NAME,
                            "The pair " + candidates().origins().get(at).name() + " already has a link, in row "
                                    + rows.origin(link(found)).line()
                                    + ". Choose one of them with 'where', as in along Roads where mode = rail, or declare the columns 'summed' or 'per period'.",
                            rows.origin(link(at)));
                }
                found = at;
            }
        }
        return found == NONE ? NONE : link(found);
    }

    /** Whether the pair of a reversed link has one of that kind in its own direction. */
    private boolean isListed(int first, int reversed, int period, List<TableColumn> kinds) {
        return IntStream.range(first, reversed)
                .takeWhile(at -> candidates[at] % 2 == 0)
                .anyMatch(at -> kinds.stream()
                        .allMatch(kind -> kind.at(link(at), period).equals(kind.at(link(reversed), period))));
    }

    private boolean isOnePair(int one, int other) {
        return from(one) == from(other) && to(one) == to(other);
    }

    /** By origin and destination; within a pair, as listed and then in reverse. Each pass keeps the order of the last. */
    private int[] byPair(int[] ways) {
        return sorted(
                sorted(
                        sorted(ways, way -> way % 2, 2),
                        this::toOf,
                        pairs.destinations().size()),
                this::fromOf,
                pairs.origins().size());
    }

    private static int[] sorted(int[] ways, IntUnaryOperator key, int keys) {
        int[] next = new int[keys + 1];
        for (int way : ways) {
            next[key.applyAsInt(way) + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        int[] sorted = new int[ways.length];
        for (int way : ways) {
            sorted[next[key.applyAsInt(way)]++] = way;
        }
        return sorted;
    }

    private int fromOf(int way) {
        return rows.from(way / 2, way % 2 == 1);
    }

    private int toOf(int way) {
        return rows.to(way / 2, way % 2 == 1);
    }
}
