package org.refluo.ui.importing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.importing.ImportDraft;
import org.refluo.dsl.ide.importing.ImportRequest;
import org.refluo.dsl.ide.importing.SheetSurvey;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Coordinates;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.TownDialog;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** The wizard's first page. Each change is drafted in the background, and the preview shows the latest draft. */
final class LocationsPage extends WizardPage {
    private static final int PAUSE_MILLISECONDS = 150;

    private final String firstSpreadsheet;
    private final String firstModel;
    private final AtomicReference<@Nullable Wanted> wanted = new AtomicReference<>();
    private final Job job = Background.job("Reading the spreadsheet", monitor -> makeDraft());
    private ImportDraft draft = new ImportDraft("");
    private @Nullable Fields form;

    /** The job's own: the file is read again only when it or its options change. */
    private @Nullable Surveyed surveyed;

    private record Wanted(Path spreadsheet, Map<String, String> options, ImportRequest request) {}

    /** @param texts those under each heading */
    private record Surveyed(SheetSurvey survey, Map<String, List<String>> texts) {}

    LocationsPage(String spreadsheet, String model) {
        super("locations", "Locations or Links from a Spreadsheet", null);
        setDescription("Choose a CSV, TSV, XLSX, ODS or GeoJSON file.\nFinish adds its table to the model; Next also"
                + " makes a study of it that is ready to run.");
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
        made.spreadsheet.setFocus();
    }

    private void makeDraft() {
        Wanted asked = wanted.get();
        if (asked == null) {
            return;
        }
        try {
            Surveyed file = survey(asked);
            Path model = asked.request().model();
            String text = Files.exists(model) ? ValidationScheduler.read(model).text() : "";
            showLater(asked, new ImportDraft(file.survey(), asked.request(), text), file);
        } catch (RefusedEditException | ModelException failure) {
            showLater(asked, new ImportDraft(Background.reason(failure)), null);
        }
    }

    private Surveyed survey(Wanted asked) throws RefusedEditException {
        if (surveyed == null || !surveyed.survey().isOf(asked.spreadsheet(), asked.options())) {
            SheetSurvey survey = SheetSurvey.of(asked.spreadsheet(), asked.options());
            Map<String, List<String>> texts = new LinkedHashMap<>();
            survey.headings().forEach(heading -> texts.put(heading, survey.textsUnder(heading)));
            surveyed = new Surveyed(survey, texts);
        }
        return surveyed;
    }

    private void showLater(Wanted asked, ImportDraft made, @Nullable Surveyed file) {
        Ui.later(() -> {
            if (wanted.get() == asked && form != null && !getControl().isDisposed()) {
                form.show(made, file);
            }
        });
    }

    /** The controls. */
    private final class Fields {
        private static final String AUTOMATIC = "automatic";
        private static final int WORDS_OF_A_NAME = 3;

        private final Text spreadsheet;
        private final Combo sheet;
        private final Map<String, Combo> options;
        private final Text model;
        private final Combo name;
        private final Button copies;
        private final RowForm rows;
        private final ImportPreview preview;
        private Map<String, Coordinates> places = Map.of();
        private boolean showing;

        Fields(Composite area) {
            Composite fields = FormRows.grid(area);
            FormRows.label(fields, "&Spreadsheet:");
            spreadsheet = path(fields, "", "*.csv;*.tsv;*.txt;*.xlsx;*.ods;*.geojson;*.json");
            Composite reading = FormRows.row(fields, "S&heet:", 7);
            sheet = choice(reading, SWT.READ_ONLY);
            FormRows.label(reading, "&Decimal:");
            Combo decimal = choice(reading, SWT.READ_ONLY, ".", ",");
            FormRows.label(reading, "&Encoding:");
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
            FormRows.label(reading, "Se&parator:");
            Combo separator = choice(reading, SWT.NONE, ",", ";", "tab");
            options = Map.of("sheet", sheet, "decimal", decimal, "encoding", encoding, "separator", separator);
            Composite naming = FormRows.row(fields, "&Model:", 5);
            model = path(naming, firstModel, "*." + ModelFiles.EXTENSION);
            FormRows.label(naming, "Name:");
            name = new Combo(naming, SWT.NONE);
            name.setToolTipText("A new name makes a new table. One from the list gains the ticked columns.");
            GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(name);
            copies = new Button(naming, SWT.CHECK);
            copies.setText("&Copy the rows into the model");
            copies.setToolTipText("Otherwise the model reads the file at each run, and follows its changes.");
            rows = new RowForm(fields, this::changed);
            preview = new ImportPreview(area, this::changed, this::lookUp);
            spreadsheet.addListener(SWT.Modify, event -> startOver());
            sheet.addListener(SWT.Selection, event -> forgetChoices());
            options.values().forEach(option -> option.addListener(SWT.Modify, event -> changed()));
            name.addListener(SWT.Modify, event -> changed());
            copies.addListener(SWT.Selection, event -> changed());
        }

