package org.refluo.ui.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;
import org.refluo.ui.support.WizardForm;

/** The wizard's form. Each change is drafted in the background, and the preview shows the latest draft. */
final class LocationsPage extends WizardPage {
    private static final int PAUSE_MILLISECONDS = 150;

    private final String firstSpreadsheet;
    private final String firstModel;
    private final AtomicReference<@Nullable ImportRequest> wanted = new AtomicReference<>();
    private final Job job = Background.job("Reading the spreadsheet", monitor -> makeDraft());
    private ImportDraft draft = new ImportDraft();
    private @Nullable Fields form;

    LocationsPage(String spreadsheet, String model) {
        super("locations", "Locations from a Spreadsheet", null);
        setDescription("Choose a CSV, TSV or XLSX file with a row for each location.");
        firstSpreadsheet = spreadsheet;
        firstModel = model;
    }

    ImportDraft draft() {
        return draft;
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(area);
        Fields made = new Fields(area);
        form = made;
        setControl(area);
        made.spreadsheet.setText(firstSpreadsheet);
        made.changed();
    }

    private void makeDraft() {
        ImportRequest request = wanted.get();
        if (request != null) {
            ImportDraft made = new ImportDraft(request);
            Ui.later(() -> {
                if (wanted.get() == request && form != null && !getControl().isDisposed()) {
                    form.show(made);
                }
            });
        }
    }

    /** The controls. */
    private final class Fields {
        private static final String AUTOMATIC = "automatic";

        private final Map<String, Boolean> ticks = new HashMap<>();
        private final Text spreadsheet;
        private final Combo sheet;
        private final Map<String, Combo> options;
        private final Text model;
        private final Text name;
        private final Button copies;
        private final ImportPreview preview;

        Fields(Composite area) {
            Composite fields = new Composite(area, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(3).applyTo(fields);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
            spreadsheet = path(fields, "&Spreadsheet:", "", "*.csv;*.tsv;*.txt;*.xlsx");
            Composite reading = row(fields, "S&heet:", 7);
            sheet = choice(reading, SWT.READ_ONLY);
            new Label(reading, SWT.NONE).setText("&Decimal:");
            Combo decimal = choice(reading, SWT.READ_ONLY, ".", ",");
            new Label(reading, SWT.NONE).setText("&Encoding:");
            Combo encoding = choice(
                    reading,
                    SWT.NONE,
                    "utf-8",
                    "windows-1250",
                    "windows-1251",
                    "windows-1252",
                    "windows-1253",
                    "windows-1254",
                    "windows-1257");
            new Label(reading, SWT.NONE).setText("Se&parator:");
            Combo separator = choice(reading, SWT.NONE, ",", ";", "tab");
            options = Map.of("sheet", sheet, "decimal", decimal, "encoding", encoding, "separator", separator);
            model = path(fields, "&Model:", firstModel, "*." + ModelFiles.EXTENSION);
            Composite naming = row(fields, "&Name:", 2);
            name = new Text(naming, SWT.BORDER);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            copies = new Button(naming, SWT.CHECK);
            copies.setText("&Copy the rows into the model");
            copies.setToolTipText("Otherwise the model reads the file at each run, and follows its changes.");
            preview = new ImportPreview(area, (heading, ticked) -> {
                ticks.put(heading, ticked);
                changed();
            });
            spreadsheet.addListener(SWT.Modify, event -> startOver());
            options.values().forEach(option -> option.addListener(SWT.Modify, event -> changed()));
            name.addListener(SWT.Modify, event -> changed());
            copies.addListener(SWT.Selection, event -> changed());
        }

        void show(ImportDraft made) {
            draft = made;
            if (sheet.getItemCount() == 1 && made.sheets().size() > 1) {
                made.sheets().forEach(sheet::add);
                // A model should name its sheet, so that another can be added to the workbook.
                sheet.setText(made.sheets().get(0));
                sheet.setEnabled(true);
                return;
            }
            sheet.setEnabled(sheet.getItemCount() > 1);
            preview.show(made);
            setErrorMessage(made.obstacle().isEmpty() ? null : made.obstacle());
            setPageComplete(made.change().isPresent());
        }

        void changed() {
            setPageComplete(false);
            Optional<Path> data = absolute(spreadsheet);
            Optional<Path> target = absolute(model).filter(ModelFiles::isModel);
            if (data.isPresent() && target.isPresent()) {
                wanted.set(new ImportRequest(
                        data.get(),
                        chosenOptions(),
                        Map.copyOf(ticks),
                        name.getText().strip(),
                        target.get(),
                        copies.getSelection()));
                job.schedule(PAUSE_MILLISECONDS);
                return;
            }
            wanted.set(null);
            show(new ImportDraft());
            if (!spreadsheet.getText().isBlank()) {
                setErrorMessage(
                        data.isEmpty()
                                ? "Give the whole path of the spreadsheet."
                                : "Give the whole path of a model, ending in .rfl. It is made if it does not exist.");
            }
        }

        private Map<String, String> chosenOptions() {
            Map<String, String> chosen = new HashMap<>();
            options.forEach((key, combo) -> {
                if (combo.getSelectionIndex() != 0 && !List.of("", AUTOMATIC).contains(combo.getText())) {
                    chosen.put(key, combo.getText());
                }
            });
            return chosen;
        }

        /** What was chosen for one file does not hold for another. */
        private void startOver() {
            ticks.clear();
            sheet.setItems(AUTOMATIC);
            options.values().forEach(option -> option.select(0));
            absolute(spreadsheet).map(Path::getFileName).ifPresent(file -> {
                String stem = file.toString().replaceFirst("\\.[^.]*$", "");
                name.setText(Phrases.capitalised(stem.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "_")));
            });
            changed();
        }

        private static Optional<Path> absolute(Text field) {
            try {
                return Optional.of(Path.of(field.getText().strip()))
                        .filter(Path::isAbsolute)
                        .map(Path::normalize);
            } catch (InvalidPathException malformed) {
                return Optional.empty();
            }
        }

        private Text path(Composite fields, String label, String value, String pattern) {
            Text text = WizardForm.text(fields, label, value, typed -> changed());
            ((GridData) text.getLayoutData()).horizontalSpan = 1;
            Button browse = new Button(fields, SWT.PUSH);
            browse.setText("Browse...");
            browse.addListener(SWT.Selection, event -> {
                FileDialog dialog = new FileDialog(fields.getShell(), SWT.OPEN);
                dialog.setFilterExtensions(pattern, "*");
                absolute(text).map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
                dialog.openDialog().ifPresent(text::setText);
            });
            return text;
        }

        private static Composite row(Composite fields, String label, int cells) {
            new Label(fields, SWT.NONE).setText(label);
            Composite row = new Composite(fields, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(cells).applyTo(row);
            GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
            return row;
        }

        private static Combo choice(Composite row, int style, String... values) {
            Combo combo = new Combo(row, style);
            combo.add(AUTOMATIC);
            List.of(values).forEach(combo::add);
            combo.select(0);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(130, SWT.DEFAULT)
                    .applyTo(combo);
            return combo;
        }
    }
}
