package org.refluo.design.resource;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Makes the resources of {@code .rfl} files. */
public final class ModelResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new ModelResource(uri, uri.isPlatformResource() ? new BufferedEditorText(locate(uri)) : null);
    }

    /** Where the file lies, which is where its imports and data files are looked for. */
    public static Path locate(URI uri) {
        if (uri.isPlatformResource()) {
            IFile file = ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(IPath.fromPortableString(uri.toPlatformString(true)));
            IPath location = file.getLocation();
            return (location == null ? file.getFullPath() : location)
                    .toPath()
                    .toAbsolutePath()
                    .normalize();
        }
        return Path.of(uri.isFile() ? uri.toFileString() : URI.decode(uri.lastSegment()))
                .toAbsolutePath()
                .normalize();
    }
}
