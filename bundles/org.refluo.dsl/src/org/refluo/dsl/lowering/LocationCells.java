package org.refluo.dsl.lowering;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Uncertain;

/**
 * Lets an expression read the columns of some locations, and their places in a ranking.
 *
 * @param node the node whose sites they are, if any
 * @param set the table that declares the columns
 * @param rows of that table
 * @param places what the location varies with
 * @param index which of the rows a site, a pair or a link is at
 * @param around supplies all other names
 */
record LocationCells(
        @Nullable NodeDeclaration node,
        @Nullable LocationsDeclaration set,
        int[] rows,
        Extent places,
        IntBinaryOperator index,
        Horizon horizon,
        LoweringContext lowering,
        EvaluationContext around)
        implements EvaluationContext {

    /** Of one location, whose columns then vary with the period alone. */
    static LocationCells ofRow(
            @Nullable NodeDeclaration node,
            @Nullable LocationsDeclaration set,
            int row,
            Horizon horizon,
            LoweringContext lowering,
            EvaluationContext around) {
        return new LocationCells(node, set, new int[] {row}, Extent.NONE, (from, to) -> 0, horizon, lowering, around);
    }

    @Override
    public @Nullable Cells cells(Reference reference, ResolvedName name) {
        if (name instanceof ResolvedName.Column named && isOwn(reference, named)) {
            return column(named.column());
        }
        if (name instanceof ResolvedName.Rated rated
                && rated.node() == node
                && ColumnScopes.tableOf(rated.ratings().getSubject()) == set) {
            // Ratings may leave out locations, so a cell is read only where it is needed.
            return cellsOf(RatingsLowering.column(rated.ratings(), lowering), null);
        }
        if (name instanceof ResolvedName.Standing standing
                && set != null
                && ColumnScopes.tableOf(standing.ranking()) == set) {
            return cellsOf(RankingStandings.of(reference, standing, lowering));
        }
        return around.cells(reference, name);
    }

    Cells column(ColumnDeclaration column) {
        return cellsOf(new LocationTable((LocationsDeclaration) column.eContainer(), lowering).column(column, horizon));
    }

    @Override
    public Formula distance(Reference reference) {
        return around.distance(reference);
    }

    @Override
    public Formula hours(Reference reference) {
        return around.hours(reference);
    }

    @Override
    public ModelException unknownHeading(Reference reference) {
        return around.unknownHeading(reference);
    }

    @Override
    public @Nullable List<Integer> groupOf(NodeDeclaration other) {
        return around.groupOf(other);
    }

    private boolean isOwn(Reference reference, ResolvedName.Column named) {
        boolean ofRouteEnd = named.node() == null && reference.getMember() != null;
        return named.node() == node && named.column().eContainer() == set && !ofRouteEnd;
    }

    private Cells cellsOf(TableColumn column) {
        return cellsOf(column, column.readAll(rows, lowering.findings()));
    }

    private Cells cellsOf(TableColumn column, @Nullable Uncertain range) {
        return ColumnCells.of(
                column, places, (from, to, period) -> rows[index.applyAsInt(from, to)], range, lowering.findings());
    }
}
