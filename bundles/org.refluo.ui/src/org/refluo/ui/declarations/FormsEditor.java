package org.refluo.ui.declarations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.edit.FormEdits;
import org.refluo.dsl.ide.edit.FormElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.edit.Property;
import org.refluo.dsl.ide.grid.ModelGrids;
import org.refluo.dsl.ide.grid.TextGrid;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.ui.form.BufferEditor;
import org.refluo.ui.form.EditQueue;
import org.refluo.ui.form.PropertyForm;
import org.refluo.ui.form.TypedInput;
import org.refluo.ui.grid.CellMark;
import org.refluo.ui.grid.GridViewer;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** Edits a model without its text: the declarations are listed on the left, and the chosen one has a form and its tables. */
@SuppressWarnings("NullAway.Init")
public final class FormsEditor extends BufferEditor {
    public static final String ID = "org.refluo.ui.forms";

    private static final String TITLE = "Forms";
    private static final int FAULTS_SHOWN = 3;
    private static final int LIST_WIDTH = 175;
    private static final int SIDE_BY_SIDE_WIDTH = 640;

    private OpenModel model;
    private TypedInput input;
    private EditQueue<Document> edits;
    private CoalescingWorker<Content> reader;
    private DeclarationList list;
    private SashForm page;
    private PropertyForm form;
    private TableArea tables;
    private FormElement chosen = FormElement.UNITS;
    private FormElement onShow = FormElement.UNITS;
    private Origin origin = Origin.NONE;

    /** All that the editor shows of one state of the text. */
    private record Content(
            FormElement element,
            List<FormElement> elements,
            List<Property> properties,
            List<ModelGrids.Titled> grids,
            List<Path> files,
            List<Diagnostic> faults,
            Origin origin,
            Optional<String> obstacle) {}

