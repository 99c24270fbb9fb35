package org.refluo.dsl.ide.importing;

import java.nio.file.Path;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.tables.TableDiagnostic;

/** The remedies in a message speak of a model's text. This points them at the wizard's controls instead. */
final class WizardWording {
    private WizardWording() {}

    static String of(TableDiagnostic fault) {
        return row(fault.position().isKnown() ? fault.position().line() : 0) + reworded(fault.message());
    }

    /** @param spreadsheet faults in it are given with their rows */
    static String of(Diagnostic fault, Path spreadsheet) {
        String message = fault.code().equals(DiagnosticCodes.TABLE_SHAPE)
                ? fault.message().replaceFirst("\\. (?:Write|Choose|Declare|Name|Read) .*", ".")
                        + " Choose other columns for the names, add a filter, or read the numbers as sums."
                : reworded(fault.message());
        return row(fault.origin().file().equals(spreadsheet) ? fault.origin().line() : 0) + message;
    }

    private static String row(int line) {
        return line > 0 ? "Row " + line + ": " : "";
    }

    private static String reworded(String message) {
        return message.replaceAll("write (\\w+ \"[^\"]*\") after the file's name(?: in the model)?", "choose $1 above")
                .replaceAll(
                        "(?:Fill in the cell|Add the row), give the column a 'default'.*",
                        "Select the column, and choose what to do 'If empty'.")
                .replaceAll("with 'where'(?: after the file's name)?", "with a filter")
                .replaceAll(
                        "(?i)(by )?declar(?:e|ing) the columns? 'summed'(?: or 'per period')?",
                        "$1" + "reading the numbers as sums")
                .replace(". reading", ". Try reading");
    }
}
