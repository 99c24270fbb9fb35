package org.refluo.optimization.solution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;

class SolutionCheckTest {
    private static final Material WASTE = new Material("waste", false);
    private static final Objective COST =
            new Objective("cost", false, LinearFormula.of(Measure.Money.COST), Origin.NONE);

    /** A town supplies 10, and the one candidate takes 12 at most. */
    private final Formulation formulation = Formulation.of(new Topology(network()), Valuation.NOMINAL, COST);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "1; 9; 9; 9; 'supplies waste' at Town by 1",
                "1; 10; 10; 7; the balance of waste at Town by 3",
                "1; 13; 13; 13; the capacity at Tip by 1",
                "0; 10; 10; 10; 'accepts waste' at Tip, which is closed, by 10"
            })
    void aPlanThatBreaksTheNetworkIsFoundOut(
            double open, double supplied, double accepted, double shipped, String words) {
        assertThat(SolutionCheck.faults(formulation, new double[] {open, supplied, accepted, shipped}, 0))
                .extracting(Explanation.Statement::role)
                .contains("The solver's plan misses " + words + ".");
    }

    @Test
    void onlyAPlanThatPassesIsReported() {
        assertThat(report(1, 10, 10, 10).status()).isEqualTo(SolveStatus.OPTIMAL);

        Solution rejected = report(1, 10, 10, 7);

        assertThat(rejected.status()).isEqualTo(SolveStatus.UNKNOWN);
        assertThat(rejected.operations().flows()).isEmpty();
        assertThat(Objects.requireNonNull(rejected.explanation()).text()).contains("the balance of waste at Town");
    }

    private Solution report(double... values) {
        SolveResult claimed =
                SolveResult.NOT_BEGUN.withPlan(values, 5, new double[0]).withBound(SolveStatus.OPTIMAL, 5.0);
        return new SolutionReader(formulation, COST, claimed, program -> claimed).read(0);
    }

    private static Network network() {
        Node town = new Node(
                "Town",
                NodeKind.SOURCE,
                List.of(new Site("Town", null)),
                List.of(new Activity.Supply(WASTE, value(10), null, Origin.NONE)),
                null,
                null,
                null,
                null,
                Origin.NONE);
        Node tip = new Node(
                "Tip",
                NodeKind.SINK,
                List.of(new Site("Tip", null)),
                List.of(new Activity.Accept(WASTE, null, null, null, null, Origin.NONE)),
                value(12),
                value(5),
                null,
                null,
                Origin.NONE);
        Route route = new Route(
                "Town", "Tip", List.of(WASTE), Route.Links.ALL, (fromSite, toSite) -> 1, null, null, null, Origin.NONE);
        return new Network("N", 1, Units.NONE, List.of(town, tip), List.of(route), List.of(), List.of(), Origin.NONE);
    }

    private static SiteValue value(double number) {
        return SiteValue.of(Uncertain.of(number), Origin.NONE);
    }
}
