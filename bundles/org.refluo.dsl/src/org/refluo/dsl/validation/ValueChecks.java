package org.refluo.dsl.validation;

import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.lowering.CriteriaLowering;
import org.refluo.dsl.lowering.FileTable;
import org.refluo.dsl.lowering.LayerLowering;
import org.refluo.dsl.lowering.LocationTable;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.lowering.OptionLowering;
import org.refluo.dsl.lowering.RatingsLowering;
import org.refluo.dsl.lowering.RoadFiles;
import org.refluo.dsl.lowering.RunVariant;
import org.refluo.dsl.lowering.WeightsLowering;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.value.Environment;
import org.refluo.optimization.network.Horizon;

/** Every value outside the networks, rankings and plans can be computed, whether or not anything uses it. */
final class ValueChecks {
    private ValueChecks() {}

    static void check(ModelElement element, LoweringContext lowering) {
        DiagnosticCollector findings = lowering.findings();
        if (element instanceof UnitsDeclaration units) {
            OptionLowering.units(units, findings);
        } else if (element instanceof ParameterDeclaration parameter) {
            attempt(() -> lowering.environment().valueOf(parameter, Horizon.NONE), findings);
        } else if (element instanceof ScenarioDeclaration scenario) {
            Environment environment = RunVariant.under(scenario, lowering.environment());
            scenario.getOverrides()
                    .forEach(row -> attempt(() -> environment.valueOf(row.getParameter(), Horizon.NONE), findings));
        } else if (element instanceof ScaleDeclaration scale) {
            CriteriaLowering.scale(scale, lowering);
        } else if (element instanceof CriterionDeclaration criterion) {
            CriteriaLowering.criterion(criterion, lowering);
        } else if (element instanceof LocationsDeclaration locations) {
            checkLocations(locations, lowering);
        } else if (element instanceof LinksDeclaration links) {
            FileTable.checkLinks(links, lowering);
        } else if (element instanceof RoadsDeclaration roads) {
            RoadFiles.extractOf(roads);
        } else if (element instanceof LayerDeclaration layer) {
            LayerLowering.lower(layer, lowering);
        } else if (element instanceof WeightsDeclaration weights) {
            WeightsLowering.weigh(weights, lowering);
        } else if (element instanceof RatingsDeclaration ratings) {
            RatingsLowering.judged(ratings, lowering);
        }
    }

    private static void checkLocations(LocationsDeclaration locations, LoweringContext lowering) {
        LocationTable table = new LocationTable(locations, lowering);
        DiagnosticCollector findings = lowering.findings();
        findings.attempt(table::sites);
        locations.getColumns().forEach(column -> findings.attempt(() -> table.check(column)));
        for (LocationRow row : locations.getRows()) {
            row.getValues().stream()
                    .filter(cell -> ColumnScopes.columnAt(cell)
                            .filter(ColumnDeclaration::isText)
                            .isEmpty())
                    .forEach(cell -> attempt(() -> lowering.environment().constant(cell, row), findings));
        }
    }

    private static void attempt(Runnable evaluation, DiagnosticCollector findings) {
        findings.attempt(() -> LoweringContext.unlessByPeriod(evaluation));
    }
}
