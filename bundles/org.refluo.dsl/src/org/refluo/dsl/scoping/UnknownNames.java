package org.refluo.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/** Says why a name refers to nothing. */
final class UnknownNames {
    private UnknownNames() {}

    /** A name that should be a declaration of one of some types. */
    static Diagnostic of(
            String name,
            List<Class<? extends EObject>> types,
            Supplier<List<? extends EObject>> candidates,
            EObject place,
            Origin origin) {
        SymbolTable symbols = SymbolTable.of(place);
        boolean suggest = symbols.worthSuggesting();
        List<String> sites = suggest && place instanceof Placement ? sitesCalled(name, symbols) : List.of();
        if (!sites.isEmpty()) {
            return Diagnostic.error(
                    DiagnosticCodes.UNKNOWN_NAME,
                    "A single location needs its set. Write " + Suggestions.or(sites) + ".",
                    origin,
                    sites.toArray(String[]::new));
        }
        String kinds = Suggestions.or(types.stream().map(ModelTraversal::kindOf).toList());
        List<String> names = suggest ? namesOf(candidates.get()) : List.of();
        String others = names.isEmpty()
                ? "Declare it."
                : "Declare it, or use "
                        + Suggestions.or(names.stream().map(Spelling::name).toList()) + ".";
        return Suggestions.unknown(
                types.contains(MaterialDeclaration.class)
                        ? DiagnosticCodes.UNKNOWN_MATERIAL
                        : DiagnosticCodes.UNKNOWN_NAME,
                "There is no " + kinds + " called " + Spelling.name(name) + namesake(name, place) + ".",
                name,
                names,
                others,
                Spelling::name,
                origin);
    }

    private static List<String> sitesCalled(String name, SymbolTable symbols) {
        return symbols.all(LocationsDeclaration.class).stream()
                .filter(set -> symbols.location(set, name).isPresent())
                .map(set -> Spelling.name(set.getName()) + "." + Spelling.name(name))
                .toList();
    }

    static Diagnostic term(String name, ScaleDeclaration scale, Origin origin) {
        return Suggestions.notAmong(
                DiagnosticCodes.UNKNOWN_TERM,
                "The scale " + Spelling.name(ModelTraversal.nameOf(scale)) + " has no term " + Spelling.name(name)
                        + ".",
                name,
                namesOf(scale.getTerms()),
                Spelling::name,
                origin);
    }

    static Diagnostic column(String name, NodeDeclaration node, Origin origin) {
        LocationsDeclaration locations = NameResolver.locationsOf(node);
        String owner = Spelling.name(ModelTraversal.nameOf(node));
        if (locations == null) {
            return Diagnostic.error(
                    DiagnosticCodes.UNKNOWN_NAME,
                    owner + " stands at no locations, so it has no column " + Spelling.name(name)
                            + ". Place it with 'at', or use a parameter.",
                    origin);
        }
        return Suggestions.notAmong(
                DiagnosticCodes.UNKNOWN_NAME,
                "The locations of " + owner + " have no column " + Spelling.name(name) + ".",
                name,
                namesOf(locations.getColumns()),
                Spelling::name,
                origin);
    }

    /** The name after {@code for each}. */
    static Diagnostic each(Reference each) {
        SymbolTable symbols = SymbolTable.of(each);
        List<NodeDeclaration> nodes = symbols.members(NameResolver.networkAt(each), NodeDeclaration.class);
        List<EObject> candidates = new ArrayList<>(nodes);
        boolean sum = each.eContainer() instanceof Call;
        if (sum) {
            candidates.addAll(symbols.all(LocationsDeclaration.class));
        } else {
            nodes.stream()
                    .flatMap(node -> symbols.members(NameResolver.locationsOf(node), ColumnDeclaration.class).stream())
                    .filter(ColumnDeclaration::isText)
                    .distinct()
                    .forEach(candidates::add);
        }
        return of(
                ModelTraversal.nameOf(each),
                List.of(NodeDeclaration.class, sum ? LocationsDeclaration.class : ColumnDeclaration.class),
                () -> candidates,
                each,
                SourceFile.originOf(each));
    }

    /** The name before a dot. */
    static Diagnostic owner(Reference reference, List<EObject> candidates) {
        String name = reference.getName();
        boolean node = SymbolTable.of(reference)
                .member(NameResolver.networkAt(reference), NodeDeclaration.class, name)
                .isPresent();
        return Suggestions.unknown(
                DiagnosticCodes.UNKNOWN_NAME,
                node
                        ? "The columns and sites of " + Spelling.name(name) + " cannot be read here."
                        : "There is no scale or node called " + Spelling.name(name) + namesake(name, reference) + ".",
                name,
                node ? List.of() : namesOf(candidates),
                "A node's columns are known in the node, in its routes and under 'for each'; a site stands in a"
                        + " measure, and a term after its scale.",
                Spelling::name,
                SourceFile.nameOriginOf(reference));
    }

