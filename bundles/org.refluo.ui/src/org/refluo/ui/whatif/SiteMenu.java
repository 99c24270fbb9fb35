package org.refluo.ui.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.edit.SiteEdits;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Services;

/** What a candidate's context menu offers, on the map and in a table: to ask about it, and to keep it open or closed. */
public final class SiteMenu {
    private final ResultSelection.OfPlan choice;
    private final CandidateState site;

    SiteMenu(ResultSelection.OfPlan choice, CandidateState site) {
        this.choice = choice;
        this.site = site;
    }

    /**
     * Adds the entries for some candidates of the plan that is shown, and a separator. Several candidates, such as a plant
     * and a depot in one town, get a submenu each; none gets nothing.
     */
    public static void fill(IMenuManager menu, Predicate<CandidateState> meant) {
        if (Services.get(ResultStore.class).current().orElse(null) instanceof ResultSelection.OfPlan choice
                && choice.chosen().solution().hasPlan()) {
            List<CandidateState> sites = CandidateState.allOf(
                            choice.chosen().solution().operations())
                    .stream()
                    .filter(meant)
                    .toList();
            for (CandidateState site : sites) {
                List<IAction> entries = new SiteMenu(choice, site).entries();
                if (sites.size() == 1) {
                    entries.forEach(menu::add);
                } else {
                    menu.add(Actions.submenu(Actions.literal(site.name()), entries));
                }
            }
            menu.add(new Separator());
        }
    }

    /** Writes the decision into the plan, and runs again. */
    void choose(SiteEdits.Choice wanted) {
        Background.then(
                site.name(), () -> edits(ValidationScheduler.read(file())).choose(wanted), change -> {
                    if (ChangeApplier.applyOrExplain(change)) {
                        Services.get(RunService.class).again(file());
                    }
                });
    }

    private List<IAction> entries() {
        List<IAction> entries = new ArrayList<>();
        entries.add(
                Actions.of(site.open() ? "&Why Here?" : "&Why Not Here?", () -> new SiteQuestion(choice, site).ask()));
        // Unknown while no editor has the model open; then all is offered.
        Optional<SiteEdits.Choice> written = OpenModel.of(file())
                .flatMap(OpenModel::loaded)
                .map(document -> edits(document).choice());
        for (SiteEdits.Choice other : SiteEdits.Choice.values()) {
            if (!written.equals(Optional.of(other))) {
                entries.add(Actions.of(label(other), () -> choose(other)));
            }
        }
        return entries;
    }

    private String label(SiteEdits.Choice wanted) {
        String name = Actions.literal(site.name());
        // An action takes what follows its last @ for a key, unless a tab follows.
        return switch (wanted) {
                    case OPEN -> "Keep " + name + " &Open";
                    case CLOSED -> "Keep " + name + " C&losed";
                    case FREE -> "Let the Plan &Decide on " + name;
                }
                + (name.contains("@") ? "\t" : "");
    }

    private SiteEdits edits(Document document) {
        return new SiteEdits(document, choice.name(), site.node(), site.site());
    }

    private Path file() {
        return choice.result().file();
    }
}
