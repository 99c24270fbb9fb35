package org.refluo.ui.model;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.refluo.ui.support.Services;

/**
 * Finds the models that are new or changed, and those that read a changed file. It leaves the checking to a job of
 * its own, because a builder holds up every save while it runs.
 */
public final class ModelBuilder extends IncrementalProjectBuilder {
    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<Path> models = new LinkedHashSet<>();
        if (delta == null) {
            models.addAll(ModelFiles.in(getProject()));
        } else {
            delta.accept(change -> {
                IResource resource = change.getResource();
                if (resource instanceof IFile && resource.getLocation() != null) {
                    if (ModelFiles.isModel(resource)) {
                        models.add(ModelFiles.path(resource));
                    }
                    models.addAll(Services.get(ValidationScheduler.class).readers(ModelFiles.path(resource)));
                }
                return !resource.getName().startsWith(".");
            });
        }
        Services.get(ValidationScheduler.class).request(models);
        return new IProject[0];
    }
}
