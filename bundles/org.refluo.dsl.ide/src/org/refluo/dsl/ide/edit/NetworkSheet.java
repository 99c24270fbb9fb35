package org.refluo.dsl.ide.edit;

import java.util.List;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.Periods;

/** The properties of a network as a whole. */
final class NetworkSheet {
    private NetworkSheet() {}

    static void fill(PropertySheet sheet, NetworkDeclaration network) {
        sheet.category("Network");
        sheet.name(network);
        Periods periods = PropertySheet.first(network.getStatements(), Periods.class, any -> true);
        sheet.add(
                "periods",
                "Periods",
                PropertySheet.text(periods, "value"),
                Glossary.meaning("periods"),
                List.of(),
                sheet.clause(
                        periods,
                        "value",
                        PropertySyntax.VALUE,
                        value -> BlockEdits.addFirst(sheet.draft, network, "periods " + value)));
    }
}
