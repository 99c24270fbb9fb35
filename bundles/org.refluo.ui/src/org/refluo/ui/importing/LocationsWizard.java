package org.refluo.ui.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.importing.ImportDraft;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.ui.files.Folders;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Ui;

/** Adds a spreadsheet to a model as a table, and perhaps a first study of it, in one step that the model's editor can undo. */
public final class LocationsWizard extends Wizard implements IImportWizard {
    private @Nullable LocationsPage page;
    private final StudyPage study =
            new StudyPage(() -> Objects.requireNonNull(page).draft());

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        Optional<Path> selected = Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
                .filter(file -> file.getLocation() != null)
                .map(ModelFiles::path);
        Optional<Path> spreadsheet = selected.filter(file -> !ModelFiles.isModel(file));
        Optional<Path> model = selected.filter(ModelFiles::isModel)
                .or(() -> Optional.ofNullable(Ui.page().getActiveEditor())
                        .flatMap(editor -> ModelFiles.of(editor.getEditorInput()))
                        .filter(ModelFiles::isModel))
                .or(() -> spreadsheet.map(file -> file.resolveSibling("model." + ModelFiles.EXTENSION)));
        page = new LocationsPage(
                spreadsheet.map(Path::toString).orElse(""),
                model.map(Path::toString).orElse(""));
        setWindowTitle("Import a Spreadsheet");
        addPage(page);
        addPage(study);
    }

    /** On the first page it adds only the table. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage().isPageComplete();
    }

    @Override
    public boolean performFinish() {
        LocationsPage first = Objects.requireNonNull(page);
        WizardPage form = getContainer().getCurrentPage() == study ? study : first;
        ImportDraft.Imported imported = first.draft().result().orElseThrow();
        FileChange change = form == study ? study.change().orElseThrow() : imported.change();
        boolean isNew = !Files.exists(change.file());
        List<FileChange> files = new ArrayList<>(imported.newFiles());
        files.addAll(isNew ? List.of() : List.of(change));
        try {
            ChangeApplier.apply(new Change(getWindowTitle(), files));
        } catch (RefusedEditException refusal) {
            form.setErrorMessage(refusal.reason());
            return false;
        }
        if (isNew) {
            Folders.openAfter(
                    getWindowTitle(),
                    () -> Files.writeString(change.file(), change.after(), StandardOpenOption.CREATE_NEW));
            return true;
        }
        TextEdit added = change.edits().get(0);
        Editors.open(change.file())
                .ifPresent(editor -> editor.selectAndReveal(
                        added.offset(), added.replacement().length()));
        return true;
    }
}
