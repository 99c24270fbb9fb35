package org.refluo.dsl.scoping;

import java.util.List;
import java.util.Optional;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.option.Option;

/** Resolves what a plan's options name: sites after {@code open} and {@code closed}, and other plans. */
public final class PlanReferences {
    private PlanReferences() {}

    public static Optional<OptionRow> row(PlanDeclaration plan, Option option) {
        return ModelTraversal.only(plan.getStatements(), OptionRow.class).stream()
                .filter(row -> option.name().equals(row.getName()))
                .findFirst();
    }

    /** Empty if the plan lacks the option, or the option names no plan. */
    public static Optional<PlanDeclaration> named(PlanDeclaration plan, Option.OtherPlan option) {
        return row(plan, option)
                .flatMap(row -> ModelTraversal.only(row.getValues(), Reference.class).stream()
                        .findFirst())
                .flatMap(name -> SymbolTable.of(plan).find(PlanDeclaration.class, name.getName()));
    }

    /** Empty for a reference that is not the value of such an option. */
    static Optional<ResolvedName> resolve(Reference reference) {
        if (!(reference.eContainer() instanceof OptionRow row && row.eContainer() instanceof PlanDeclaration plan)) {
            return Optional.empty();
        }
        SymbolTable symbols = SymbolTable.of(reference);
        Option option = Methods.optionOf(row).orElse(null);
        if (option instanceof Option.Sites) {
            return Optional.of(symbols.member(plan.getNetwork(), NodeDeclaration.class, reference.getName())
                    .<ResolvedName>map(ResolvedName.Node::new)
                    .orElseGet(() -> unknownNode(reference, plan)));
        }
        if (option instanceof Option.OtherPlan) {
            return Optional.of(symbols.find(PlanDeclaration.class, reference.getName())
                    .<ResolvedName>map(ResolvedName.Plan::new)
                    .orElseGet(() -> NameResolver.unknown(
                            reference,
                            PlanDeclaration.class,
                            () -> symbols.all(PlanDeclaration.class).stream()
                                    .filter(other -> other != plan)
                                    .toList())));
        }
        return Optional.empty();
    }

    private static ResolvedName unknownNode(Reference reference, PlanDeclaration plan) {
        List<NodeDeclaration> nodes = SymbolTable.of(reference).members(plan.getNetwork(), NodeDeclaration.class);
        ResolvedName unknown = NameResolver.unknown(reference, NodeDeclaration.class, () -> nodes);
        return reference.getMember() != null || nodes.isEmpty()
                ? unknown
                : new ResolvedName.Unknown(Diagnostic.error(
                        DiagnosticCodes.UNKNOWN_NAME,
                        Spelling.name(reference.getName()) + " is no node. A site is written with its node, as in Node."
                                + Spelling.name(reference.getName()) + ", and the nodes are "
                                + Phrases.and(nodes.stream()
                                        .map(node -> Spelling.name(ModelTraversal.nameOf(node)))
                                        .toList())
                                + ".",
                        SourceFile.originOf(reference)));
    }
}
