package org.refluo.dsl.ide.places;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.ide.names.FileContents;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.optimization.gazetteer.TownLookup;
import org.refluo.optimization.gazetteer.TownMatch;
import org.refluo.optimization.value.Coordinates;

/** The locations of one set that have no coordinates, the towns that they may be, and the edit that places them. */
public final class MissingCoordinates {
    /** What the grid editor and the wizard leave in a model's cell that has no value yet. */
    public static final String PLACEHOLDER = "missing";

    private static final Set<String> CODES = Set.of(
            DiagnosticCodes.NO_COORDINATES,
            DiagnosticCodes.MISSING_CELL,
            DiagnosticCodes.UNKNOWN_NAME,
            DiagnosticCodes.DATA_FILE);

    private final String set;
    private final CoordinateTable table;
    private final Map<Origin, String> byOrigin = new HashMap<>();
    private @Nullable TownLookup lookup;

    private MissingCoordinates(String set, CoordinateTable table) {
        this.set = set;
        this.table = table;
        table.unplaced().forEach((name, origins) -> origins.forEach(origin -> byOrigin.put(origin, name)));
    }

    /** Empty for a subset, and where coordinates cannot be filled in, as when they are computed. */
    public static Optional<MissingCoordinates> of(LoadedModel model, FileContents texts, LocationsDeclaration set) {
        Optional<CoordinateTable> table;
        if (set.isSubset()
                || !set.getJudges().isEmpty()
                || model.sources().stream().anyMatch(SourceFile::hasSyntaxErrors)) {
            table = Optional.empty();
        } else if (set.getFiles().isEmpty()) {
            table = WrittenCoordinates.of(set);
        } else {
            table = model.coordinateCells(set)
                    .map(cells -> new FileCoordinates(set, cells, DelimitedCoordinates.of(cells, texts)));
        }
        return table.map(found -> new MissingCoordinates(set.getName(), found));
    }

    /** For a set whose files are to stay as they are, so that its coordinates go into a new one. */
    public static Optional<MissingCoordinates> besideItsFiles(LoadedModel model, LocationsDeclaration set) {
        return model.coordinateCells(set)
                .map(cells -> new MissingCoordinates(set.getName(), new FileCoordinates(set, cells, Optional.empty())));
    }

    /** The name of the location set. */
    public String set() {
        return set;
    }

    /** Of the locations without coordinates. */
    public List<String> names() {
        return List.copyOf(table.unplaced().keySet());
    }

    /** Whether the coordinates have their cells already, so that one location can be filled in alone. */
    public boolean hasColumns() {
        return table.hasColumns();
    }

    /** Whether a diagnostic is of a kind that missing coordinates cause. */
    public static boolean mayExplain(Diagnostic fault) {
        return CODES.contains(fault.code());
    }

    /** Whether these coordinates are what a diagnostic misses. */
    public boolean explain(Diagnostic fault) {
        return fault.code().equals(DiagnosticCodes.NO_COORDINATES)
                ? fault.hints().contains(set)
                : byOrigin.containsKey(fault.origin())
                        || (fault.isError() && table.columnOrigins().contains(fault.origin()));
    }

    /** The one location that a diagnostic is about. */
    public Optional<String> locationOf(Diagnostic fault) {
        return Optional.ofNullable(byOrigin.get(fault.origin()));
    }

    /** One for each of the {@link #names}. The first look-up of a program reads the gazetteer. */
    public List<TownMatch> matches() {
        return lookup().matches();
    }

    /** The towns that a location could be under another name. */
    public List<TownMatch.Candidate> search(String location, String name) {
        return lookup().search(location, name);
    }

    /** Also adds the columns where they are missing. */
    public Change fill(String label, Map<String, Coordinates> chosen) {
        Map<String, Coordinates> wanted = new LinkedHashMap<>(chosen);
        wanted.keySet().retainAll(table.unplaced().keySet());
        return new Change(label, table.fill(wanted));
    }

    private synchronized TownLookup lookup() {
        if (lookup == null) {
            lookup = new TownLookup(Gazetteer.bundled(), names(), table.placed());
        }
        return lookup;
    }
}
