package org.refluo.dsl.ide.edit;

import java.util.List;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.RequireStatement;

/** The properties of a network as a whole. */
final class NetworkSheet {
    static final String REQUIREMENT_HELP =
            "A comparison that holds in each period, such as inflow(Landfill) <= 500. Add"
                    + " 'overall' to have it hold for all periods together.";

    private NetworkSheet() {}

    static void fill(PropertySheet sheet, NetworkDeclaration network) {
        sheet.category("Network");
        sheet.name(network);
        Periods periods = PropertySheet.first(network.getStatements(), Periods.class, any -> true);
        String written = periods == null
                ? ""
                : Spans.header(periods).substring("periods".length()).strip();
        sheet.add("periods", "Periods", written, Glossary.meaning("periods"), List.of(), value -> {
            if (!value.isEmpty()) {
                PropertySyntax.PERIODS.read(value);
            }
            if (periods == null) {
                BlockEdits.addFirst(sheet.draft, network, "periods " + value);
            } else if (value.isEmpty()) {
                BlockEdits.remove(sheet.draft, Spans.of(periods));
            } else {
                sheet.draft.reword(
                        Span.between(
                                Spans.of(periods, "value").get(0).offset(),
                                Spans.of(periods).end()),
                        value);
            }
        });
        DeclarationRows rows = new DeclarationRows(sheet, network, "network", network.getStatements());
        List<String> names = ValueNames.ofMeasures(sheet, network);
        sheet.category("Indicators");
        rows.repeated(
                IndicatorDeclaration.class,
                "indicator",
                "Indicator",
                "A name and a figure to report, such as recycled = inflow(Plant) / outflow(Town).",
                names);
        sheet.category("Requirements");
        rows.repeated(RequireStatement.class, "require", "Requirement", REQUIREMENT_HELP, names);
    }
}
