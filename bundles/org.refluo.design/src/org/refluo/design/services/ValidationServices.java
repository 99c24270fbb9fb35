package org.refluo.design.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.design.resource.ModelResource;
import org.refluo.diagram.network.ElementDiagnostics;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.diagnostic.Severity;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;

/** The diagnostics of {@code refluo check}. A network gets all that belong to none of its nodes and routes. */
public final class ValidationServices {
    /** One a line; empty if there are none. */
    public String errors(EObject element) {
        Optional<String> obstacle = element instanceof NetworkDeclaration
                ? ModelResource.of(element).flatMap(resource -> resource.obstacle(element))
                : Optional.empty();
        return obstacle.orElseGet(() -> messages(element, Severity.ERROR));
    }

    /** One a line; empty if there are none. */
    public String warnings(EObject element) {
        return messages(element, Severity.WARNING);
    }

    private static String messages(EObject element, Severity severity) {
        List<Diagnostic> all = ModelResource.of(element).stream()
                .flatMap(resource -> resource.shown().model().diagnostics().stream())
                .filter(diagnostic -> diagnostic.severity() == severity)
                .toList();
        if (element instanceof NetworkDeclaration network) {
            List<Diagnostic> rest = new ArrayList<>(all);
            partsOf(network).forEach(part -> rest.removeAll(ElementDiagnostics.within(part, all)));
            return rest.stream().map(ValidationServices::located).collect(Collectors.joining("\n"));
        }
        return SemanticElements.originOf(element).stream()
                .flatMap(origin -> ElementDiagnostics.within(origin, all).stream())
                .map(Diagnostic::message)
                .collect(Collectors.joining("\n"));
    }

    private static Stream<Origin> partsOf(NetworkDeclaration network) {
        return SemanticElements.network(network).stream()
                .flatMap(outline -> Stream.concat(
                        outline.nodes().stream().map(NodeOutline::origin),
                        outline.routes().stream().map(RouteOutline::origin)));
    }

    private static String located(Diagnostic diagnostic) {
        Origin origin = diagnostic.origin();
        return (origin.isKnown() ? origin.file().getFileName() + ":" + origin.line() + ": " : "")
                + diagnostic.message();
    }
}
