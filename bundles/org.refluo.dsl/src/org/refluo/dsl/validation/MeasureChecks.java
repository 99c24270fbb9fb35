package org.refluo.dsl.validation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;

/** Warns of a measure that is zero in every plan, and of a {@code for each} that changes nothing. */
final class MeasureChecks {
    private MeasureChecks() {}

    /** @param owner a network or a plan whose measures have all been lowered */
    static void check(Declaration owner, Network network, DiagnosticCollector findings) {
        for (EObject statement : owner.eContents()) {
            if (NameResolver.takesMeasures(statement)) {
                ModelTraversal.within(statement, Call.class).forEach(call -> check(call, statement, network, findings));
            }
            if (statement instanceof RequireStatement requirement && requirement.getEach() != null) {
                checkEach(requirement, findings);
            }
        }
    }

    private static void check(Call call, EObject statement, Network network, DiagnosticCollector findings) {
        MeasureKind kind = MeasureKind.named(call.getName()).orElse(null);
        if (kind == null || !kind.takesMaterial()) {
            return;
        }
        List<String> names =
                call.getArguments().stream().map(ModelTraversal::nameOf).toList();
        String node = names.get(0);
        boolean named = !MeasureArguments.routesOf(call).isEmpty();
        int places = named ? 1 : kind.places();
        String material = names.size() > places ? names.get(places) : null;
        if (named) {
            if (material != null
                    && network.routes().stream()
                            .filter(route -> route.isCalled(node))
                            .flatMap(route -> route.materials().stream())
                            .noneMatch(one -> one.name().equals(material))) {
                warnOfZero(call, node + " does not carry " + material + ". Check its arguments.", findings);
            }
            return;
        }
        Stream<Material> measured = kind == MeasureKind.STOCK
                ? ModelTraversal.only(network.node(node).activities(), Activity.Store.class).stream()
                        .map(Activity::material)
                : network.routes().stream()
                        .filter(route -> (kind == MeasureKind.INFLOW ? route.to() : route.from()).equals(node))
                        .filter(route -> kind.places() == 1 || route.to().equals(names.get(1)))
                        .flatMap(route -> route.materials().stream());
        if (measured.noneMatch(one -> material == null || one.name().equals(material))) {
            String cargo = material == null ? "anything" : material;
            String cause = switch (kind) {
                case STOCK -> node + " does not store " + cargo;
                case INFLOW -> "no route carries " + cargo + " to " + node;
                case OUTFLOW -> "no route carries " + cargo + " from " + node;
                default -> "no route carries " + cargo + " from " + node + " to " + names.get(1);
            };
            warnOfZero(call, cause + ". Check its arguments.", findings);
        } else if (kind.places() == 2 && isOneSite(call, statement)) {
            warnOfZero(
                    call,
                    "both ends mean one site, which does not ship to itself. For what it ships or receives, use outflow or inflow.",
                    findings);
        }
    }

    private static boolean isOneSite(Call call, EObject statement) {
        if (!(call.getArguments().get(0) instanceof Reference from
                        && call.getArguments().get(1) instanceof Reference to)
                || !from.getName().equals(to.getName())
                || !Objects.equals(from.getMember(), to.getMember())) {
            return false;
        }
        return from.getMember() != null
                || (statement instanceof RequireStatement requirement
                        && requirement.getEach() != null
                        && from.getName().equals(requirement.getEach().getName()));
    }

    private static void warnOfZero(Call call, String why, DiagnosticCollector findings) {
        findings.warning(
                DiagnosticCodes.NO_EFFECT, "This measure is always zero, since " + why, SourceFile.originOf(call));
    }

    private static void checkEach(RequireStatement requirement, DiagnosticCollector findings) {
        if (!(NameResolver.of(requirement.getEach()) instanceof ResolvedName.Node each)) {
            return;
        }
        NodeDeclaration node = each.node();
        boolean varies = ModelTraversal.within(requirement, Reference.class).stream()
                .filter(reference -> ColumnScopes.eachOf(reference.eContainer()) != reference)
                .anyMatch(reference -> {
                    ResolvedName meaning = NameResolver.of(reference);
                    return meaning.isOfRow() || (meaning.nodes().contains(node) && reference.getMember() == null);
                });
        if (!varies) {
            findings.warning(
                    DiagnosticCodes.NO_EFFECT,
                    "The requirement names neither " + node.getName()
                            + " nor a column of it, so it is the same for each"
                            + " site. An indicator always means the whole network: write its measures out here.",
                    SourceFile.originOf(requirement, ModelPackage.Literals.REQUIRE_STATEMENT__EACH));
        }
    }
}
