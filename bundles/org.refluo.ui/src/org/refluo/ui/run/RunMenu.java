package org.refluo.ui.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.refluo.dsl.ide.Document;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Services;

/** A menu entry for each weights, ranking and plan of the open model. */
public final class RunMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Optional<Document> model = RunHandler.model().flatMap(OpenModel::of).flatMap(OpenModel::loaded);
        // The tab keeps a name with an @ from being read as a shortcut.
        List<IAction> entries = model.stream()
                .flatMap(document -> RunHandler.runnable(document)
                        .map(item -> Actions.of(
                                Actions.literal(item.name()) + "\t",
                                Icons.descriptor(item.kind()),
                                () -> Services.get(RunService.class).start(document.file(), item.name()))))
                .collect(Collectors.toCollection(ArrayList::new));
        if (entries.isEmpty()) {
            IAction none = Actions.of("No ranking or plan is open", () -> {});
            none.setEnabled(false);
            entries.add(none);
        }
        return entries.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