    /** A name on its own in an expression. */
    static Diagnostic value(Reference reference) {
        String name = reference.getName();
        Origin origin = SourceFile.nameOriginOf(reference);
        SymbolTable symbols = SymbolTable.of(reference);
        Optional<Diagnostic> unqualified = unqualified(reference, origin);
        if (unqualified.isPresent()) {
            return unqualified.get();
        }
        List<EObject> visible =
                new ArrayList<>(symbols.worthSuggesting() ? symbols.all(ParameterDeclaration.class) : List.of());
        ScaleDeclaration scale = NameResolver.scaleAt(reference);
        if (scale != null && Suggestions.near(name, namesOf(visible)).isEmpty()) {
            return term(name, scale, origin);
        }
        List<String> kinds = new ArrayList<>(List.of("parameter"));
        List<ColumnDeclaration> columns = ColumnScopes.at(reference).stream()
                .flatMap(scope -> symbols.members(scope.table(), ColumnDeclaration.class).stream())
                .toList();
        if (!columns.isEmpty()) {
            kinds.add("column");
            visible.addAll(columns);
        }
        if (NameResolver.takesMeasures(reference)) {
            kinds.add("indicator");
            visible.addAll(symbols.members(NameResolver.networkAt(reference), IndicatorDeclaration.class));
        }
        List<String> names = new ArrayList<>(namesOf(visible));
        Stream.of(BuiltIn.values())
                .filter(builtIn -> builtIn.appliesAt(reference))
                .forEach(builtIn -> names.add(builtIn.word()));
        return Suggestions.unknown(
                DiagnosticCodes.UNKNOWN_NAME,
                "There is no " + Suggestions.or(kinds) + " called " + Spelling.name(name) + namesake(name, reference)
                        + ".",
                name,
                names,
                remedy(name, reference),
                Spelling::name,
                origin);
    }

    /** A term or a column that would be found with its scale or node before it. */
    private static Optional<Diagnostic> unqualified(Reference reference, Origin origin) {
        SymbolTable symbols = SymbolTable.of(reference);
        String name = reference.getName();
        List<EObject> owners = new ArrayList<>();
        for (NodeDeclaration end : NameResolver.endsAt(reference)) {
            symbols.member(NameResolver.locationsOf(end), ColumnDeclaration.class, name)
                    .ifPresent(column -> owners.add(end));
        }
        boolean column = !owners.isEmpty();
        if (!column && NameResolver.scaleAt(reference) == null) {
            for (ScaleDeclaration scale : symbols.all(ScaleDeclaration.class)) {
                symbols.member(scale, TermRow.class, name).ifPresent(term -> owners.add(scale));
            }
        }
        List<String> qualified = namesOf(owners).stream()
                .distinct()
                .map(owner -> Spelling.name(owner) + "." + Spelling.name(name))
                .toList();
        String cause = column
                ? "A route has two ends, so a column needs its node"
                : "No scale applies here, so a term needs its scale";
        return qualified.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                        DiagnosticCodes.UNKNOWN_NAME,
                        cause + ". Write " + Suggestions.or(qualified) + ".",
                        origin,
                        qualified.toArray(String[]::new)));
    }

    private static String remedy(String name, Reference reference) {
        if (name.matches("-?[0-9.]+%?")) {
            return "A number has no quotes.";
        }
        Optional<BuiltIn> builtIn = BuiltIn.named(name);
        if (builtIn.isPresent()) {
            return builtIn.get().appliesAt(reference)
                    ? "Without the quotes it is the built-in name."
                    : "It is built in only in "
                            + switch (builtIn.get()) {
                                case COST, REVENUE, PROFIT -> "indicators, requirements and objectives.";
                                case YEAR -> "a network whose periods are years, as in 'periods 2025 to 2034'.";
                                case REST -> "yields.";
                                case HOURS -> "a route along roads. Elsewhere, declare it as a column or a parameter.";
                                default -> "routes.";
                            };
        }
        if (NameResolver.takesMeasures(reference)
                && SymbolTable.of(reference)
                        .member(NameResolver.networkAt(reference), NodeDeclaration.class, name)
                        .isPresent()) {
            return "A node counts through a measure, such as inflow(" + Spelling.name(name) + ").";
        }
        return "Declare it, as in 'parameter " + Spelling.name(name) + " = 1'.";
    }

    /** Such as {@code , only a plan}. */
    private static String namesake(String name, EObject place) {
        return SymbolTable.of(place)
                .find(EObject.class, name)
                .map(other -> ", only " + ModelTraversal.aKindOf(other))
                .orElse("");
    }

    private static List<String> namesOf(List<? extends EObject> elements) {
        return elements.stream().map(ModelTraversal::nameOf).toList();
    }
}
