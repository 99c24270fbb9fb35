package org.refluo.ui.model;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** Between the paths that models speak of and the files of the workspace. */
public final class ModelFiles {
    public static final String EXTENSION = "rfl";
    public static final String USUAL_NAME = "model." + EXTENSION;

    private ModelFiles() {}

    public static boolean isModel(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static boolean isModel(IResource resource) {
        return resource instanceof IFile
                && EXTENSION.equalsIgnoreCase(resource.getFileExtension())
                && resource.getLocation() != null;
    }

    public static boolean isTextData(IResource resource) {
        return resource instanceof IFile && isTextData(resource.getName());
    }

    public static boolean isTextData(Path file) {
        return isTextData(file.toString());
    }

    private static boolean isTextData(String name) {
        return Stream.of(".csv", ".tsv").anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    /** The file's name; with its folder's where it has the name that most models have. */
    public static String title(Path file) {
        int parts = file.getNameCount();
        return file.endsWith(USUAL_NAME) && parts > 1
                ? file.getName(parts - 2) + "/" + USUAL_NAME
                : String.valueOf(file.getFileName());
    }

    /** Absolute and normalized. The resource must be a local one. */
    public static Path path(IResource resource) {
        return resource.getLocation().toPath().toAbsolutePath().normalize();
    }

    /** The workspace's file at a path; where it has several, the one that an editor holds, else one in plain sight. */
    public static Optional<IFile> find(Path file) {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        return findAll(file).stream()
                .min(Comparator.comparing(
                                (IFile one) -> buffers.getFileBuffer(one.getFullPath(), LocationKind.IFILE) == null)
                        .thenComparing(one -> one.getProject().getName().equals(ExternalFileLinks.PROJECT)));
    }

    /** Tells the workspace, in the background, that Refluo has written or deleted a file. */
    public static void refresh(Path file) {
        Background.job("Refreshing " + file.getFileName(), monitor -> {
                    for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                        try {
                            known.refreshLocal(IResource.DEPTH_ZERO, monitor);
                        } catch (CoreException failure) {
                            Ui.log(failure);
                        }
                    }
                })
                .schedule();
    }

    static List<IFile> findAll(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::exists)
                .toList();
    }

    /** The file of an editor, in the workspace or not. */
    public static Optional<Path> of(IEditorInput input) {
        IFile file = ResourceUtil.getFile(input);
        if (file != null) {
            return file.getLocation() == null ? Optional.empty() : Optional.of(path(file));
        }
        return input instanceof IURIEditorInput located
                        && "file".equals(located.getURI().getScheme())
                ? Optional.of(Path.of(located.getURI()).normalize())
                : Optional.empty();
    }

    /** The models of the whole workspace. */
    public static List<Path> all() {
        return in(ResourcesPlugin.getWorkspace().getRoot());
    }

    /** The models in a project or folder, at any depth, but for those in hidden folders. */
    public static List<Path> in(IContainer container) {
        Set<Path> models = new TreeSet<>();
        try {
            container.accept(
                    proxy -> {
                        if (proxy.getType() == IResource.FILE && isModel(proxy.requestResource())) {
                            models.add(path(proxy.requestResource()));
                        }
                        return !proxy.getName().startsWith(".");
                    },
                    IResource.NONE);
        } catch (CoreException closedMeanwhile) {
            return List.of();
        }
        return List.copyOf(models);
    }
}
