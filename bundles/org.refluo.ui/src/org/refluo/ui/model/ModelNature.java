package org.refluo.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.support.Background;

/** Marks a project whose models are checked even while they are closed. */
public final class ModelNature implements IProjectNature {
    private static final String ID = "org.refluo.ui.nature";
    private static final String BUILDER = "org.refluo.ui.builder";

    private @Nullable IProject project;

    public static boolean isOn(IProject project) {
        try {
            return project.isOpen() && project.hasNature(ID);
        } catch (CoreException closedMeanwhile) {
            return false;
        }
    }

    /** The project of that name, made if need be, in a folder or else in the workspace's own. */
    public static IProject project(String name, @Nullable Path folder) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProject project = workspace.getRoot().getProject(name);
        if (!project.exists()) {
            IProjectDescription description = workspace.newProjectDescription(name);
            Path root = ModelFiles.path(workspace.getRoot());
            Path place = folder == null ? behindAlias(root).resolve(name) : folder;
            if (!place.equals(root.resolve(name))) {
                description.setLocation(IPath.fromPath(place));
            }
            project.create(description, null);
        }
        project.open(null);
        addTo(project);
        return project;
    }

    /** Where a workspace's path has a {@code #}, the launcher gives the platform a folder of links into it. */
    private static Path behindAlias(Path root) throws CoreException {
        Path metadata = root.resolve(".metadata");
        try {
            return Files.isSymbolicLink(metadata) ? metadata.toRealPath().resolveSibling("") : root;
        } catch (IOException failure) {
            throw new CoreException(Status.error(Background.reason(failure), failure));
        }
    }

    private static void addTo(IProject project) throws CoreException {
        if (!isOn(project)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
    }

    private void setBuilder(boolean wanted) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
        commands.removeIf(command -> command.getBuilderName().equals(BUILDER));
        if (wanted) {
            ICommand command = description.newCommand();
            command.setBuilderName(BUILDER);
            commands.add(command);
        }
        description.setBuildSpec(commands.toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
