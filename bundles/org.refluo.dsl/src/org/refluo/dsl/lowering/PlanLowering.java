package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.ObjectiveStatement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.plan.PlanProblem;
import org.refluo.optimization.plan.WhatIfOptions;

/** Evaluates one run of a plan. */
public final class PlanLowering {
    private PlanLowering() {}

    /** @throws ModelException if the plan names no network that is known */
    public static NetworkDeclaration networkOf(PlanDeclaration plan) {
        CrossReferences.require(plan);
        if (plan.getNetwork() == null) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    "The plan names no network. Add 'of' and its name.",
                    SourceFile.nameOriginOf(plan));
        }
        return plan.getNetwork();
    }

    /** @param lowering has the parameters of the run */
    public static PlanProblem problem(PlanDeclaration plan, LoweringContext lowering) {
        List<RequireStatement> requirements = ModelTraversal.only(plan.getStatements(), RequireStatement.class);
        Options options = naming(requirements, OptionLowering.lower(plan, lowering));
        Network network = FixedSiteLowering.apply(plan, NetworkLowering.lower(networkOf(plan), requirements, lowering));
        QuantityLowering quantities = new QuantityLowering(new NetworkScope(network.horizon(), lowering));
        List<Objective> objectives = lowering.findings()
                .map(
                        ModelTraversal.only(plan.getStatements(), ObjectiveStatement.class),
                        one -> objective(one, quantities, lowering));
        return new PlanProblem(network, objectives, options);
    }

    /** A result lists a plan's own requirements among its options, since they tell it from the network's other plans. */
    private static Options naming(List<RequireStatement> requirements, Options options) {
        Map<String, String> words = new HashMap<>(options.words());
        requirements.forEach(requirement -> words.merge(
                WhatIfOptions.REQUIRE,
                SourceFile.textOf(requirement).replaceFirst("^require\\s*", "").replaceAll("\\s+", " "),
                (some, more) -> some + " and " + more));
        return new Options(words, options.numbers(), options.origins());
    }

    private static Objective objective(
            ObjectiveStatement statement, QuantityLowering quantities, LoweringContext lowering) {
        Quantity quantity = quantities.of(statement.getValue(), statement, EachSite.NONE);
        String text = SourceFile.textOf(statement.getValue());
        Origin origin = SourceFile.originOf(statement);
        if (quantity.denominator() != null) {
            throw new ModelException(
                    DiagnosticCodes.NON_LINEAR,
                    Suggestions.quoted(text)
                            + " is a ratio, and only a linear objective can be optimized. Bound the ratio"
                            + " with 'require', and sweep the bound.",
                    origin);
        }
        if (quantity.isConstant()) {
            lowering.findings()
                    .warning(
                            DiagnosticCodes.NO_EFFECT,
                            Suggestions.quoted(text)
                                    + " is the same in every plan, so any plan is optimal. Use a measure"
                                    + " such as cost, or an indicator.",
                            origin);
        }
        String name =
                statement.getValue() instanceof Reference named && named.getMember() == null ? named.getName() : text;
        return new Objective(
                name,
                statement.getDirection().equals("maximize"),
                quantity.numerator().linear(),
                origin);
    }
}
