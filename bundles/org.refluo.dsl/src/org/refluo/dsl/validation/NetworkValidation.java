package org.refluo.dsl.validation;

import java.util.HashSet;
import java.util.Set;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.lowering.NetworkLowering;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.check.NetworkChecks;

/** A network can be evaluated, and has a sound structure. */
final class NetworkValidation {
    private final Set<NetworkDeclaration> faulty = new HashSet<>();

    /** A statement with an error may be the very one that would close a gap, so such a network's structure is left. */
    void check(NetworkDeclaration declaration, LoweringContext lowering) {
        if (lowering.findings().hasErrorWithin(SourceFile.originOf(declaration))) {
            faulty.add(declaration);
        }
        DiagnosticCollector structure = lowering.environment().once(declaration, DiagnosticCollector.class, () -> {
            Network network = NetworkLowering.lower(declaration, lowering);
            DiagnosticCollector found = new DiagnosticCollector();
            if (!faulty.contains(declaration)) {
                found.addAll(NetworkChecks.check(network));
                MeasureChecks.check(declaration, network, found);
                ParallelRouteChecks.check(network, found);
            }
            return found;
        });
        lowering.findings().addAll(structure.list());
    }
}
