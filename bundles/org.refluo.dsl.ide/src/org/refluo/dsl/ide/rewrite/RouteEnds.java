package org.refluo.dsl.ide.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.Spelling;

/**
 * One origin and one destination of a route statement.
 *
 * @param origin its place in the list of origins
 * @param destination its place in the list of destinations
 */
public record RouteEnds(RouteDeclaration route, int origin, int destination, String from, String to) {
    /** In the order of the text. */
    public static List<RouteEnds> allOf(NetworkDeclaration network) {
        return ModelTraversal.only(network.getStatements(), RouteDeclaration.class).stream()
                .flatMap(route -> allOf(route).stream())
                .toList();
    }

    public static List<RouteEnds> allOf(RouteDeclaration route) {
        List<String> origins = NetworkEdits.names(route, "origins");
        List<String> destinations = NetworkEdits.names(route, "destinations");
        List<RouteEnds> arrows = new ArrayList<>();
        for (int origin = 0; origin < origins.size(); origin++) {
            for (int destination = 0; destination < destinations.size(); destination++) {
                arrows.add(
                        new RouteEnds(route, origin, destination, origins.get(origin), destinations.get(destination)));
            }
        }
        return arrows;
    }

    /**
     * Takes arrows out of their statement. What is left may need further statements, which get its name and a copy of its block.
     */
    public static void remove(EditSequence draft, RouteDeclaration route, Collection<RouteEnds> removed) {
        Map<Integer, List<RouteEnds>> byOrigin = allOf(route).stream()
                .filter(arrow -> !removed.contains(arrow))
                .collect(Collectors.groupingBy(RouteEnds::origin, TreeMap::new, Collectors.toList()));
        Map<List<Integer>, List<RouteEnds>> byDestinations = new LinkedHashMap<>();
        for (List<RouteEnds> arrows : byOrigin.values()) {
            List<Integer> destinations =
                    arrows.stream().map(RouteEnds::destination).toList();
            byDestinations
                    .computeIfAbsent(destinations, key -> new ArrayList<>())
                    .addAll(arrows);
        }
        List<List<RouteEnds>> statements = new ArrayList<>(byDestinations.values());
        if (statements.isEmpty()) {
            BlockEdits.remove(draft, Spans.of(route));
            return;
        }
        statements.sort(Comparator.comparingInt(arrows -> -arrows.size()));
        for (List<RouteEnds> arrows : statements.subList(1, statements.size())) {
            copy(draft, route, arrows);
        }
        keep(
                draft,
                Spans.of(route, "destinations"),
                statements.get(0).stream().map(RouteEnds::destination).toList());
        keep(
                draft,
                Spans.of(route, "origins"),
                statements.get(0).stream().map(RouteEnds::origin).toList());
    }

    /** Gives it a statement of its own, if it shares one. */
    public void isolate(EditSequence draft) {
        if (allOf(route).size() > 1) {
            copy(draft, route, List.of(this));
            remove(draft, route, List.of(this));
        }
    }

    /** For an arrow with a statement of its own. Values that read the columns of an end follow it. */
    public void reconnect(EditSequence draft, String newFrom, String newTo) {
        List<Reference> references = new ArrayList<>(ModelTraversal.within(route, Reference.class));
        Collections.reverse(references);
        for (Reference reference : references) {
            String name = reference.getName();
            if (reference.getMember() != null && (name.equals(from) || name.equals(to))) {
                draft.reword(Spans.of(reference, "name").get(0), Spelling.name(name.equals(from) ? newFrom : newTo));
            }
        }
        if (!newTo.equals(to)) {
            draft.reword(Spans.of(route, "destinations").get(0), Spelling.name(newTo));
        }
        if (!newFrom.equals(from)) {
            draft.reword(Spans.of(route, "origins").get(0), Spelling.name(newFrom));
        }
    }

    private static void copy(EditSequence draft, RouteDeclaration route, List<RouteEnds> arrows) {
        Span whole = Spans.of(route);
        String indent = draft.lines().indentAt(whole.offset());
        String block = Spans.keyword(route, "{")
                .map(brace -> " " + Span.between(brace.offset(), whole.end()).in(draft.text()))
                .orElse("")
                .replaceAll("\\R(" + indent + ")?", "\n");
        List<String> origins = arrows.stream().map(RouteEnds::from).distinct().toList();
        List<String> destinations =
                arrows.stream().map(RouteEnds::to).distinct().toList();
        BlockEdits.addAfter(
                draft,
                route,
                NetworkEdits.route(origins, destinations)
                        + (route.getLabel() == null ? "" : " as " + Spans.header(route.getLabel()))
                        + block);
    }

    private static void keep(EditSequence draft, List<Span> items, List<Integer> kept) {
        BlockEdits.removeItems(
                draft,
                items,
                IntStream.range(0, items.size())
                        .filter(index -> !kept.contains(index))
                        .boxed()
                        .collect(Collectors.toSet()));
    }
}
