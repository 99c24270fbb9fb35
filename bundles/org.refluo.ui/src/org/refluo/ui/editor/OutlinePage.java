package org.refluo.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.dsl.ide.text.Span;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.StyledLabels;
import org.refluo.ui.support.TypedTreeContentProvider;

/** The declarations of a model. Choosing one selects it in the text, and the caret chooses one in turn. */
final class OutlinePage extends ContentOutlinePage {

    private final ModelEditor editor;
    private final ISelectionChangedListener caret = event -> followCaret();
    private List<Row> rows = List.of();
    private boolean following;
    private @Nullable ModelReconciler<List<OutlineItem>> follower;

    /** Known by its place and kind, so that it stays open or closed as the text changes. */
    private record Row(String key, OutlineItem item, List<Row> children) implements IAdaptable {
        static List<Row> of(String parent, List<OutlineItem> items) {
            Map<String, Integer> seen = new HashMap<>();
            return items.stream()
                    .map(item -> {
                        String name = parent + "/" + item.kind() + " " + item.name();
                        String key = name + seen.merge(name, 1, Integer::sum);
                        return new Row(key, item, of(key, item.children()));
                    })
                    .toList();
        }

        @Override
        public <T> @Nullable T getAdapter(Class<T> type) {
            return type.isInstance(item) ? type.cast(item) : null;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Row row && key.equals(row.key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    OutlinePage(ModelEditor editor) {
        this.editor = editor;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new TypedTreeContentProvider<>(Row.class, () -> rows, Row::children));
        tree.setLabelProvider(new StyledLabels<>(
                Row.class,
                row -> Icons.image(row.item.kind()),
                row -> new StyledString(row.item.name())
                        .append("  " + row.item.detail(), StyledString.QUALIFIER_STYLER)));
        tree.setInput(this);
        MenuManager menu = new MenuManager();
        menu.add(new Separator("run"));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        getSite().registerContextMenu("org.refluo.ui.outline", menu, tree);
        ((IPostSelectionProvider) editor.getSelectionProvider()).addPostSelectionChangedListener(caret);
        follower = new ModelReconciler<>(editor.viewer(), Document::outline, this::show);
    }

    @Override
    public void dispose() {
        if (follower != null) {
            follower.dispose();
        }
        if (editor.getSelectionProvider() instanceof IPostSelectionProvider provider) {
            provider.removePostSelectionChangedListener(caret);
        }
        super.dispose();
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!following && event.getStructuredSelection().getFirstElement() instanceof Row row) {
            Span name = row.item.nameSpan();
            editor.selectAndReveal(name.offset(), name.length());
        }
    }

    private void show(List<OutlineItem> items) {
        Set<Row> before = rows.stream().filter(row -> !row.children.isEmpty()).collect(Collectors.toSet());
        rows = Row.of("", items);
        quietly(() -> {
            getTreeViewer().refresh();
            rows.stream()
                    .filter(row -> row.item.kind() == ElementKind.NETWORK && !before.contains(row))
                    .forEach(row -> getTreeViewer().expandToLevel(row, 1));
        });
        followCaret();
    }

    /** Selects the innermost row at the caret that is in sight. */
    private void followCaret() {
        if (editor.viewer() == null || getControl().isDisposed() || getControl().isFocusControl()) {
            return;
        }
        List<Row> path = new ArrayList<>();
        Optional<Row> next = at(rows);
        while (next.isPresent()) {
            path.add(next.get());
            next = getTreeViewer().getExpandedState(next.get()) ? at(next.get().children) : Optional.empty();
        }
        ISelection selection = path.isEmpty() ? TreeSelection.EMPTY : new TreeSelection(new TreePath(path.toArray()));
        quietly(() -> getTreeViewer().setSelection(selection, true));
    }

    private Optional<Row> at(List<Row> siblings) {
        int offset = editor.caret();
        return siblings.stream().filter(row -> row.item.span().touches(offset)).findFirst();
    }

    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }
}
