package org.refluo.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.files.Folders;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;

/** Makes a model, beside the selected file unless the user says otherwise. */
public final class ModelWizard extends Wizard implements INewWizard {
    private @Nullable PlacePage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        Path folder = Optional.ofNullable(selected)
                .filter(resource -> resource.getLocation() != null)
                .map(ModelFiles::path)
                .or(Editors::activeFile)
                .map(path -> Files.isDirectory(path) ? path : path.resolveSibling(""))
                .orElseGet(PlacePage::usualFolder);
        page = new PlacePage(
                "Model", "A model is a text file with rankings, networks and plans.", folder, ModelWizard::obstacle);
        setWindowTitle("New Model");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        PlacePage place = Objects.requireNonNull(page);
        Path file = file(place.folder(), place.name());
        ModelTemplate starter = place.starter();
        Folders.openAfter("New Model", () -> starter.writeTo(file));
        return true;
    }

    private static Path file(Path folder, String name) {
        return folder.resolve(ModelFiles.isModel(Path.of(name)) ? name : name + "." + ModelFiles.EXTENSION);
    }

    private static Optional<String> obstacle(Path folder, String name) {
        return Optional.of(file(folder, name))
                .filter(Files::exists)
                .map(file -> file.getFileName() + " exists in that folder. Choose another name.");
    }
}
