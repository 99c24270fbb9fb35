package org.refluo.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.refluo.ui.files.Folders;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.ModelNature;

/** Makes a folder with a first model in it. */
public final class ProjectWizard extends Wizard implements INewWizard {
    private final PlacePage page = new PlacePage(
            "Project",
            "A project is a folder for models and their data.",
            PlacePage.usualFolder(),
            ProjectWizard::obstacle);

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Project");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        String name = page.name();
        Path folder = page.folder().resolve(name);
        ModelTemplate starter = page.starter();
        Folders.openAfter("New Project", () -> {
            ModelNature.project(name, folder);
            return starter.writeTo(folder.resolve(ModelFiles.USUAL_NAME));
        });
        return true;
    }

    private static Optional<String> obstacle(Path folder, String name) {
        if (Files.exists(folder.resolve(name))) {
            return Optional.of(name + " exists in that folder. Choose another name, or use File > Open Folder.");
        }
        return Folders.isFree(name)
                ? Optional.empty()
                : Optional.of("The name " + name + " is in use. Choose another.");
    }
}
