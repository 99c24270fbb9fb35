package org.refluo.dsl.ide.map;

import java.io.File;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.ide.names.FileContents;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.LocationData;
import org.refluo.dsl.lowering.CoordinateCells;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.map.PlacedLocations;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.value.Coordinates;
import org.refluo.tables.DataFile;
import org.refluo.tables.GeoJsonShape;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.TableException;

/**
 * The locations of one state of a model, and the edits that the map makes. Each changes only its own cells, in the
 * model or in a data file, and is refused unless the model then reads just what was asked for.
 */
public final class MapEdits {
    private final LoadedModel model;
    private final FileContents texts;

    private interface Edit<T> {
        T in(LocationStore store, Map<String, Coordinates> places) throws RefusedEditException;
    }

    public MapEdits(LoadedModel model, FileContents texts) {
        this.model = model;
        this.texts = texts;
    }

    /** The sets that have coordinates, those of imported files too. A subset adds no location, and is left out. */
    public List<PlacedLocations> locations() {
        return sets().flatMap(set -> model.sites(set).map(sites -> placed(set, sites)).stream())
                .toList();
    }

    /** The names of the sets with coordinates that cannot be shown, because a name or a coordinate has a fault. */
    public List<String> faultySets() {
        return sets().filter(set -> model.sites(set).isEmpty())
                .map(LocationsDeclaration::getName)
                .toList();
    }

    /** The set that each node of a network stands at, through any subset or ranking. */
    public Map<String, String> setsOfNodes(String network) {
        Map<String, String> sets = new HashMap<>();
        model.symbols().find(NetworkDeclaration.class, network).stream()
                .flatMap(found -> ModelTraversal.within(found, NodeDeclaration.class).stream())
                .forEach(node -> Optional.ofNullable(NameResolver.locationsOf(node))
                        .ifPresent(set -> sets.put(node.getName(), set.getName())));
        return sets;
    }

    /** The set whose locations a ranking orders, through any subset. */
    public Optional<String> setOfRanking(String ranking) {
        return model.symbols()
                .find(RankingDeclaration.class, ranking)
                .map(ColumnScopes::tableOf)
                .map(LocationsDeclaration::getName);
    }

    /** Where a location's row stands. */
    public Optional<Origin> originOf(String set, String location) {
        return named(set).flatMap(found -> model.originOf(found, location));
    }

    public Change move(String set, String location, Coordinates place) throws RefusedEditException {
        return edit(set, "Move " + location, (store, places) -> {
            require(places, location);
            places.put(location, place);
            return store.move(location, place);
        });
    }

    public Change remove(String set, String location) throws RefusedEditException {
        return edit(set, "Remove " + location, (store, places) -> {
            require(places, location);
            if (places.size() == 1) {
                throw new RefusedEditException(
                        location + " is the only location of " + set + ". Remove the whole set from the model.");
            }
            places.remove(location);
            return store.remove(location);
        });
    }

    public NewLocation propose(String set, Coordinates place) throws RefusedEditException {
        return read(
                set,
                (store, places) -> store.propose(
                        Collections.min(
                                        places.entrySet(),
                                        Comparator.comparingDouble(one -> place.distanceTo(one.getValue())))
                                .getKey(),
                        place));
    }

    /** @param values one for each field of the proposal, as the user typed it */
    public Change add(NewLocation proposal, String name, List<String> values) throws RefusedEditException {
        String wanted = cleaned(name, "location");
        return edit(proposal.set(), "Add " + wanted, (store, places) -> {
            require(places, proposal.template());
            if (!store.propose(proposal.template(), proposal.place()).equals(proposal)) {
                throw new RefusedEditException(proposal.set() + " has changed meanwhile. Try again.");
            }
            if (places.put(wanted, proposal.place()) != null) {
                throw new RefusedEditException(
                        proposal.set() + " has a location called " + wanted + " already. Choose another name.");
            }
            return store.add(
                    proposal, wanted, values.stream().map(String::strip).toList());
        });
    }

    /** Declares a set in the model, with its first location. */
    public Change addSet(String set, String name, Coordinates place) throws RefusedEditException {
        String wanted = cleaned(set, "set");
        if (isTaken(wanted)) {
            throw new RefusedEditException(
                    "The model has something called " + wanted + " already. Choose another name.");
        }
        String location = cleaned(name, "location");
        return declare(
                "Add " + location,
                LocationsDeclaration.class,
                "locations " + Spelling.name(wanted) + " (latitude, longitude) {\n  " + Spelling.name(location) + ": "
                        + String.join(", ", LocationStore.degrees(place)) + "\n}");
    }

