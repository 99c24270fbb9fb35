package org.refluo.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.Occurrence;
import org.refluo.optimization.decision.Phrases;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.StyledLabels;
import org.refluo.ui.support.TypedTreeContentProvider;

/** The places where a name stands, by file. */
public final class ReferencesView extends ViewPart {
    public static final String ID = "org.refluo.ui.references";

    private List<Row> files = List.of();
    private @Nullable TreeViewer tree;

    /** A file if it has children, else one place. */
    private record Row(Occurrence first, List<Row> children) {
        StyledString label() {
            if (!children.isEmpty()) {
                return new StyledString(ModelFiles.title(first.origin().file()))
                        .append("  " + children.size(), StyledString.COUNTER_STYLER);
            }
            return new StyledString(first.origin().line() + ":  ", StyledString.QUALIFIER_STYLER)
                    .append(first.line().strip())
                    .append(first.declaration() ? "  declaration" : "", StyledString.DECORATIONS_STYLER);
        }

        Image image() {
            return Icons.image(
                    children.isEmpty()
                            ? "route"
                            : ModelFiles.isModel(first.origin().file()) ? "model" : "data");
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        TreeViewer viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setContentProvider(new TypedTreeContentProvider<>(Row.class, () -> files, Row::children));
        viewer.setLabelProvider(new StyledLabels<>(Row.class, Row::image, Row::label));
        viewer.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        viewer.addOpenListener(event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof Row row) {
                Editors.reveal(row.first.origin());
            }
        });
        tree = viewer;
        setContentDescription("Put the caret on a name, and choose Find References.");
    }

    void show(List<Occurrence> occurrences) {
        files = occurrences.stream()
                .collect(Collectors.groupingBy(
                        one -> one.origin().file(),
                        LinkedHashMap::new,
                        Collectors.mapping(one -> new Row(one, List.of()), Collectors.toList())))
                .values()
                .stream()
                .map(places -> new Row(places.get(0).first, places))
                .toList();
        setContentDescription(
                Phrases.count(occurrences.size(), "place") + " in " + Phrases.count(files.size(), "file"));
        Objects.requireNonNull(tree).setInput(files);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(tree).getControl().setFocus();
    }
}
