package org.refluo.dsl.lowering;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.LazyDefinitions;
import org.refluo.optimization.diagnostic.ModelException;

/** Columns that are defined by other columns. */
final class ComputedColumns {
    private ComputedColumns() {}

    /** @throws ModelException if some define one another, or there are so many that reading one might exhaust the stack */
    static void requireAcyclic(TableDeclaration table) {
        List<ColumnDeclaration> computed = table.getColumns().stream()
                .filter(column -> !ColumnScopes.inputsOf(column).isEmpty())
                .toList();
        if (computed.size() > ModelLimits.COMPUTED_COLUMNS) {
            throw new ModelException(ModelLimits.exceeded(
                    "The table has",
                    ModelLimits.COMPUTED_COLUMNS,
                    "columns that are computed from others",
                    "Merge some of them.",
                    SourceFile.nameOriginOf(table)));
        }
        LazyDefinitions<EObject> order = new LazyDefinitions<>(
                column -> List.copyOf(ColumnScopes.inputsOf((ColumnDeclaration) column)), column -> column);
        computed.forEach(order::get);
    }
}