    /** Declares a GeoJSON file as a layer, which is named after it. */
    public Change addLayer(Path file) throws RefusedEditException {
        try {
            GeoJsonShape.allIn(DataFile.read(file, ReadOptions.NONE));
        } catch (TableException unreadable) {
            throw new RefusedEditException(file.getFileName() + ": " + unreadable.getMessage());
        }
        String stem = Phrases.capitalised(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        String name = stem;
        for (int number = 2; isTaken(name); number++) {
            name = stem + number;
        }
        Path folder = model.file().resolveSibling("");
        Path whole = file.toAbsolutePath().normalize();
        Path path = Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole;
        return declare(
                "Add layer " + name,
                LayerDeclaration.class,
                "layer " + Spelling.name(name) + " from "
                        + Spelling.quoted(path.toString().replace(File.separatorChar, '/')));
    }

    private Change declare(String label, Class<? extends ModelElement> kind, String declaration)
            throws RefusedEditException {
        requireSyntax();
        EditSequence draft = new EditSequence(model.source());
        DeclarationEdits.add(draft, kind, declaration);
        return draft.finish(label);
    }

    private boolean isTaken(String name) {
        return model.symbols().all(Declaration.class).stream().anyMatch(other -> name.equals(other.getName()));
    }

    /** @param edit leaves in the places what the set should hold afterwards */
    private Change edit(String set, String label, Edit<List<FileChange>> edit) throws RefusedEditException {
        return read(set, (store, places) -> {
            Change change = new Change(label, edit.in(store, places));
            FileContents after = texts;
            for (FileChange file : change.files()) {
                after = after.with(file.file(), file.after());
            }
            MapEdits changed = new MapEdits(after.load(model.file()), after);
            if (!changed.places(set).equals(Optional.of(places))) {
                String cause = changed.model.diagnostics().stream()
                        .filter(fault -> fault.isError() && !hasMessage(fault.message()))
                        .map(Diagnostic::message)
                        .findFirst()
                        .orElse("Look at its 'where', its 'default' values and the files that it joins.");
                throw new RefusedEditException(
                        "Nothing was changed, as " + set + " would not hold what you asked for. " + cause);
            }
            return change;
        });
    }

    private boolean hasMessage(String message) {
        return model.diagnostics().stream().anyMatch(known -> known.message().equals(message));
    }

    private <T> T read(String set, Edit<T> edit) throws RefusedEditException {
        requireSyntax();
        Map<String, Coordinates> places = places(set)
                .orElseThrow(() -> new RefusedEditException(
                        "The locations of " + set + " cannot be read. Correct the errors in Problems first."));
        LocationsDeclaration declaration = named(set).orElseThrow();
        if (!declaration.getJudges().isEmpty()) {
            throw new RefusedEditException(
                    "The locations of " + set + " stand in the rows of its judges. Change them there, or in Forms.");
        }
        try {
            return edit.in(
                    declaration.getFiles().isEmpty()
                            ? new WrittenLocations(model, declaration)
                            : new FileLocations(model, texts, declaration),
                    places);
        } catch (ModelException faultyCell) {
            throw new RefusedEditException(
                    "First correct the data: " + faultyCell.diagnostic().message());
        }
    }

    private void requireSyntax() throws RefusedEditException {
        for (SourceFile source : model.sources()) {
            if (source.hasSyntaxErrors()) {
                throw RefusedEditException.ofSyntax(source, "work on the map");
            }
        }
    }

    private Optional<Map<String, Coordinates>> places(String set) {
        return named(set).flatMap(model::sites).map(sites -> {
            Map<String, Coordinates> places = new LinkedHashMap<>();
            sites.forEach(site -> places.put(site.name(), Objects.requireNonNull(site.coordinates())));
            return places;
        });
    }

    private Stream<LocationsDeclaration> sets() {
        return model.symbols().all(LocationsDeclaration.class).stream()
                .filter(set ->
                        set.getName() != null && CoordinateCells.declared(set).size() == 2);
    }

    private Optional<LocationsDeclaration> named(String set) {
        return sets().filter(one -> one.getName().equals(set)).findFirst();
    }

    private PlacedLocations placed(LocationsDeclaration set, List<Site> sites) {
        LocationData data = model.locations(set);
        List<PlacedLocations.Location> locations = new ArrayList<>();
        for (int row = 0; row < sites.size(); row++) {
            List<String> cells = row < data.cells().size() ? data.cells().get(row) : List.of();
            locations.add(new PlacedLocations.Location(
                    sites.get(row).name(),
                    Objects.requireNonNull(sites.get(row).coordinates()),
                    IntStream.range(0, cells.size())
                            .filter(column -> !cells.get(column).isEmpty())
                            .mapToObj(column -> data.columns().get(column) + ": " + cells.get(column))
                            .toList()));
        }
        return new PlacedLocations(set.getName(), locations);
    }

    private static void require(Map<String, Coordinates> places, String location) throws RefusedEditException {
        if (!places.containsKey(location)) {
            throw new RefusedEditException("There is no location " + location + " any more. Try again.");
        }
    }

    /** As a data file's reader would take it. */
    private static String cleaned(String name, String what) throws RefusedEditException {
        if (name.isBlank()) {
            throw new RefusedEditException("Give the " + what + " a name.");
        }
        return Normalizer.normalize(name.strip().replaceAll("\\s+", " "), Normalizer.Form.NFC);
    }
}
