package org.refluo.dsl.lowering;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Requirement;

/** Brings a {@code require} statement into the form that a linear program can hold. */
final class RequirementLowering {
    private final RequireStatement statement;
    private final NetworkScope scope;
    private final QuantityLowering quantities;

    RequirementLowering(RequireStatement statement, NetworkScope scope, QuantityLowering quantities) {
        this.statement = statement;
        this.scope = scope;
        this.quantities = quantities;
    }

    /** One, or one for each site or group. */
    List<Requirement> lower() {
        CrossReferences.require(statement);

        Origin origin = SourceFile.originOf(statement);
        String text = SourceFile.textOf(statement.getLeft()) + " " + statement.getRelation() + " "
                + SourceFile.textOf(statement.getRight());
        if (statement.getEach() == null) {
            return List.of(lower(EachSite.NONE, null, text, origin));
        }
        ResolvedName over = NameResolver.of(statement.getEach());
        if (over instanceof ResolvedName.Unknown unknown) {
            throw new ModelException(unknown.fault());
        }
        if (over instanceof ResolvedName.Node named) {
            NodeDeclaration node = named.node();
            return IntStream.range(0, scope.sites(node).sites().size())
                    .mapToObj(site ->
                            lower(EachSite.NONE.at(node, site, scope), new Place(node.getName(), site), text, origin))
                    .toList();
        }
        return SiteGroups.of(statement, scope).entrySet().stream()
                .map(group -> lower(
                        group.getValue(),
                        null,
                        text + " for " + statement.getEach().getName() + " " + group.getKey(),
                        origin))
                .toList();
    }

    private Requirement lower(EachSite each, @Nullable Place site, String text, Origin origin) {
        Quantity left = quantities.of(statement.getLeft(), statement, each);
        Quantity right = quantities.of(statement.getRight(), statement, each);
        // The limit goes on the right, where a shadow price and a relaxation expect it.
        boolean turned = left.isConstant() && !right.isConstant();
        if (turned) {
            Quantity bound = left;
            left = right;
            right = bound;
        } else if (!right.isConstant() && (left.denominator() != null || right.denominator() != null)) {
            QuantityAlgebra algebra = quantities.algebra(statement);
            left = algebra.total(List.of(left, algebra.negated(right)));
            right = Quantity.of(MeasureSum.of(Formula.ZERO));
        }
        MeasureSum denominator = left.denominator();
        if (denominator != null && mayBeNegative(denominator)) {
            throw new ModelException(
                    DiagnosticCodes.NON_LINEAR,
                    "The denominator of this ratio can be negative, which would turn the comparison round when it is"
                            + " multiplied out. Multiply it out yourself, or divide by a sum of amounts.",
                    origin);
        }
        scope.evaluator()
                .count(
                        1L
                                + left.numerator().terms().size()
                                + right.numerator().terms().size(),
                        statement);
        return new Requirement(
                left.numerator().linear(),
                denominator == null ? null : denominator.linear(),
                relation(turned),
                right.numerator().linear(),
                statement.isOverall(),
                site,
                text,
                origin);
    }

    private Requirement.Relation relation(boolean turned) {
        if (statement.getRelation().equals("=")) {
            return Requirement.Relation.EQUAL;
        }
        return statement.getRelation().equals("<=") != turned
                ? Requirement.Relation.AT_MOST
                : Requirement.Relation.AT_LEAST;
    }

    private boolean mayBeNegative(MeasureSum sum) {
        return sum.constant().mayBeNegative()
                || sum.terms().entrySet().stream()
                        .anyMatch(term -> term.getValue().mayBeNegative() || scope.mayBeNegative(term.getKey()));
    }
}
