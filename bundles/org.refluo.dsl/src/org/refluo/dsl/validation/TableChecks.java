package org.refluo.dsl.validation;

import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.FileOption;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.RouteMatrix;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.tables.ReadOptions;

/** The options of a column or of a data file stand where they have a meaning. */
final class TableChecks {
    private TableChecks() {}

    static void check(EObject element, DiagnosticCollector findings) {
        if (element instanceof ColumnDeclaration column) {
            checkColumn(column, findings);
        } else if (element instanceof FileOption option && !ReadOptions.KEYS.contains(option.getKeyword())) {
            checkOption(option, findings);
        }
    }

    private static void checkColumn(ColumnDeclaration column, DiagnosticCollector findings) {
        String fault = null;
        if (((TableDeclaration) column.eContainer()).getFiles().isEmpty()
                && (column.isSummed() || column.isPerPeriod() || column.getFallback() != null)) {
            fault =
                    "'default', 'summed' and 'per period' say how to read a data file. In a row that is written here, give the value itself, or a series(...).";
        } else if (column.isText() && column.isSummed()) {
            fault = "Texts cannot be added up. Remove 'summed' or 'text'.";
        } else if (column.isText() && NameResolver.isPosition(column)) {
            fault = "This column places the locations or measures the links, so it holds numbers. Remove 'text'.";
        } else if (column.isPerPeriod() && NameResolver.isPosition(column)) {
            fault = "Places and distances are the same in all periods. Remove 'per period'.";
        }
        if (fault != null) {
            findings.error(DiagnosticCodes.MISPLACED, fault, SourceFile.originOf(column));
        }
    }

    private static void checkOption(FileOption option, DiagnosticCollector findings) {
        EObject reader = option.eContainer().eContainer();
        String fault = switch (option.getKeyword()) {
            case "names" ->
                reader instanceof LocationsDeclaration || ColumnScopes.panelOf(reader) != null
                        ? null
                        : "'names' says which column names the locations of a location set.";
            case "periods" ->
                reader instanceof TableDeclaration table
                                && table.getColumns().stream().anyMatch(ColumnDeclaration::isPerPeriod)
                        ? null
                        : "'periods' says which column holds the periods of a column that is declared 'per period'.";
            default ->
                reader instanceof LinksDeclaration || reader instanceof RouteMatrix
                        ? null
                        : "'" + option.getKeyword() + "' names a column of a table of links.";
        };
        if (fault != null) {
            findings.error(DiagnosticCodes.MISPLACED, fault + " Remove it here.", SourceFile.originOf(option));
        }
    }
}
