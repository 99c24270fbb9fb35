package org.refluo.dsl.lowering;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.RoadShapes;
import org.refluo.optimization.network.RoadWay;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.value.Uncertain;

/** The ways by road between two lists of sites, as links with the columns {@code distance} and {@code hours}. */
final class RoadLinks implements LinkRows {
    static final String HOURS = BuiltIn.HOURS.word();

    /** In km/h. No lorry is faster, so an estimate drops no pair that a limit on the hours would keep. */
    private static final double TOP_SPEED = 95;

    private final List<Site> from;
    private final List<Site> to;
    private final @Nullable RoadShapes shapes;
    private final List<Diagnostic> faults;
    private final Origin origin;

    /** Of each pair that has a way, its origin times the number of destinations, plus its destination. */
    private final int[] pairs;

    private final TableColumn distances;
    private final TableColumn times;

    /** The matrices have NaN where there is no way. */
    RoadLinks(
            List<Site> from,
            List<Site> to,
            double[][] kilometres,
            double[][] hours,
            @Nullable RoadShapes shapes,
            List<Diagnostic> faults,
            Origin origin) {
        this.from = from;
        this.to = to;
        this.shapes = shapes;
        this.faults = faults;
        this.origin = origin;
        int width = to.size();
        int[] joined = IntStream.range(0, from.size() * width)
                .filter(pair -> !Double.isNaN(kilometres[pair / width][pair % width]))
                .toArray();
        pairs = joined;
        distances = column(
                BuiltIn.DISTANCE.word(),
                joined.length,
                origin,
                link -> kilometres[joined[link] / width][joined[link] % width]);
        times = column(HOURS, joined.length, origin, link -> hours[joined[link] / width][joined[link] % width]);
    }

    /** Stands in for the roads while a model is being typed. */
    static RoadLinks straight(List<Site> from, List<Site> to, Origin origin) {
        Route.Distances direct = Route.Distances.greatCircle(from, to);
        double[][] kilometres = new double[from.size()][to.size()];
        double[][] hours = new double[from.size()][to.size()];
        for (int start = 0; start < from.size(); start++) {
            int row = start;
            Arrays.setAll(kilometres[row], end -> direct.between(row, end));
            Arrays.setAll(hours[row], end -> kilometres[row][end] / TOP_SPEED);
        }
        return new RoadLinks(from, to, kilometres, hours, null, List.of(), origin);
    }

    @Nullable
    RoadShapes shapes() {
        return shapes;
    }

    /** About the sites that lie away from the roads. */
    List<Diagnostic> faults() {
        return faults;
    }

    List<RoadWay> ways() {
        return IntStream.range(0, size())
                .mapToObj(link -> new RoadWay(
                        from.get(from(link, false)),
                        to.get(to(link, false)),
                        distances.at(link, 0).value().low(),
                        times.at(link, 0).value().low()))
                .toList();
    }

    @Override
    public int size() {
        return pairs.length;
    }

    /** Each direction has its own way, so none is taken in reverse. */
    @Override
    public int from(int link, boolean reversed) {
        return reversed ? LinkedPairs.NONE : pairs[link] / to.size();
    }

    @Override
    public int to(int link, boolean reversed) {
        return reversed ? LinkedPairs.NONE : pairs[link] % to.size();
    }

    @Override
    public TableColumn column(String name, Horizon horizon) {
        return name.equals(times.name()) ? times : distances;
    }

    @Override
    public Origin origin(int link) {
        return origin;
    }

    private static TableColumn column(String name, int links, Origin origin, IntToDoubleFunction values) {
        return new TableColumn(name, false, links, 0, new TableColumn.Source() {
            @Override
            public TableColumn.Datum read(int row, int period) {
                return TableColumn.Datum.of(Uncertain.of(values.applyAsDouble(row)));
            }

            @Override
            public Origin origin(int row, int period) {
                return origin;
            }
        });
    }
}
