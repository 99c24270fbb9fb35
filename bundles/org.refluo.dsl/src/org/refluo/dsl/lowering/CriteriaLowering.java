package org.refluo.dsl.lowering;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NoJudgment;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.CellReader;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.decision.Thresholds;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;

/** Scales, criteria, and the ratings that are written in their terms. */
public final class CriteriaLowering {
    private CriteriaLowering() {}

    public static Scale scale(ScaleDeclaration scale, LoweringContext lowering) {
        return lowering.once(scale, Scale.class, () -> {
            if (scale.getTerms().isEmpty()) {
                throw new ModelException(
                        DiagnosticCodes.INCOMPLETE,
                        "The scale has no terms. Add some, such as 'low: (0, 0, 0.4)'.",
                        SourceFile.nameOriginOf(scale));
            }
            List<Scale.Term> terms = lowering.findings().map(scale.getTerms(), term -> term(term, lowering));
            return new Scale(ModelTraversal.nameOf(scale), terms, SourceFile.originOf(scale));
        });
    }

    public static Criterion criterion(CriterionDeclaration criterion, LoweringContext lowering) {
        return lowering.once(criterion, Criterion.class, () -> {
            CrossReferences.require(criterion);
            Expression target = criterion.getTarget();
            if (criterion.getDirection() != null && target != null) {
                throw new ModelException(
                        DiagnosticCodes.MISPLACED,
                        "With a target, the nearer is the better. Remove '" + criterion.getDirection()
                                + "' or the target.",
                        SourceFile.originOf(criterion, ModelPackage.Literals.CRITERION_DECLARATION__DIRECTION));
            }
            if (criterion.getDirection() == null && target == null) {
                throw new ModelException(
                        DiagnosticCodes.INCOMPLETE,
                        "The criterion does not say whether more is better. Add 'maximize' or 'minimize', or a 'target' and the best value.",
                        SourceFile.nameOriginOf(criterion));
            }
            return new Criterion(
                    ModelTraversal.nameOf(criterion),
                    criterion.getLabel(),
                    "maximize".equals(criterion.getDirection()),
                    target == null ? null : lowering.crisp(target, "A target"),
                    criterion.getScale() == null ? null : scale(criterion.getScale(), lowering),
                    Thresholds.of(OptionLowering.lower(criterion, lowering)),
                    SourceFile.originOf(criterion));
        });
    }

    /** A cell that is written in the model. */
    static Rating rating(Expression cell, LoweringContext lowering) {
        Origin origin = SourceFile.originOf(cell);
        if (cell instanceof NoJudgment) {
            return Rating.missing(origin);
        }
        if (cell instanceof Reference reference && NameResolver.of(reference) instanceof ResolvedName.Term named) {
            return Rating.of(scale(named.scale(), lowering), term(named.term(), lowering), origin);
        }
        return Rating.of(lowering.constant(cell), origin);
    }

    /** @param scale that of the cells' criterion or weights */
    public static CellReader reader(@Nullable ScaleDeclaration scale, EObject place, LoweringContext lowering) {
        LooseNames<ScaleDeclaration> scales =
                new LooseNames<>(SymbolTable.of(place).all(ScaleDeclaration.class), ModelTraversal::nameOf);
        return new CellReader(
                scale == null ? null : scale(scale, lowering),
                name -> scales.find(name).map(named -> scale(named, lowering)));
    }

    private static Scale.Term term(TermRow term, LoweringContext lowering) {
        return new Scale.Term(
                ModelTraversal.nameOf(term),
                lowering.environment().valueOf(term, Horizon.NONE).value());
    }
}
