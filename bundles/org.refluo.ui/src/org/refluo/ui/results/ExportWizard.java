package org.refluo.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.files.ReportFolder;
import org.refluo.ui.files.Folders;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.RecentFolders;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.WizardForm;

/** Writes what {@code refluo run --out} writes, for the results that are shown. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private static final String TITLE = "Export Results";

    private final ResultStore results = Services.get(ResultStore.class);
    private final @Nullable ModelResult result =
            results.current().map(ResultSelection::result).orElse(null);
    private Path folder = Path.of("");
    private boolean show = true;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle(TITLE);
        addPage(new Page());
    }

    @Override
    public boolean performFinish() {
        ModelResult written = Objects.requireNonNull(result);
        Path target = folder;
        RecentFolders.remember(written.file().toString(), target.toString());
        Background.then(TITLE, () -> ReportFolder.write(written, target), report -> {
            Folders.refresh();
            if (show) {
                Editors.launch(report);
            }
        });
        return true;
    }

    private final class Page extends WizardPage {
        Page() {
            super("export", "Report and Tables", Icons.descriptor("banner"));
            setDescription("Writes an HTML report, an XLSX workbook, CSV tables and JSON.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = WizardForm.create(parent);
            setControl(area);
            if (result == null) {
                setMessage(
                        results.activeModel()
                                .map(model -> ModelFiles.title(model) + " has no results yet. Run it first.")
                                .orElse("There are no results yet. Run a model first."),
                        INFORMATION);
                setPageComplete(false);
                return;
            }
            Path model = result.file();
            setTitle("Results of "
                    + Phrases.and(ResultSelection.in(result).stream()
                            .map(ResultSelection::name)
                            .distinct()
                            .toList()));
            String name = model.endsWith(ModelFiles.USUAL_NAME)
                    ? "results"
                    : String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "") + "-results";
            Path start = RecentFolders.of(model.toString()).map(Path::of).orElse(model.resolveSibling(name));
            WizardForm.folder(area, "&Folder:", start.toString(), this::check);
            Button open = new Button(area, SWT.CHECK);
            open.setText("&Open the report in a browser");
            open.setSelection(show);
            open.addListener(SWT.Selection, event -> show = open.getSelection());
            GridDataFactory.swtDefaults().span(3, 1).applyTo(open);
            check(start.toString());
        }

        private void check(String typed) {
            Optional<String> fault = WizardForm.faultOfFolder(typed);
            setErrorMessage(fault.orElse(null));
            setPageComplete(fault.isEmpty());
            if (fault.isEmpty()) {
                folder = Path.of(typed.strip()).normalize();
                if (results.isStale(Objects.requireNonNull(result).file())) {
                    setMessage("The model has changed since these results were made.", WARNING);
                } else if (Files.exists(folder.resolve("report.html"))) {
                    setMessage("The report and tables in that folder will be replaced.", INFORMATION);
                } else {
                    setMessage(null);
                }
            }
        }
    }
}
