package org.refluo.ui.model;

import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.Change;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Services;

/** The remedies for a marker, in the editor's hover and Quick Fix list and in the Problems view. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    private record Fix(Change change) implements IMarkerResolution2 {
        @Override
        public String getLabel() {
            return change.label();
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
            ChangeApplier.applyOrExplain(change);
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Markers.model(marker).flatMap(Services.get(ValidationScheduler.class)::faulty).stream()
                .flatMap(document -> document.diagnostics().stream()
                        .filter(diagnostic -> Markers.shows(marker, diagnostic))
                        .limit(1)
                        .flatMap(diagnostic -> document.fixes(diagnostic).stream()))
                .map(Fix::new)
                .toArray(IMarkerResolution[]::new);
    }
}
