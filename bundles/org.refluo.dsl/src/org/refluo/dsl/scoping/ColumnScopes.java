package org.refluo.dsl.scoping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.model.TableDeclaration;

/** Whose columns an expression can name without a qualifier. */
public final class ColumnScopes {
    /**
     * @param node the node whose sites the columns are read for, if any
     * @param table the one that declares them; null for a node that stands nowhere
     */
    public record Scope(
            @Nullable NodeDeclaration node, @Nullable Declaration table) {
        static Scope of(NodeDeclaration node) {
            return new Scope(node, NameResolver.locationsOf(node));
        }
    }

    private ColumnScopes() {}

    /** From the innermost. The table whose own declaration a place stands in is not among them. */
    public static List<Scope> at(EObject place) {
        List<Scope> scopes = new ArrayList<>();
        for (EObject child = place; child.eContainer() != null; child = child.eContainer()) {
            EObject parent = child.eContainer();
            Reference each = eachOf(parent);
            if (each != null && each != child) {
                ResolvedName over = each(each);
                if (over instanceof ResolvedName.Node named) {
                    scopes.add(Scope.of(named.node()));
                } else if (over instanceof ResolvedName.Locations named) {
                    scopes.add(new Scope(null, tableOf(named.set())));
                }
            } else if (parent instanceof NodeDeclaration node && !(child instanceof Placement)) {
                scopes.add(Scope.of(node));
            } else if (parent instanceof RouteDeclaration route) {
                linksOf(route).ifPresent(links -> scopes.add(new Scope(null, links)));
            } else if (child.eContainingFeature().getName().equals("filter")) {
                Declaration set = parent instanceof Placement placement
                        ? placement.getSet()
                        : parent instanceof Declaration own ? own : null;
                Optional.ofNullable(tableOf(set)).ifPresent(table -> scopes.add(new Scope(null, table)));
            }
        }
        return scopes;
    }

    /** The name after {@code for each} in a sum or a requirement. */
    public static @Nullable Reference eachOf(@Nullable EObject element) {
        if (element instanceof Call call) {
            return call.getEach();
        }
        return element instanceof RequireStatement requirement ? requirement.getEach() : null;
    }

    /** What the name after {@code for each} means: a node, else for a sum a location set, and for a requirement a column. */
    static @Nullable ResolvedName each(Reference each) {
        SymbolTable symbols = SymbolTable.of(each);
        NetworkDeclaration network = NameResolver.networkAt(each);
        Optional<ResolvedName> node =
                symbols.member(network, NodeDeclaration.class, each.getName()).map(ResolvedName.Node::new);
        if (node.isPresent() || each.eContainer() instanceof Call) {
            return node.or(() -> symbols.find(LocationsDeclaration.class, each.getName())
                            .map(ResolvedName.Locations::new))
                    .orElse(null);
        }
        List<ColumnDeclaration> columns = symbols.members(network, NodeDeclaration.class).stream()
                .flatMap(one ->
                        symbols.member(NameResolver.locationsOf(one), ColumnDeclaration.class, each.getName()).stream())
                .distinct()
                .toList();
        return columns.isEmpty() ? null : new ResolvedName.Group(columns);
    }

    /** What a route runs along. */
    public static Optional<Declaration> linksOf(RouteDeclaration route) {
        return ModelTraversal.only(route.getStatements(), RouteLinks.class).stream()
                .findFirst()
                .map(RouteLinks::getLinks);
    }

    /** The location set that declares the columns of a set, a subset or a ranking; null if there is none. */
    public static @Nullable LocationsDeclaration tableOf(@Nullable Declaration set) {
        Declaration at = set instanceof RankingDeclaration ranking ? ranking.getSubject() : set;
        Set<Declaration> passed = new HashSet<>();
        while (at instanceof LocationsDeclaration subset && subset.isSubset()) {
            at = passed.add(subset) ? subset.getBase() : null;
        }
        return at instanceof LocationsDeclaration locations ? locations : null;
    }

    /** The table in whose columns, or in the condition on whose file, a place stands. */
    static @Nullable TableDeclaration declaringTable(EObject place) {
        EObject part = ModelTraversal.enclosing(place, ColumnDeclaration.class);
        part = part != null ? part : ModelTraversal.enclosing(place, FileSource.class);
        return part != null && part.eContainer() instanceof TableDeclaration table ? table : null;
    }

    /** Those that each row of a location set lists, where it is written in the model. */
    public static List<ColumnDeclaration> writtenColumns(LocationsDeclaration set) {
        return set.getColumns().stream()
                .filter(column -> column.getValue() == null)
                .toList();
    }

    /** The location set whose locations a row of a panel or of ratings names. */
    public static @Nullable LocationsDeclaration setOf(EObject place) {
        RatingsDeclaration ratings = ModelTraversal.enclosing(place, RatingsDeclaration.class);
        return ratings != null
                ? tableOf(ratings.getSubject())
                : ModelTraversal.enclosing(place, LocationsDeclaration.class);
    }

    /** The location set whose panel a judge sits on; null for a judge of weights or ratings, and for anything else. */
    public static @Nullable LocationsDeclaration panelOf(EObject judge) {
        return judge instanceof JudgeDeclaration && judge.eContainer() instanceof LocationsDeclaration set ? set : null;
    }

    /** The column that a value of a written row stands in, be the row a location set's own or a judge's. */
    public static Optional<ColumnDeclaration> columnAt(EObject place) {
        EObject row = ModelTraversal.enclosing(place, LocationRow.class);
        row = row != null ? row : ModelTraversal.enclosing(place, SiteRow.class);
        LocationsDeclaration set = ModelTraversal.enclosing(row, LocationsDeclaration.class);
        if (row == null || set == null) {
            return Optional.empty();
        }
        EObject cell = place;
        while (cell != row && cell.eContainer() != row) {
            cell = cell.eContainer();
        }
        int index = row.eContents().indexOf(cell);
        List<ColumnDeclaration> columns = writtenColumns(set);
        return index < 0 || index >= columns.size() ? Optional.empty() : Optional.of(columns.get(index));
    }

    /** The columns of its own table that a column is computed from. */
    public static List<ColumnDeclaration> inputsOf(ColumnDeclaration column) {
        List<ColumnDeclaration> inputs = new ArrayList<>();
        for (Reference reference : ModelTraversal.within(column, Reference.class)) {
            if (NameResolver.of(reference) instanceof ResolvedName.Column named
                    && named.column().eContainer() == column.eContainer()) {
                inputs.add(named.column());
            }
        }
        return inputs;
    }
}
