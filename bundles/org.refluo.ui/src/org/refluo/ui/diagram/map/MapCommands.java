package org.refluo.ui.diagram.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.refluo.diagram.map.SiteMap;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.map.MapEdits;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.optimization.gazetteer.Town;
import org.refluo.optimization.map.PlacedLocations;
import org.refluo.optimization.value.Coordinates;
import org.refluo.ui.form.EditQueue;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.support.Background;

/** The edits that are made on the map. Each is worked out in the background, and leaves its files unsaved. */
final class MapCommands {
    /** In kilometres. A new location that is so near to a town is offered its name. */
    private static final double NEAR_TOWN = 3;

    private final Control owner;
    private final Supplier<MapSubject> subject;
    private final MapHistory history;
    private final Consumer<String> tell;
    private final EditQueue<Optional<Document>> queue;
    private String lastSet = "";

    /** Works an edit out. */
    interface Edit {
        Change make(MapEdits edits) throws RefusedEditException;
    }

    MapCommands(Control owner, Supplier<MapSubject> subject, MapHistory history, Consumer<String> tell) {
        this.owner = owner;
        this.subject = subject;
        this.history = history;
        this.tell = tell;
        queue = new EditQueue<>(owner, this::text);
    }

    boolean canEdit() {
        return Optional.ofNullable(subject.get().model()).flatMap(OpenModel::of).isPresent();
    }

    void move(SiteMap.Site location, Coordinates place, Runnable refused) {
        make(edits -> edits.move(location.owner(), location.name(), place), () -> {}, reason -> {
            refused.run();
            tell.accept(reason);
        });
    }

    void remove(SiteMap.Site location) {
        make(edits -> edits.remove(location.owner(), location.name()), () -> {}, tell);
    }

    void reveal(SiteMap.Site location) {
        text().ifPresent(text -> Background.then(
                "Go to Row",
                () -> text.map().originOf(location.owner(), location.name()),
                row -> row.ifPresent(Editors::reveal)));
    }

    void addLayer(Path file) {
        make(edits -> edits.addLayer(file), () -> {}, tell);
    }

    void chooseLayer() {
        FileDialog dialog = new FileDialog(owner.getShell(), SWT.OPEN);
        dialog.setText("Add Layer");
        dialog.setFilterNames("GeoJSON", "All files");
        dialog.setFilterExtensions("*.geojson;*.json", "*");
        dialog.setFilterPath(
                String.valueOf(Objects.requireNonNull(subject.get().model()).resolveSibling("")));
        dialog.openDialog().map(Path::of).ifPresent(this::addLayer);
    }

    /** Asks for the name and the values of a new location, and tells when the dialog has closed. */
    void add(Coordinates place, Runnable closed) {
        record Proposals(List<LocationDialog.Choice> sets, String name) {}
        List<String> sets =
                subject.get().locations().stream().map(PlacedLocations::name).toList();
        text().ifPresentOrElse(
                        text -> Background.then(
                                "Add Location",
                                () -> new Proposals(
                                        sets.stream()
                                                .map(set -> choice(text.map(), set, place))
                                                .toList(),
                                        townAt(place)),
                                proposals -> {
                                    if (!owner.isDisposed()) {
                                        LocationDialog dialog =
                                                new LocationDialog(owner.getShell(), this, place, proposals.sets());
                                        lastSet = dialog.ask(lastSet, proposals.name());
                                        closed.run();
                                    }
                                }),
                        closed);
    }

    void make(Edit edit, Runnable done, Consumer<String> refused) {
        AtomicReference<Change> made = new AtomicReference<>(new Change("", List.of()));
        queue.add(
                text -> {
                    Change change = edit.make(text.orElseThrow(() -> new RefusedEditException("Open the model first."))
                            .map());
                    made.set(change);
                    return change;
                },
                () -> {
                    Change change = Objects.requireNonNull(made.get());
                    history.record(change);
                    List<String> files = change.files().stream()
                            .map(file -> String.valueOf(file.file().getFileName()))
                            .toList();
                    tell.accept(
                            files.isEmpty()
                                    ? ""
                                    : change.label() + ": changed in " + Phrases.and(files) + ", and not yet saved.");
                    done.run();
                },
                refused);
    }

    /** Read afresh, since the check of a model follows an edit of its data only after a pause. */
    private Optional<Document> text() {
        return Optional.ofNullable(subject.get().model())
                .filter(model -> canEdit())
                .map(ValidationScheduler::read);
    }

    private static LocationDialog.Choice choice(MapEdits edits, String set, Coordinates place) {
        try {
            return new LocationDialog.Choice(set, edits.propose(set, place), "");
        } catch (RefusedEditException refusal) {
            return new LocationDialog.Choice(set, null, refusal.reason());
        }
    }

    private static String townAt(Coordinates place) {
        double north = place.latitude();
        double east = place.longitude();
        return Gazetteer.bundled().largestIn(north - 0.05, east - 0.1, north + 0.05, east + 0.1, 50).stream()
                .filter(town -> town.coordinates().distanceTo(place) <= NEAR_TOWN)
                .map(Town::name)
                .findFirst()
                .orElse("");
    }
}
