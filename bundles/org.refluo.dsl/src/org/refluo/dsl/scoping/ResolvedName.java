package org.refluo.dsl.scoping;

import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.optimization.diagnostic.Diagnostic;

/** What a {@link Reference} stands for. */
public sealed interface ResolvedName {
    record Parameter(ParameterDeclaration parameter) implements ResolvedName {}

    /** @param node the node whose sites the column is read for; null under {@code from.} and {@code to.} */
    record Column(@Nullable NodeDeclaration node, ColumnDeclaration column) implements ResolvedName {}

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

    record Unknown(Diagnostic fault) implements ResolvedName {}
}
