package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Site;

/** The origin and the destination that some rows of a data file name. Each name is kept once. */
final class PairKeys {
    private final DataRows file;
    private final int originColumn;
    private final int[] rows;
    private final int[] origins;
    private final int[] destinations;
    private final List<String> places = new ArrayList<>();

    PairKeys(DataRows file, int[] rows) {
        this.file = file;
        this.rows = rows;
        List<Integer> columns = file.pairColumns();
        originColumn = columns.get(0);
        int destinationColumn = columns.get(1);
        origins = new int[rows.length];
        destinations = new int[rows.length];
        Map<String, Integer> numbers = new HashMap<>();
        Function<String, Integer> add = name -> {
            places.add(name);
            return places.size() - 1;
        };
        for (int index = 0; index < rows.length; index++) {
            origins[index] =
                    numbers.computeIfAbsent(file.text(rows[index], originColumn).text(), add);
            destinations[index] = numbers.computeIfAbsent(
                    file.text(rows[index], destinationColumn).text(), add);
        }
    }

    int size() {
        return rows.length;
    }

    String origin(int index) {
        return places.get(origins[index]);
    }

    String destination(int index) {
        return places.get(destinations[index]);
    }

    String name(int index) {
        return origin(index) + " -> " + destination(index);
    }

    Origin position(int index) {
        return file.origin(file.text(rows[index], originColumn));
    }

    /** The rows as links between the sites of two nodes. */
    LinkRows between(
            List<Site> from,
            List<Site> to,
            BiFunction<String, Horizon, TableColumn> columns,
            DiagnosticCollector findings) {
        int[] fromSites = sitesOf(from);
        int[] toSites = sitesOf(to);
        Lookalikes sites = new Lookalikes(
                Stream.concat(from.stream(), to.stream()).map(Site::name).toList());
        for (int place = 0; place < places.size(); place++) {
            if (fromSites[place] < 0 && toSites[place] < 0) {
                int ignored = place;
                sites.warnOfIgnored(places.get(place), () -> firstCell(ignored), findings);
            }
        }
        return new LinkRows() {
            @Override
            public int size() {
                return rows.length;
            }

            @Override
            public int from(int link, boolean reversed) {
                return fromSites[(reversed ? destinations : origins)[link]];
            }

            @Override
            public int to(int link, boolean reversed) {
                return toSites[(reversed ? origins : destinations)[link]];
            }

            @Override
            public TableColumn column(String name, Horizon horizon) {
                return columns.apply(name, horizon);
            }

            @Override
            public Origin origin(int link) {
                return position(link);
            }

            @Override
            public Optional<Diagnostic> shapeFault(int link, int other) {
                return ShapeFaults.ofRepeatedPair(file, rows[link], rows[other]);
            }
        };
    }

    private Origin firstCell(int place) {
        int index = IntStream.range(0, rows.length)
                .filter(at -> origins[at] == place || destinations[at] == place)
                .findFirst()
                .orElseThrow();
        return file.origin(file.text(rows[index], file.pairColumns().get(origins[index] == place ? 0 : 1)));
    }

    /** For each place, its site or -1. */
    private int[] sitesOf(List<Site> sites) {
        LooseNames<Integer> names =
                LooseNames.indicesOf(sites.stream().map(Site::name).toList());
        Set<String> spelt = new HashSet<>(places);
        return places.stream()
                .mapToInt(place -> names.find(place)
                        // A site that the file spells exactly is not also another, similar place.
                        .filter(site -> sites.get(site).name().equals(place)
                                || !spelt.contains(sites.get(site).name()))
                        .orElse(-1))
                .toArray();
    }
}
