package org.refluo.dsl.lowering;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.PlanReferences;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.plan.FixedSites;
import org.refluo.optimization.plan.WhatIfOptions;
import org.refluo.optimization.plan.result.CandidateState;

/** Applies a plan's {@code open} and {@code closed}. A node alone means all of its sites that neither option names. */
final class FixedSiteLowering {
    private record Entry(Reference reference, boolean open) {}

    private FixedSiteLowering() {}

    static Network apply(PlanDeclaration plan, Network network) {
        List<Entry> entries = Stream.of(WhatIfOptions.OPEN, WhatIfOptions.CLOSED)
                .flatMap(option -> PlanReferences.row(plan, option).stream()
                        .flatMap(row -> ModelTraversal.only(row.getValues(), Reference.class).stream())
                        .map(reference -> new Entry(reference, option == WhatIfOptions.OPEN)))
                .sorted(Comparator.comparing(entry -> entry.reference.getMember() != null))
                .toList();
        Map<List<String>, Entry> seen = new HashMap<>();
        Network fixed = network;
        for (Entry entry : entries) {
            Reference reference = entry.reference;
            if (NameResolver.of(reference) instanceof ResolvedName.Unknown unknown) {
                throw new ModelException(unknown.fault());
            }
            Entry earlier = seen.put(
                    List.of(reference.getName(), Objects.requireNonNullElse(reference.getMember(), "")), entry);
            if (earlier != null) {
                throw new ModelException(
                        DiagnosticCodes.REPEATED,
                        SourceFile.textOf(reference)
                                + (earlier.open == entry.open
                                        ? " stands twice in this list."
                                        : " cannot be both open and closed.")
                                + " Remove one.",
                        SourceFile.originOf(reference));
            }
            Node node = network.node(reference.getName());
            List<CandidateState> states = node.sites().stream()
                    .map(Site::name)
                    .filter(site -> reference.getMember() == null || site.equals(reference.getMember()))
                    .map(site -> new CandidateState(node.name(), site, entry.open))
                    .toList();
            if (states.isEmpty() && reference.getMember() != null) {
                throw NodeSites.unknownSite(
                        reference.getMember(),
                        node.sites(),
                        node.name(),
                        SourceFile.originOf(reference, ModelPackage.Literals.REFERENCE__MEMBER));
            }
            fixed = FixedSites.with(fixed, states, SourceFile.originOf(reference));
        }
        return fixed;
    }
}
