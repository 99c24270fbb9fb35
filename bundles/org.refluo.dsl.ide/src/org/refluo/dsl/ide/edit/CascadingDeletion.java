package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.RouteEnds;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NetworkStatement;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.RunStatement;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.NameUse;
import org.refluo.dsl.syntax.Spelling;

/** Some elements, and all in their file that cannot stand without them. */
final class CascadingDeletion {
    private final LoadedModel model;
    private final Set<EObject> chosen = new HashSet<>();
    private final Set<RouteEnds> chosenArrows = new HashSet<>();
    private final Set<EObject> statements = new HashSet<>();
    private final Set<RouteEnds> arrows = new HashSet<>();

    /** Those that no route is left with. */
    private final Set<EObject> routeNames = new HashSet<>();

    CascadingDeletion(LoadedModel model, Collection<? extends DiagramElement> elements) {
        this.model = model;
        for (DiagramElement element : elements) {
            if (element instanceof DiagramElement.OfRoute route) {
                ElementLookup.arrow(model.source(), route).ifPresent(chosenArrows::add);
            } else {
                ElementLookup.find(model.source(), element).ifPresent(chosen::add);
            }
        }
        statements.addAll(chosen);
        arrows.addAll(chosenArrows);
        followUses();
        for (NodeDeclaration node : ModelTraversal.only(List.copyOf(statements), NodeDeclaration.class)) {
            RouteEnds.allOf((NetworkDeclaration) node.eContainer()).stream()
                    .filter(arrow ->
                            arrow.from().equals(node.getName()) || arrow.to().equals(node.getName()))
                    .forEach(arrows::add);
        }
        for (RouteEnds arrow : arrows) {
            RouteName label = arrow.route().getLabel();
            List<RouteDeclaration> namesakes = label == null
                    ? List.of()
                    : MeasureArguments.routesCalled(NameResolver.networkAt(label), label.getName());
            if (!namesakes.isEmpty()
                    && namesakes.stream().allMatch(route -> arrows.containsAll(RouteEnds.allOf(route)))) {
                routeNames.add(namesakes.get(0).getLabel());
            }
        }
        followUses();
    }

    /** In the order of the text. */
    List<String> dependents() {
        List<String> described = new ArrayList<>();
        for (EObject statement : touched()) {
            if (statement instanceof RouteDeclaration route) {
                RouteEnds.allOf(route).stream()
                        .filter(arrow -> arrows.contains(arrow) && !chosenArrows.contains(arrow))
                        .forEach(arrow -> described.add(
                                ElementLookup.describe(new DiagramElement.OfRoute("", arrow.from(), arrow.to(), 0))));
            } else if (!chosen.contains(statement)) {
                described.add(
                        statement instanceof RunStatement
                                ? Spans.header(statement)
                                : ModelTraversal.kindOf(statement) + " "
                                        + Spelling.name(ModelTraversal.nameOf(statement)));
            }
        }
        return described;
    }

    void apply(EditSequence draft) {
        List<EObject> lastFirst = new ArrayList<>(touched());
        Collections.reverse(lastFirst);
        for (EObject statement : lastFirst) {
            if (statement instanceof RouteDeclaration route) {
                RouteEnds.remove(draft, route, arrows);
            } else {
                BlockEdits.remove(draft, Spans.of(statement));
            }
        }
    }

    private void followUses() {
        boolean grew = true;
        while (grew) {
            grew = false;
            for (NameUse use : model.uses()) {
                if ((statements.contains(use.target()) || routeNames.contains(use.target()))
                        && use.origin().file().equals(model.file())) {
                    EObject user = statementAt(use.origin().offset());
                    grew |= user != null && !(user instanceof RouteDeclaration) && statements.add(user);
                }
            }
        }
    }

    private @Nullable EObject statementAt(int offset) {
        EObject element = Spans.elementAt(model.source(), offset);
        NetworkStatement inNetwork = ModelTraversal.enclosing(element, NetworkStatement.class);
        // A plan can stand without an option that names sites or another plan.
        OptionRow option = ModelTraversal.enclosing(element, OptionRow.class);
        return inNetwork != null
                ? inNetwork
                : option != null ? option : ModelTraversal.enclosing(element, Declaration.class);
    }

    /** The outermost statements that go or change. */
    private List<EObject> touched() {
        return Stream.concat(statements.stream(), arrows.stream().map(RouteEnds::route))
                .distinct()
                .filter(statement -> !statements.contains(statement.eContainer()))
                .sorted(Comparator.comparingInt(statement -> Spans.of(statement).offset()))
                .toList();
    }
}
