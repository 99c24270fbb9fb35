package org.refluo.design.workbench;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.SessionCommands;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** Keeps diagrams and tables in step with what Sirius does not watch: imports, data files and the chosen run. */
final class RepresentationRefresher {
    private RepresentationRefresher() {}

    static void start() {
        Services.get(ResultStore.class)
                .addListener(() -> refreshEditors(resource ->
                        Services.get(ResultStore.class).of(resource.file()).isPresent()));
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(RepresentationRefresher::filesChanged, IResourceChangeEvent.POST_CHANGE);
    }

    private static void filesChanged(IResourceChangeEvent event) {
        Set<Path> changed = new HashSet<>();
        gather(event.getDelta(), changed);
        if (!changed.isEmpty()) {
            Ui.later(() -> reread(changed));
        }
    }

    private static void gather(IResourceDelta delta, Set<Path> changed) {
        boolean content = delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        if (content && delta.getResource() instanceof IFile file && file.getLocation() != null) {
            changed.add(ModelFiles.path(file));
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            gather(child, changed);
        }
    }

    private static void reread(Set<Path> changed) {
        try {
            List<ModelResource> readers = SiriusAccess.models().stream()
                    .filter(resource -> resource.isLoaded() && reads(resource, changed))
                    .toList();
            readers.forEach(resource ->
                    SessionCommands.execute(resource.getContents().get(0), "Read data files", resource::reread));
            refreshEditors(readers::contains);
        } catch (ReflectiveOperationException failure) {
            Ui.log(failure);
        }
    }

    private static boolean reads(ModelResource resource, Set<Path> files) {
        return resource.shown().model().dependencies().stream()
                .anyMatch(file -> files.contains(file) && !file.equals(resource.file()));
    }

    private static void refreshEditors(Predicate<ModelResource> affected) {
        try {
            for (IEditorReference reference : Ui.page().getEditorReferences()) {
                IEditorPart editor = reference.getEditor(false);
                if (editor != null
                        && SiriusAccess.subject(editor)
                                .flatMap(ModelResource::of)
                                .filter(affected)
                                .isPresent()) {
                    SiriusAccess.refresh(editor);
                }
            }
        } catch (ReflectiveOperationException failure) {
            Ui.log(failure);
        }
    }
}
