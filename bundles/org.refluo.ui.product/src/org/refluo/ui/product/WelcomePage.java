package org.refluo.ui.product;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Ui;
import org.refluo.ui.support.Widgets;
import org.refluo.ui.wizards.Example;

/** The page of a first start: the examples, and the ways to a model of one's own. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.refluo.ui.product.welcome";
    private static final int MARGIN = 24;

    private @Nullable ScrolledComposite scroller;

    /** The command that brings the page back. */
    public static final class Show extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            open();
            return null;
        }
    }

    private record Input() implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icons.descriptor("model");
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return getName();
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public <T> @Nullable T getAdapter(Class<T> type) {
            return null;
        }
    }

    static void open() {
        try {
            Ui.page().openEditor(new Input(), ID);
        } catch (PartInitException failure) {
            Ui.log(failure);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller = scrolled;
        Composite page = new Composite(scrolled, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .margins(MARGIN, MARGIN / 2)
                .spacing(0, MARGIN / 2)
                .applyTo(page);
        heading(grid(page, 2));
        starts(grid(page, 5));
        Widgets.emphasise(Widgets.paragraph(page, "Or open an example, and press Run"), 1);
        Composite examples = grid(page, 2);
        scrolled.setContent(page);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        Runnable fit = () -> scrolled.setMinHeight(page.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y);
        scrolled.addListener(SWT.Resize, event -> fit.run());
        Background.then("Finding the examples", Example::all, found -> {
            if (!page.isDisposed()) {
                for (Example example : found) {
                    link(examples, example.name(), example::open);
                    Widgets.paragraph(examples, example.question());
                }
                page.layout(true, true);
                fit.run();
            }
        });
    }

    private static void heading(Composite row) {
        Label logo = new Label(row, SWT.NONE);
        logo.setImage(Icons.image("banner"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Widgets.emphasise(Widgets.paragraph(row, "Refluo"), 8);
        Widgets.paragraph(row, "Rank sites and plan reverse-logistics networks when the data is uncertain.");
    }

    private void starts(Composite row) {
        link(row, "New project", () -> execute("org.refluo.ui.newProject"));
        link(row, "Start from a spreadsheet", () -> execute("org.refluo.ui.importSpreadsheet"));
        link(row, "Open a model", () -> execute("org.refluo.ui.openModel"));
        link(row, "Open a folder", () -> execute("org.refluo.ui.openFolder"));
        link(row, "Tutorial", () -> execute("org.refluo.ui.product.tutorial"));
    }

    private void execute(String command) {
        try {
            getSite().getService(IHandlerService.class).executeCommand(command, null);
        } catch (CommandException failure) {
            Ui.log(failure);
        }
    }

    private static Composite grid(Composite page, int columns) {
        Composite grid = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(MARGIN, 5).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    private static void link(Composite parent, String text, Runnable work) {
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Widgets.link(parent, text, work));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(scroller).setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
