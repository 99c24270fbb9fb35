package org.refluo.design.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.refluo.design.resource.ModelResource;
import org.refluo.diagram.network.DiagramLabels;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;

/** The layer of flows, which shows the run that is chosen in the Results view, over all its periods. */
public final class FlowServices {
    private final Function<Path, Optional<ResultSelection>> chosen;
    private final Predicate<Path> outdated;

    public FlowServices() {
        this(Services.get(ResultStore.class));
    }

    private FlowServices(ResultStore results) {
        this(results::of, results::isStale);
    }

    /**
     * @param chosen what is chosen of a model's results
     * @param outdated whether a model has changed since they were made
     */
    public FlowServices(Function<Path, Optional<ResultSelection>> chosen, Predicate<Path> outdated) {
        this.outdated = outdated;
        this.chosen = chosen;
    }

    public boolean hasFlows(EObject element) {
        return flows(element).isPresent();
    }

    /** The node's sites and capacity; while a diagram shows flows, what the plan makes of them. */
    public String details(NodeDeclaration node, EObject diagram) {
        Optional<FlowOverlay> flows = showsFlows(diagram) ? flows(node) : Optional.empty();
        return SemanticElements.outline(node)
                .map(outline -> flows.map(planned -> DiagramLabels.details(outline, planned))
                        .orElseGet(() -> DiagramLabels.details(outline)))
                .map(lines -> String.join("\n", lines))
                .orElse("");
    }

    /** Which run is shown, or how to get one. */
    public String caption(NetworkDeclaration network) {
        return DiagramServices.notice(state(network));
    }

    private String state(NetworkDeclaration network) {
        Optional<ResultSelection.OfPlan> plan = plan(network);
        if (plan.isEmpty()) {
            return "To see flows, run the model and choose a plan of " + network.getName() + " in the Results view.";
        }
        boolean stale = outdated.test(plan.get().result().file());
        return flows(network)
                        .map(flows -> "Flows of " + flows.caption())
                        .orElse("The chosen run has no solution. The Results view says why.")
                + (stale ? "\nThe model has changed since. Run it again." : "");
    }

    /** Such as {@code 1,200 t}. */
    public String amount(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        return load(route, from, to).map(FlowOverlay.Load::summary).orElse("");
    }

    /** In pixels. */
    public int thickness(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        return load(route, from, to).map(load -> (int) Math.round(load.width())).orElse(1);
    }

    public boolean isIdle(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        return load(route, from, to).filter(FlowOverlay.Load::isIdle).isPresent();
    }

    private static boolean showsFlows(EObject diagram) {
        EStructuralFeature layers = diagram.eClass().getEStructuralFeature("activatedLayers");
        return layers != null
                && ModelTraversal.only((List<?>) diagram.eGet(layers), EObject.class).stream()
                        .anyMatch(layer -> ModelTraversal.nameOf(layer).equals("Flows"));
    }

    private Optional<FlowOverlay.Load> load(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        return flows(route)
                .flatMap(flows ->
                        SemanticElements.index(route, from, to).map(flows.loads(SemanticElements.routes(route))::get));
    }

    private Optional<FlowOverlay> flows(EObject element) {
        return plan(element)
                .filter(plan -> plan.chosen().solution().hasPlan())
                .map(plan -> FlowOverlay.of(
                        plan.plan(), plan.run(), plan.chosen(), plan.result().units()));
    }

    private Optional<ResultSelection.OfPlan> plan(EObject element) {
        return ModelResource.of(element)
                .flatMap(resource -> chosen.apply(resource.file()))
                .filter(ResultSelection.OfPlan.class::isInstance)
                .map(ResultSelection.OfPlan.class::cast)
                .filter(plan -> plan.plan().network().equals(SemanticElements.networkName(element)));
    }
}
