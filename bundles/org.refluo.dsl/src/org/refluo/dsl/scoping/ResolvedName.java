package org.refluo.dsl.scoping;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.optimization.diagnostic.Diagnostic;

/** What a {@link Reference} stands for. */
public sealed interface ResolvedName {
    /** Whether each location, link or row has its own value of it. */
    default boolean isOfRow() {
        return this instanceof Column || this instanceof Heading || this instanceof Standing || this instanceof Rated;
    }

    /** The nodes that it names, as itself or as the ends of routes. */
    default List<NodeDeclaration> nodes() {
        if (this instanceof Routes named) {
            return named.routes().stream()
                    .flatMap(route -> Stream.concat(route.getOrigins().stream(), route.getDestinations().stream()))
                    .toList();
        }
        return this instanceof Node named ? List.of(named.node()) : List.of();
    }

    record Parameter(ParameterDeclaration parameter) implements ResolvedName {}

    /** @param node the node whose sites the column is read for; null under {@code from.} and {@code to.}, and without a node */
    record Column(@Nullable NodeDeclaration node, ColumnDeclaration column) implements ResolvedName {}

    /** In the declaration of a table: a heading of its files if they have it, and otherwise what the name means elsewhere. */
    record Heading(ResolvedName otherwise) implements ResolvedName {}

    /** No name, but the text that it spells. */
    record Text() implements ResolvedName {}

    /** The column that ratings add to a location set. */
    record Rated(@Nullable NodeDeclaration node, RatingsDeclaration ratings) implements ResolvedName {}

    /** The score or the rank of a location. */
    record Standing(RankingDeclaration ranking, boolean isRank) implements ResolvedName {}

    /** What a sum adds over. */
    record Locations(LocationsDeclaration set) implements ResolvedName {}

    /** The columns of one name by which a requirement groups the sites of a network. */
    record Group(List<ColumnDeclaration> columns) implements ResolvedName {}

    /** The argument of a measure: all routes of one name. */
    record Routes(List<RouteDeclaration> routes) implements ResolvedName {}

    record Term(ScaleDeclaration scale, TermRow term) implements ResolvedName {}

    record Indicator(IndicatorDeclaration indicator) implements ResolvedName {}

    record Given(BuiltIn name) implements ResolvedName {}

    /** The argument of a measure: a node, or the site of it that the reference's member names. */
    record Node(NodeDeclaration node) implements ResolvedName {}

    /** The argument of a measure. */
    record Material(MaterialDeclaration material) implements ResolvedName {}

    /** The argument of {@code opened}. */
    record Size(SizeDeclaration size) implements ResolvedName {}

    /** No name, but the choice of an option or the label of a unit. */
    record Word(String text) implements ResolvedName {}

    /** The value of a plan's {@code design} or {@code baseline}. */
    record Plan(PlanDeclaration plan) implements ResolvedName {}

    record Unknown(Diagnostic fault) implements ResolvedName {}
}
