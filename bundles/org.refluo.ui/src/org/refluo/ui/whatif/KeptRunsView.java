package org.refluo.ui.whatif;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Scene;
import org.refluo.report.history.KeptRun;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunHistory;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Widgets;

/** Lists the kept runs of the active model, or of all models, the newest first. */
@SuppressWarnings("NullAway.Init")
public final class KeptRunsView extends ViewPart {
    public static final String ID = "org.refluo.ui.keptRuns";

    private static final int PADDING = 16;

    private final ResultStore results = Services.get(ResultStore.class);
    private final RunHistory history = Services.get(RunHistory.class);
    private final Runnable runsChanged = this::read;
    private final Runnable modelChanged = this::followModel;
    private TableViewer table;
    private Button allModels;
    private Label hint;
    private KeptRunActions actions;
    private CoalescingWorker<Listing> reader;
    private Listing listing = new Listing(List.of(), "");
    private @Nullable Path model;

    /** @param fault why there are none, if they could not be read */
    private record Listing(List<KeptRun> runs, String fault) {}

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        table = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.getControl());
        table.getTable().setHeaderVisible(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        addColumn("Run at", ComparisonInput::time);
        addColumn("Name", KeptRun::name);
        addColumn("Model", run -> ModelFiles.title(Path.of(run.model())));
        addColumn("Of", run -> String.join(", ", run.declarations()));
        addColumn("Came to", KeptRun::headline);

        actions = new KeptRunActions(history);
        actions.main().forEach(action -> addButton(bar, action));
        allModels = Widgets.tick(bar);
        allModels.setText("All models");
        allModels.addListener(SWT.Selection, event -> list());
        hint = Widgets.paragraph(bar, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(hint);
        GridLayoutFactory.swtDefaults()
                .numColumns(bar.getChildren().length)
                .margins(4, 2)
                .applyTo(bar);
        Actions.contextMenu(table.getControl(), actions::fill);
        table.addSelectionChangedListener(event -> actions.select(selected(), listing.runs));
        table.addDoubleClickListener(event -> actions.compare());
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), actions.delete());
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.RENAME.getId(), actions.name());

        reader = new CoalescingWorker<>(parent, "Listing runs", read -> {
            listing = read;
            list();
        });
        history.addListener(runsChanged);
        results.addListener(modelChanged);
        followModel();
        read();
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    @Override
    public void dispose() {
        history.removeListener(runsChanged);
        results.removeListener(modelChanged);
    }

    private void addColumn(String heading, Function<KeptRun, String> text) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.LEFT);
        column.getColumn().setText(heading);
        column.setLabelProvider(
                ColumnLabelProvider.createTextProvider(row -> Scene.printable(text.apply((KeptRun) row))));
    }

    private static void addButton(Composite bar, IAction action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(action.getToolTipText());
        button.setEnabled(action.isEnabled());
        button.addListener(SWT.Selection, event -> action.run());
        action.addPropertyChangeListener(event -> button.setEnabled(action.isEnabled()));
    }

    private void read() {
        reader.request(() -> {
            try {
                return new Listing(history.runs(), "");
            } catch (IOException failure) {
                return new Listing(List.of(), Background.reason(failure));
            }
        });
    }

    private void followModel() {
        Path active = results.activeModel().orElse(null);
        if (!Objects.equals(active, model)) {
            model = active;
            list();
        }
    }

    private List<KeptRun> selected() {
        List<?> rows = table.getStructuredSelection().toList();
        return rows.stream().map(KeptRun.class::cast).toList();
    }

    private void list() {
        boolean all = allModels.getSelection() || model == null;
        List<KeptRun> runs = listing.runs.stream()
                .filter(run -> all || run.model().equals(String.valueOf(model)))
                .toList();
        Set<Path> chosen = selected().stream().map(KeptRun::file).collect(Collectors.toSet());
        table.setInput(runs);
        table.setSelection(new StructuredSelection(
                runs.stream().filter(run -> chosen.contains(run.file())).toList()));
        for (TableColumn column : table.getTable().getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + PADDING);
        }
        String fault = listing.fault.isEmpty() ? history.fault() : listing.fault;
        hint.setText(Actions.literal(
                !fault.isEmpty()
                        ? fault
                        : runs.isEmpty() ? "Each run is kept here." : "Select any two runs to compare them."));
        hint.requestLayout();
    }
}
