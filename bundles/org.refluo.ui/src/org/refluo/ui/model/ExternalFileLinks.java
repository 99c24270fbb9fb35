package org.refluo.ui.model;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.refluo.ui.support.Ui;

/** Only the workspace's files can have markers, so those that a model reads from elsewhere get a hidden link. */
final class ExternalFileLinks {
    static final String PROJECT = ".refluo";

    private ExternalFileLinks() {}

    static synchronized void link(Collection<Path> files) {
        for (Path file : files) {
            if (Files.isRegularFile(file) && ModelFiles.find(file).isEmpty()) {
                try {
                    link(file);
                } catch (CoreException failure) {
                    Ui.log(failure);
                }
            }
        }
    }

    private static void link(Path file) throws CoreException {
        for (IFile unnoticed : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            unnoticed.refreshLocal(IResource.DEPTH_ZERO, null);
        }
        if (ModelFiles.find(file).isEmpty()) {
            String place = UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8))
                    .toString();
            IFolder folder = ModelNature.project(PROJECT, null).getFolder(place);
            if (!folder.exists()) {
                folder.create(IResource.VIRTUAL, true, null);
            }
            folder.getFile(String.valueOf(file.getFileName())).createLink(file.toUri(), IResource.REPLACE, null);
        }
    }
}
