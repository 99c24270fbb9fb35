package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.plans.PlannedModels.load;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Severity;

class NetworkChecksTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "a: 81%, b: 20%; ERROR; yields-over; add up to 101%",
                "a: [60%, 81%], b: 20%, m: rest; ERROR; yields-over; can add up to 101%",
                "a: series(50%, 90%), b: 20%, m: rest; ERROR; yields-over; 110% at F in period 2",
                "a: 81%, b: 10%; WARNING; missing-rest; 9% of the mass vanishes",
                "a: [70%, 80%], b: 20%; ERROR; missing-rest; are uncertain",
                "a: rest, b: rest; ERROR; misplaced-rest; but a and b are",
                "a: 50%, piece: rest; ERROR; misplaced-rest; piece is counted"
            })
    void yieldsMustAddUp(String yields, Severity severity, String code, String words) {
        assertThat(check("""
                periods 2
                source S { supplies m amount 1 }
                facility F { process m -> %s }
                sink K { accepts m, a, b, piece }
                route S -> F  route F -> K
                """.formatted(yields)))
                .singleElement()
                .returns(severity, Diagnostic::severity)
                .returns(code, Diagnostic::code)
                .extracting(Diagnostic::message)
                .asString()
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "source T { supplies a amount 1 } sink U { accepts m, a } route S -> U; nowhere-to-go; such as 'route T -> U'",
                "sink U { accepts a }; unreached-node; Nothing reaches U, which takes in a",
                "route K -> S; empty-route; Turn it round",
                "facility F { process m -> a: 1 stores a } sink U { accepts a } route S -> F route F -> U; own-output; 'stores' applies to what F receives",
                "facility F { process m -> a: 1 process a -> m: 1 } sink U { accepts a } route S -> F route F -> U; own-output; no route brings it a",
                "facility F { opening cost 1 passes m } facility W { passes m } route S, W -> F route F -> W, K require inflow(W) >= 1; circling-material; back to F by way of W",
                "facility F at L { passes m } route S, F -> F route F -> K require flow(F, F) <= 1 for each F; no-effect; both ends mean one site",
                "sink U { available 50% accepts m } route S -> U; out-of-range; counts as fully available",
                "sink U { available [0, 1] accepts m } route S -> U; out-of-range; counts as fully available",
                "source T at L { offers m } sink U at L { accepts m } route T -> U { within [50, 150] }; no-effect; counts at its middle",
                "route S -> K { carrying a }; wrong-cargo; cannot carry a",
                "source T at L { supplies m amount 1 } sink U at L.A { accepts m } route T -> U { within 9 }; stranded-site; away from B"
            })
    void faultsOfStructureNameARemedy(String statements, String code, String words) {
        assertThat(check("source S { supplies m amount 1 }  sink K { accepts m }  route S -> K\n" + statements))
                .singleElement()
                .returns(code, Diagnostic::code)
                .extracting(Diagnostic::message)
                .asString()
                .contains(words);
    }

    @Test
    void theHaulageOfAnObjectiveNeedsDistances() {
        assertThat(load("""
                material m
                network N { source S { supplies m amount 1 }  sink K { accepts m }  route S -> K }
                plan P of N { minimize haulage(S, K) }
                """).diagnostics()).extracting(Diagnostic::code).containsExactly("unknown-distance");
    }

    @Test
    void aCapacityUpstreamBoundsACandidate() {
        assertThat(check("""
                source S { offers m }
                facility Gate { capacity 10  passes m }
                sink K { opening cost 1  accepts m }
                route S -> Gate  route Gate -> K
                """)).isEmpty();
    }

    private List<Diagnostic> check(String statements) {
        return load("""
                material m, a, b, piece counted
                locations L (latitude, longitude) { A: 0, 0  B: 0, 1 }
                network N { %s }
                """.formatted(statements)).diagnostics();
    }
}
