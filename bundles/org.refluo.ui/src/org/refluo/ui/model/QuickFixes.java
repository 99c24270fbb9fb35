package org.refluo.ui.model;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.places.MissingCoordinates;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** The remedies for a marker, in the editor's hover and Quick Fix list and in the Problems view. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    /** The dialog lists all the towns of a name, and so many would crowd the problems out of their view. */
    private static final int MOST_WITH_DIALOG = 4;

    private static final AtomicBoolean GAZETTEER_WANTED = new AtomicBoolean();

    private record Fix(String label, Runnable work) implements IMarkerResolution2 {
        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public @Nullable String getDescription() {
            return null;
        }

        @Override
        public Image getImage() {
            return Icons.image("fix");
        }

        @Override
        public void run(IMarker marker) {
            work.run();
        }
    }

    /** Asks without making the fixes for missing coordinates, since those read the gazetteer. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        boolean unplaced = answers(marker, QuickFixes::lookUp).findAny().isPresent();
        if (unplaced && !GAZETTEER_WANTED.getAndSet(true)) {
            Background.job("Reading the gazetteer", monitor -> Gazetteer.prepare())
                    .schedule();
        }
        return unplaced || getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        List<Fix> dialog = answers(marker, QuickFixes::lookUp).toList();
        return Stream.concat(
                        dialog.stream(),
                        answers(
                                marker,
                                (document, diagnostic) -> document.fixes(diagnostic).stream()
                                        .map(change ->
                                                new Fix(change.label(), () -> ChangeApplier.applyOrExplain(change)))))
                .limit(dialog.isEmpty() ? Long.MAX_VALUE : MOST_WITH_DIALOG)
                .toArray(IMarkerResolution[]::new);
    }

    private static Stream<Fix> answers(IMarker marker, BiFunction<Document, Diagnostic, Stream<Fix>> fixes) {
        return Markers.model(marker).flatMap(Services.get(ValidationScheduler.class)::faulty).stream()
                .flatMap(document -> document.diagnostics().stream()
                        .filter(diagnostic -> Markers.shows(marker, diagnostic))
                        .limit(1)
                        .flatMap(diagnostic -> fixes.apply(document, diagnostic)));
    }

    private static Stream<Fix> lookUp(Document document, Diagnostic diagnostic) {
        return document
                .missingCoordinates(diagnostic)
                .filter(missing -> !missing.names().isEmpty())
                .stream()
                .map(missing -> new Fix("Look up the places of " + missing.set() + " by name…", () -> choose(missing)));
    }

    private static void choose(MissingCoordinates missing) {
        TownDialog.choose(
                Ui.shell(),
                () -> missing,
                Map.of(),
                places -> ChangeApplier.applyOrExplain(missing.fill(TownDialog.TITLE, places)));
    }
}
