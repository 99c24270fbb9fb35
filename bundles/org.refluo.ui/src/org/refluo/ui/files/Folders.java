package org.refluo.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.ModelNature;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/**
 * Brings folders into the workspace without writing into them, so that they may be read-only or under version control:
 * each is a link in one project, which the Models view does not show. The methods that change it belong in a job.
 */
public final class Folders {
    private static final String LINKS = "Folders";

    /** A model that lies among more files than this, as in a home folder, is opened without them. */
    private static final int CROWD = 5000;

    private Folders() {}

    /** Opens a model or a folder where it is, and shows it. Call it on the UI thread. */
    public static void open(Path path) {
        openAfter("Open", () -> path);
    }

    /** Opens what some work in the background has made. */
    public static void openAfter(String title, Background.Work<Path> work) {
        Background.then(
                title,
                () -> {
                    IResource resource = add(work.get().toAbsolutePath().normalize());
                    return resource instanceof IContainer folder
                            ? mainModel(folder).orElse(resource)
                            : resource;
                },
                resource -> {
                    ModelsView.reveal(resource);
                    if (ModelFiles.isModel(resource) || ModelFiles.isTextData(resource)) {
                        Editors.show(ModelFiles.path(resource));
                    }
                });
    }

    /** What the user has opened or made: projects, and the links in the place of their project. */
    static List<IResource> roots() {
        return members(ResourcesPlugin.getWorkspace().getRoot()).stream()
                .flatMap(project -> holdsLinks(project) ? members(project).stream() : Stream.of(project))
                .toList();
    }

    static boolean isRoot(IResource resource) {
        return resource instanceof IProject || holdsLinks(resource.getParent());
    }

    /** Without hidden files. */
    static List<IResource> members(IResource resource) {
        try {
            return resource instanceof IContainer folder && folder.isAccessible()
                    ? Stream.of(folder.members())
                            .filter(member -> !member.getName().startsWith("."))
                            .toList()
                    : List.of();
        } catch (CoreException closedMeanwhile) {
            return List.of();
        }
    }

    /** Takes a root out of the workspace, and leaves its files where they are. */
    static IResource close(IResource root) throws CoreException {
        root.delete(IResource.FORCE | IResource.NEVER_DELETE_PROJECT_CONTENT, null);
        return root;
    }

    /** Notices what other programs have done to the files. */
    public static void refresh() {
        Background.job("Refreshing", monitor -> {
                    for (IProject project :
                            ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                        try {
                            if (ModelNature.isOn(project)) {
                                project.refreshLocal(IResource.DEPTH_INFINITE, null);
                            }
                        } catch (CoreException failure) {
                            Ui.log(failure);
                        }
                    }
                    Services.get(ValidationScheduler.class).lookForChanges();
                })
                .schedule();
    }

    public static boolean isFree(String projectName) {
        return !projectName.equals(LINKS)
                && !ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject(projectName)
                        .exists();
    }

    private static synchronized IResource add(Path path) throws CoreException, IOException {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        Optional<IResource> known = find(path);
        if (known.isPresent()) {
            return known.get();
        }
        Path folder = Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
        link(folder.equals(path) || !isCrowded(folder) ? folder : path);
        return find(path).orElseThrow(() -> new NoSuchFileException(path.toString()));
    }

    private static Optional<IResource> find(Path path) throws CoreException {
        for (IResource root : roots()) {
            if (root.isAccessible() && root.getLocation() != null && path.startsWith(ModelFiles.path(root))) {
                root.refreshLocal(IResource.DEPTH_INFINITE, null);
                IPath rest = IPath.fromPath(ModelFiles.path(root).relativize(path));
                IResource found = root instanceof IContainer folder ? folder.findMember(rest) : root;
                if (found != null) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.empty();
    }

    private static void link(Path path) throws CoreException {
        IProject project = ModelNature.project(LINKS, null);
        String wanted = Objects.toString(path.getFileName(), "root").replaceFirst("^\\.+", "");
        String name = wanted;
        for (int number = 2; project.findMember(name) != null; number++) {
            name = Files.isDirectory(path) ? wanted + " (" + number + ")" : "(" + number + ") " + wanted;
        }
        if (Files.isDirectory(path)) {
            project.getFolder(name).createLink(path.toUri(), IResource.NONE, null);
        } else {
            project.getFile(name).createLink(path.toUri(), IResource.NONE, null);
        }
    }

    private static boolean isCrowded(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.skip(CROWD).findAny().isPresent();
        } catch (IOException | UncheckedIOException partlyUnreadable) {
            return true;
        }
    }

    /** Its {@code model.rfl}, or else its only model. */
    private static Optional<IResource> mainModel(IContainer folder) {
        List<IResource> models =
                members(folder).stream().filter(ModelFiles::isModel).toList();
        return models.stream()
                .filter(model -> models.size() == 1 || model.getName().equals(ModelFiles.USUAL_NAME))
                .findFirst();
    }

    private static boolean holdsLinks(@Nullable IResource resource) {
        return resource instanceof IProject && resource.getName().equals(LINKS);
    }
}
