package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.RouteMatrix;
import org.refluo.dsl.model.RouteProperty;
import org.refluo.dsl.model.RouteStatement;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.statement.RouteStatements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.Conditions;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.value.Uncertain;

/** Which pairs of sites a route lists between two nodes, and what its values can read of each pair. */
final class RoutePairs {
    private static final String DISTANCE = BuiltIn.DISTANCE.word();

    private final NodeDeclaration from;
    private final NodeDeclaration to;
    private final NetworkScope scope;
    private final LoweringContext lowering;
    private final Extent pairs;
    private final boolean local;
    private final @Nullable RouteLinks along;
    private final @Nullable LinkRows rows;
    private final @Nullable PairTable costs;
    private final List<Route.Links> listings = new ArrayList<>();
    private @Nullable PairTable distances;
    private @Nullable LinkedPairs linked;
    private @Nullable Expression condition;

    RoutePairs(
            WrittenStatements<RouteStatement> statements,
            NodeDeclaration from,
            NodeDeclaration to,
            Extent pairs,
            NetworkScope scope) {
        this.from = from;
        this.to = to;
        this.pairs = pairs;
        this.scope = scope;
        lowering = scope.lowering();
        local = statements.get(RouteStatements.LOCAL) != null;
        distances = table(statements.get(RouteStatements.DISTANCES));
        costs = table(statements.get(RouteStatements.COSTS));
        condition = statements.get(RouteStatements.WHERE) instanceof RouteProperty where ? where.getValue() : null;
        along = statements.get(RouteStatements.ALONG) instanceof RouteLinks links ? links : null;
        if (local) {
            listings.add((origin, destination, period) -> pairs.origins()
                    .get(origin)
                    .name()
                    .equals(pairs.destinations().get(destination).name()));
        }
        if (along != null) {
            CrossReferences.require(along);
            rows = along.getLinks() instanceof RoadsDeclaration roads
                    ? byRoad(roads, along)
                    : LinkRows.of(along.getLinks(), pairs.origins(), pairs.destinations(), lowering);
            follow(along, rows);
        } else {
            rows = null;
        }
    }

    private String name() {
        return from.getName() + " -> " + to.getName();
    }

    /** The pairs that the route's files and {@code local} leave. */
    Route.Links listed() {
        return listings.stream()
                .reduce((one, other) -> (origin, destination, period) ->
                        one.joins(origin, destination, period) && other.joins(origin, destination, period))
                .orElse(Route.Links.ALL);
    }

    /** The route's {@code where}, unless it has already chosen among its links. */
    @Nullable
    Expression condition() {
        return condition;
    }

    @Nullable
    Formula costs() {
        return costs == null ? null : costs.formula();
    }

    /** Of the values of the route's statements. */
    EvaluationContext context() {
        return new Context(null);
    }

    Route.Distances kilometres() {
        if (distances != null) {
            return rows instanceof RoadLinks roads ? distances.over(roads.shapes()) : distances;
        }
        if (local) {
            return (origin, destination) -> 0;
        }
        return lowering.once(
                List.of(from, to),
                GreatCircles.class,
                () -> new GreatCircles(
                        NodeSites.of(from, lowering).sites(),
                        NodeSites.of(to, lowering).sites()));
    }

    void requireDistances(EObject user, String subject) {
        for (NodeDeclaration end :
                distances == null && !local || user == along ? List.of(from, to) : List.<NodeDeclaration>of()) {
            if (scope.sites(end).sites().get(0).coordinates() == null) {
                LocationsDeclaration locations = NameResolver.locationsOf(end);
                throw new ModelException(
                        DiagnosticCodes.NO_COORDINATES,
                        subject + " needs to know where " + end.getName() + " is. "
                                + (locations == null
                                        ? "Place it with 'at'"
                                        : "Give " + locations.getName() + " the columns latitude and longitude")
                                + (along == null
                                        ? ", or give the route 'distances from' a file."
                                        : along.getLinks() instanceof RoadsDeclaration
                                                ? "."
                                                : ", or give "
                                                        + along.getLinks().getName() + " a column called distance."),
                        SourceFile.originOf(user),
                        locations == null ? "" : ModelTraversal.nameOf(locations));
            }
        }
    }

    private @Nullable PairTable table(@Nullable RouteStatement statement) {
        if (statement instanceof RouteMatrix matrix && matrix.getFile() != null) {
            PairTable table = PairTable.of(matrix, from, to, lowering);
            listings.add(table);
            return table;
        }
        return null;
    }

    private RoadLinks byRoad(RoadsDeclaration roads, RouteLinks statement) {
        requireDistances(statement, "A way by road");
        if (statement.isBothWays()) {
            lowering.findings()
                    .warning(
                            DiagnosticCodes.NO_EFFECT,
                            "Roads give each direction its own way. Remove 'both ways'.",
                            SourceFile.originOf(statement));
        }
        RoadLinks links = lowering.roads().between(roads, pairs.origins(), pairs.destinations());
        lowering.findings().addAll(links.faults());
        links.faults().stream().filter(Diagnostic::isError).findFirst().ifPresent(fault -> {
            throw new ModelException(fault);
        });
        return links;
    }

