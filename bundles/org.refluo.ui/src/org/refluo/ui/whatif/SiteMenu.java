package org.refluo.ui.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    /** Adds the entries for a candidate of the plan that is shown, and a separator. Any other site gets none. */
    public static void fill(IMenuManager menu, String node, String site) {
        fill(
                menu,
                candidates()
                        .filter(one ->
                                one.site.node().equals(node) && one.site.site().equals(site))
                        .toList());
    }

    /**
     * The same for a mark on the map, where the sites of one town lie close together. A site that is no candidate stands
     * for the candidates that have its name, with a submenu each if there are several.
     */
    public static void fillForPlace(IMenuManager menu, String node, String site) {
        List<SiteMenu> named =
                candidates().filter(one -> one.site.site().equals(site)).toList();
        List<SiteMenu> own =
                named.stream().filter(one -> one.site.node().equals(node)).toList();
        if (named.isEmpty() && candidates().findAny().isPresent()) {
            IAction none = Actions.of(Actions.literal(site) + " is no candidate in this plan@", () -> {});
            none.setEnabled(false);
            menu.add(none);
        }
        fill(menu, own.isEmpty() ? named : own);
    }

    private static Stream<SiteMenu> candidates() {
        return Services.get(ResultStore.class).current().orElse(null) instanceof ResultSelection.OfPlan choice
                        && choice.chosen().solution().hasPlan()
                ? CandidateState.allOf(choice.chosen().solution().operations()).stream()
                        .map(site -> new SiteMenu(choice, site))
                : Stream.of();
    }

    private static void fill(IMenuManager menu, List<SiteMenu> sites) {
        if (sites.size() == 1) {
            sites.get(0).entries().forEach(menu::add);
        } else {
            sites.forEach(one -> menu.add(Actions.submenu(Actions.literal(one.site.name()), one.entries())));
        }
        menu.add(new Separator());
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
        // An action takes what follows its last @ for a key.
        return switch (wanted) {
                    case OPEN -> "Keep " + name + " &Open";
                    case CLOSED -> "Keep " + name + " C&losed";
                    case FREE -> "Let the Plan &Decide on " + name;
                }
                + "@";
    }

    private SiteEdits edits(Document document) {
        return new SiteEdits(document, choice.name(), site.node(), site.site());
    }

    private Path file() {
        return choice.result().file();
    }
}
