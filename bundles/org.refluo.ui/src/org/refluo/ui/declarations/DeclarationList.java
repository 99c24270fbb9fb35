package org.refluo.ui.declarations;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.refluo.dsl.ide.edit.FormElement;
import org.refluo.dsl.ide.edit.FormElement.Kind;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.optimization.decision.Phrases;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Icons;

/** The declarations of a model by kind, with the tools that add and delete one. */
final class DeclarationList {
    private final Tree tree;
    private List<FormElement> shown = List.of();

    DeclarationList(
            Composite parent, Consumer<FormElement> chosen, Consumer<Kind> add, Runnable delete, Runnable showText) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        List<IAction> additions = Stream.of(Kind.values())
                .filter(kind -> kind != Kind.UNITS)
                .map(kind -> Actions.of(
                        Phrases.capitalised(kind.keyword()), Icons.descriptor(icon(kind)), () -> add.accept(kind)))
                .toList();
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        for (IAction tool : List.of(
                Actions.dropDown("Add", Icons.descriptor("template"), () -> additions), Actions.of("Delete", delete))) {
            ActionContributionItem item = new ActionContributionItem(tool);
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            tools.add(item);
        }
        tools.createControl(area);
        area.addDisposeListener(event -> tools.dispose());
        tree = new Tree(area, SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        tree.addListener(
                SWT.Selection, event -> elementOf((TreeItem) event.item).ifPresent(chosen));
        Actions.contextMenu(tree, menu -> {
            menu.add(Actions.submenu("&Add", additions));
            menu.add(Actions.of("&Delete", delete));
            menu.add(Actions.of("Show in &Text", showText));
        });
    }

    void show(List<FormElement> elements, FormElement selected) {
        if (!elements.equals(shown)) {
            shown = elements;
            tree.removeAll();
            Stream.of(Kind.values()).forEach(this::addKind);
        }
        Stream.of(tree.getItems())
                .flatMap(kind -> Stream.concat(Stream.of(kind), Stream.of(kind.getItems())))
                .filter(item -> selected.equals(item.getData()))
                .forEach(tree::setSelection);
    }

    private void addKind(Kind kind) {
        List<FormElement> members =
                shown.stream().filter(element -> element.kind() == kind).toList();
        if (members.isEmpty()) {
            return;
        }
        TreeItem group = new TreeItem(tree, SWT.NONE);
        group.setText(kind.plural());
        group.setImage(Icons.image(icon(kind)));
        if (kind == Kind.UNITS) {
            group.setData(FormElement.UNITS);
            return;
        }
        for (FormElement member : members) {
            TreeItem item = new TreeItem(group, SWT.NONE);
            item.setText(member.name());
            item.setData(member);
        }
        group.setExpanded(true);
    }

    /** A heading has none. */
    private static Optional<FormElement> elementOf(TreeItem item) {
        return item != null && item.getData() instanceof FormElement element ? Optional.of(element) : Optional.empty();
    }

    private static ElementKind icon(Kind kind) {
        return kind == Kind.RATINGS ? ElementKind.CRITERION : ElementKind.valueOf(kind.name());
    }
}