    private void follow(RouteLinks statement, LinkRows links) {
        LinkedPairs among = new LinkedPairs(links, pairs, statement.isBothWays(), from == to);
        if (among.candidates().origins().isEmpty() && !(links instanceof RoadLinks)) {
            lowering.findings()
                    .warning(
                            DiagnosticCodes.NO_EFFECT,
                            "No row of " + statement.getLinks().getName() + " leads from a site of " + from.getName()
                                    + " to one of " + to.getName()
                                    + ". Check its 'origins' and 'destinations', and the 'names' of the locations, or add 'both ways'.",
                            SourceFile.originOf(statement));
        }
        List<Expression> conditions = new ArrayList<>(statement.getFilters());
        Optional.ofNullable(condition).ifPresent(conditions::add);
        condition = null;
        conditions.removeIf(lowering.roads()::cannotJudge);
        Context ofLinks = new Context(among);
        Formula all = among.candidates().origins().isEmpty()
                ? Formula.ONE
                : Conditions.all(conditions, scope.evaluator().onDemand(), ofLinks, statement);
        among.choose(all, ofLinks.texts, lowering.findings());
        linked = among;
        listings.add(among::joins);
        TableColumn kilometres = linkDistances();
        if (kilometres != null) {
            if (distances != null) {
                throw new ModelException(
                        DiagnosticCodes.REPEATED,
                        statement.getLinks().getName()
                                + " has a column of distances, and so has the file after 'distances from'. Remove one of them.",
                        SourceFile.originOf(statement));
            }
            distances = among.values(kilometres, true, lowering.findings());
        }
    }

    private @Nullable TableColumn linkDistances() {
        return along == null || rows == null
                ? null
                : rows instanceof RoadLinks
                                || SymbolTable.of(along)
                                        .member(along.getLinks(), ColumnDeclaration.class, DISTANCE)
                                        .isPresent()
                        ? rows.column(DISTANCE, Horizon.NONE)
                        : null;
    }

    /** Reads a pair of sites, or else a link that a condition is to keep or drop. */
    private final class Context implements EvaluationContext {
        private final @Nullable LinkedPairs choosing;

        /** The links' columns of text that have been read. */
        private final List<TableColumn> texts = new ArrayList<>();

        Context(@Nullable LinkedPairs choosing) {
            this.choosing = choosing;
        }

        @Override
        public @Nullable Cells cells(Reference reference, ResolvedName name) {
            if (name instanceof ResolvedName.Standing standing) {
                return end(isDestination(reference, standing)).cells(reference, name);
            }
            if (!(name instanceof ResolvedName.Column named)) {
                return null;
            }
            if (named.column().eContainer() instanceof LocationsDeclaration) {
                boolean destination = isDestination(reference, named);
                return end(destination).column(NameResolver.column(destination ? to : from, reference));
            }
            return ofLinks(Objects.requireNonNull(rows).column(named.column().getName(), scope.horizon()), reference);
        }

        @Override
        public Formula distance(Reference reference) {
            TableColumn ofLinks = linkDistances();
            if (choosing != null && ofLinks != null) {
                return ofLinks(ofLinks, reference).values();
            }
            requireDistances(reference, "'distance'");
            Route.Distances kilometres = kilometres();
            Formula formula = distances != null
                    ? distances.formula()
                    : Formula.onDemand(
                            pairs,
                            (origin, destination, period) -> Uncertain.of(kilometres.between(origin, destination)),
                            GreatCircles.RANGE);
            LinkedPairs among = choosing;
            return among == null
                    ? formula
                    : Formula.onDemand(
                            among.candidates(),
                            (link, same, period) -> formula.at(among.from(link), among.to(link), period),
                            null);
        }

        @Override
        public Formula hours(Reference reference) {
            return ofLinks(Objects.requireNonNull(rows).column(RoadLinks.HOURS, Horizon.NONE), reference)
                    .values();
        }

        private Cells ofLinks(TableColumn column, Reference reference) {
            LinkedPairs among = choosing;
            if (among == null) {
                return Objects.requireNonNull(linked)
                        .cells(column, Conditions.isGuarded(reference), lowering.findings());
            }
            if (column.isText()) {
                texts.add(column);
            }
            return ColumnCells.of(
                    column, among.candidates(), (link, same, period) -> among.link(link), null, lowering.findings());
        }

        private LocationCells end(boolean destination) {
            LinkedPairs among = choosing;
            NodeDeclaration node = destination ? to : from;
            if (among != null) {
                return scope.at(
                        node, among.candidates(), (link, same) -> destination ? among.to(link) : among.from(link));
            }
            return destination
                    ? scope.at(node, new Extent(List.of(), pairs.destinations(), 0), (origin, site) -> site)
                    : scope.at(node);
        }

        private boolean isDestination(Reference reference, ResolvedName.Column named) {
            boolean destination =
                    named.node() == null ? reference.getName().equals(NameResolver.TO) : named.node() == to;
            if (named.node() != null && (from == to || named.node() != (destination ? to : from))) {
                String column = "." + Spelling.name(reference.getMember());
                throw ambiguous(
                        reference,
                        from == to && named.node() == to,
                        "Write from" + column + " or to" + column + ", or give each pair of nodes its own route.");
            }
            return destination;
        }

        private boolean isDestination(Reference reference, ResolvedName.Standing standing) {
            List<NodeDeclaration> placed = Stream.of(from, to)
                    .filter(end ->
                            end.getPlacement() != null && end.getPlacement().getSet() == standing.ranking())
                    .toList();
            if (placed.size() != 1) {
                throw ambiguous(
                        reference, !placed.isEmpty(), "A route reads the ranking that placed one of its two nodes.");
            }
            return placed.get(0) == to;
        }

        private ModelException ambiguous(Reference reference, boolean both, String remedy) {
            return new ModelException(
                    DiagnosticCodes.AMBIGUOUS_NAME,
                    "On the route " + name() + ", " + reference.getName()
                            + (both ? " is both ends. " : " is neither end. ") + remedy,
                    SourceFile.originOf(reference));
        }
    }
}