        void show(ImportDraft made, @Nullable Surveyed file) {
            draft = made;
            showing = true;
            if (file != null && !file.survey().sheet().isEmpty()) {
                FormRows.show(sheet, file.survey().sheets(), file.survey().sheet());
            }
            sheet.setEnabled(sheet.getItemCount() > 1);
            rows.show(made, file == null ? Map.of() : file.texts());
            preview.show(made);
            FormRows.show(name, made.tables(), name.getText());
            showing = false;
            setErrorMessage(made.obstacle().isEmpty() ? null : made.obstacle());
            setPageComplete(made.result().isPresent());
        }

        void changed() {
            if (showing) {
                return;
            }
            setPageComplete(false);
            Optional<Path> data = absolute(spreadsheet);
            Optional<Path> target = absolute(model).filter(ModelFiles::isModel);
            if (data.isPresent() && target.isPresent()) {
                ImportRequest request = new ImportRequest(
                        target.get(),
                        name.getText().strip(),
                        copies.getSelection(),
                        rows.choice(),
                        preview.columns().choices(),
                        places);
                wanted.set(new Wanted(data.get(), chosenOptions(), request));
                job.schedule(PAUSE_MILLISECONDS);
                return;
            }
            wanted.set(null);
            String lack = data.isEmpty()
                    ? "Give the whole path of the spreadsheet."
                    : "Give the whole path of a model, ending in .rfl. It is made if it does not exist.";
            show(new ImportDraft(spreadsheet.getText().isBlank() ? "" : lack), null);
        }

        private void lookUp() {
            TownDialog.choose(getShell(), draft::missingCoordinates, places, chosen -> {
                places = chosen;
                changed();
            });
        }

        private Map<String, String> chosenOptions() {
            Map<String, String> chosen = new HashMap<>();
            options.forEach((key, combo) -> {
                if (!List.of("", AUTOMATIC).contains(combo.getText())) {
                    chosen.put(key, combo.getText());
                }
            });
            return chosen;
        }

        /** What was chosen for one file does not hold for another. */
        private void startOver() {
            showing = true;
            sheet.setItems(AUTOMATIC);
            options.values().forEach(option -> option.select(0));
            absolute(spreadsheet).filter(file -> file.getFileName() != null).ifPresent(file -> {
                String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
                name.setText(Stream.of(stem.split("[^\\p{L}\\p{M}\\p{N}]+"))
                        .filter(word -> !word.isEmpty())
                        .limit(WORDS_OF_A_NAME)
                        .map(Phrases::capitalised)
                        .collect(Collectors.joining()));
                if (firstModel.isEmpty()
                        && (model.getText().isBlank() || model.getText().equals(model.getData()))) {
                    model.setText(
                            file.resolveSibling("model." + ModelFiles.EXTENSION).toString());
                    model.setData(model.getText());
                }
            });
            showing = false;
            forgetChoices();
        }

        private void forgetChoices() {
            places = Map.of();
            rows.startOver();
            preview.columns().startOver();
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

        private Text path(Composite fields, String value, String pattern) {
            Text text = new Text(fields, SWT.BORDER);
            text.setText(value);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(200, SWT.DEFAULT)
                    .applyTo(text);
            text.addListener(SWT.Modify, event -> changed());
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

        private static Combo choice(Composite row, int style, String... values) {
            return FormRows.choice(
                    row,
                    style,
                    Stream.concat(Stream.of(AUTOMATIC), Stream.of(values)).toList());
        }
    }
}
