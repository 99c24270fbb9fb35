package org.refluo.ui.files;

import java.util.Objects;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Icons;

/** Names and icons of files, with the worst of their markers in a corner. */
final class FileLabels extends ColumnLabelProvider {
    private final LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources());

    @Override
    public String getText(Object row) {
        return ((IResource) row).getName();
    }

    @Override
    public String getToolTipText(Object row) {
        return Objects.toString(((IResource) row).getLocation(), "");
    }

    @Override
    public Image getImage(Object row) {
        IResource resource = (IResource) row;
        Image plain = plain(resource);
        int severity = severity(resource);
        if (severity < IMarker.SEVERITY_WARNING) {
            return plain;
        }
        ImageDescriptor corner = PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(
                        severity == IMarker.SEVERITY_ERROR
                                ? ISharedImages.IMG_DEC_FIELD_ERROR
                                : ISharedImages.IMG_DEC_FIELD_WARNING);
        return images.get(new DecorationOverlayIcon(plain, corner, IDecoration.BOTTOM_LEFT));
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }

    private static Image plain(IResource resource) {
        if (resource instanceof IContainer) {
            return Icons.image("folder");
        } else if (ModelFiles.isModel(resource)) {
            return Icons.image("model");
        } else if (ModelFiles.isTextData(resource) || resource.getName().matches("(?i).*\\.(?:xlsx|ods|geojson)")) {
            return Icons.image("data");
        }
        return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJ_FILE);
    }

    private static int severity(IResource resource) {
        try {
            return resource.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE);
        } catch (CoreException goneMeanwhile) {
            return IMarker.SEVERITY_INFO;
        }
    }
}