    @Override
    public void init(IEditorSite site, IEditorInput file) throws PartInitException {
        super.init(site, file);
        setPartName(TITLE + ": " + getPartName());
        model = OpenModel.of(text())
                .orElseThrow(() -> new PartInitException(file.getName() + " is not a model. Open a .rfl file."));
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm area = new SashForm(parent, SWT.HORIZONTAL);
        edits = new EditQueue<>(area, model::current);
        input = new TypedInput(edits::isBusy);
        reader = new CoalescingWorker<>(area, "Reading " + file().getFileName(), this::show);
        list = new DeclarationList(area, this::choose, this::add, this::delete, () -> Editors.reveal(origin));
        page = new SashForm(area, SWT.HORIZONTAL);
        form = new PropertyForm(page, TITLE, input);
        tables = new TableArea(page, input);
        page.setWeights(1, 2);
        page.setMaximizedControl(form.control());
        area.addListener(SWT.Resize, event -> share(area));
        Services.get(PendingEdits.class).add(input, area);
        connect(area, input, Map.of());
        Consumer<Document> listener = document -> read();
        model.addListener(listener);
        area.addDisposeListener(event -> model.removeListener(listener));
        read();
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    @Override
    protected void reopen(IEditorInput moved) {
        OpenForms.open(moved);
    }

    /** The list keeps its width. Beside the diagram there is little left, and the tables go below the form. */
    private void share(SashForm area) {
        int rest = Math.max(LIST_WIDTH, area.getSize().x - LIST_WIDTH);
        area.setWeights(LIST_WIDTH, rest);
        page.setOrientation(rest < SIDE_BY_SIDE_WIDTH ? SWT.VERTICAL : SWT.HORIZONTAL);
    }

    private void choose(FormElement element) {
        input.commit();
        chosen = element;
        read();
    }

    private void add(FormElement.Kind kind) {
        input.commit();
        Document document = model.current();
        String title = "Add " + Phrases.capitalised(kind.keyword());
        Background.then(title, () -> new FormEdits(document, List.of()).freshName(kind), proposed -> {
            InputDialog dialog =
                    new InputDialog(getSite().getShell(), title, "Name:", proposed, name -> name.isBlank() ? "" : null);
            if (dialog.open() == Window.OK) {
                FormElement fresh = new FormElement(
                        kind, Spelling.readName(dialog.getValue().strip()));
                edits.add(now -> editsOf(now).add(fresh), () -> choose(fresh), reason -> Ui.refuse(title, reason));
            }
        });
    }

    private void delete() {
        FormElement element = chosen;
        edits.add(document -> editsOf(document).delete(element), this::read, reason -> Ui.refuse("Delete", reason));
    }

    private void read() {
        Document document = model.current();
        FormElement wanted = chosen;
        reader.request(() -> {
            FormEdits forms = new FormEdits(document, List.of());
            Optional<? extends EObject> found = forms.find(wanted);
            return new Content(
                    wanted,
                    forms.elements(),
                    forms.properties(wanted),
                    found.map(declaration -> ModelGrids.of(document.model(), declaration))
                            .orElse(List.of()),
                    found.map(ModelGrids::files).orElse(List.of()),
                    forms.diagnostics(wanted),
                    SourceFile.originOf(found.map(EObject.class::cast)
                            .orElse(document.model().root())),
                    forms.obstacle());
        });
    }

    private void show(Content content) {
        FormElement element = content.element();
        if (!element.equals(chosen)) {
            return;
        }
        if (content.obstacle().isPresent()) {
            form.describe(heading(element), content.obstacle().get(), false);
            page.setMaximizedControl(form.control());
            return;
        }
        if (!content.elements().contains(element)) {
            // It was deleted, or an edit that is under way renames it.
            if (!edits.isBusy()) {
                choose(FormElement.UNITS);
            }
            return;
        }
        origin = content.origin();
        list.show(content.elements(), element);
        form.show(new Edited(this, element), element.equals(onShow), content.properties());
        onShow = element;
        form.describe(
                heading(element),
                content.faults().stream()
                        .limit(FAULTS_SHOWN)
                        .map(Diagnostic::message)
                        .collect(Collectors.joining("\n")),
                true);
        List<CellMark> marks = content.faults().stream()
                .map(fault -> new CellMark(fault.origin().offset(), fault.isError(), fault.message()))
                .toList();
        tables.show(element, content.grids(), content.files(), marks, index -> new GridEditor(element, index));
        page.setMaximizedControl(content.grids().isEmpty() && content.files().isEmpty() ? form.control() : null);
    }

    private static String heading(FormElement element) {
        return (Phrases.capitalised(element.kind().keyword()) + " " + element.name()).strip();
    }

    private static FormEdits editsOf(Document document) {
        return new FormEdits(document, ModelFiles.all());
    }

    private record Edited(FormsEditor editor, FormElement element) implements PropertyForm.Subject {
        @Override
        public void set(String key, String value, Runnable done, Consumer<String> refused) {
            editor.edits.add(
                    document -> editsOf(document).set(element, key, value),
                    () -> {
                        done.run();
                        if (key.equals(ModelEdits.NAME) && editor.chosen.equals(element)) {
                            editor.chosen = new FormElement(element.kind(), Spelling.readName(value.strip()));
                            editor.onShow = editor.chosen;
                        }
                        editor.read();
                    },
                    refused);
        }

        @Override
        public void tell(String reason) {
            Ui.refuse(TITLE, reason);
        }
    }

    private final class GridEditor implements GridViewer.Editor {
        private final FormElement element;
        private final int index;

        GridEditor(FormElement element, int index) {
            this.element = element;
            this.index = index;
        }

        @Override
        public void perform(EditQueue.Edit<TextGrid> edit, Consumer<String> refused) {
            edits.add(
                    document -> edit.make(editsOf(document).find(element).stream()
                            .flatMap(declaration -> ModelGrids.of(document.model(), declaration).stream())
                            .skip(index)
                            .findFirst()
                            .orElseThrow(() ->
                                    new RefusedEditException("The text has changed, and no longer has this table."))
                            .grid()),
                    FormsEditor.this::read,
                    refused);
        }

        @Override
        public boolean isBusy() {
            return edits.isBusy();
        }
    }
}
