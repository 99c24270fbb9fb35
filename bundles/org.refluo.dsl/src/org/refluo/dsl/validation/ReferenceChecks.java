package org.refluo.dsl.validation;

import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** Every name in an expression means something, and means what it seems to. */
final class ReferenceChecks {
    private ReferenceChecks() {}

    static void check(Reference reference, DiagnosticCollector findings) {
        if (isArgumentOfUnknown(reference)) {
            return;
        }
        ResolvedName meaning = NameResolver.of(reference);
        String name = reference.getName();
        if (meaning instanceof ResolvedName.Unknown unknown) {
            findings.add(unknown.fault());
        } else if (meaning instanceof ResolvedName.Given
                && NameResolver.declared(reference)
                        .filter(own ->
                                !(own instanceof ResolvedName.Column named && NameResolver.isPosition(named.column())))
                        .isPresent()) {
            findings.warning(
                    DiagnosticCodes.HIDDEN_NAME,
                    "Here " + name + " is the built-in name, and hides yours. Write " + Spelling.quoted(name)
                            + " in quotes for your own, or rename yours.",
                    SourceFile.originOf(reference),
                    Spelling.quoted(name));
        } else if (meaning instanceof ResolvedName.Indicator
                && SymbolTable.of(reference)
                        .find(ParameterDeclaration.class, name)
                        .isPresent()) {
            findings.warning(
                    DiagnosticCodes.AMBIGUOUS_NAME,
                    "Here " + name + " is the indicator, and hides the parameter of that name. Rename one of them.",
                    SourceFile.originOf(reference));
        } else if (meaning instanceof ResolvedName.Term named) {
            checkScale(reference, named, findings);
        }
    }

    /** The fault is then the function's: in {@code inflw(Centre)} nothing is wrong with {@code Centre}. */
    private static boolean isArgumentOfUnknown(Reference reference) {
        return reference.eContainer() instanceof Call call
                && FunctionKind.named(call.getName()).isEmpty()
                && (MeasureKind.named(call.getName()).isEmpty() || !NameResolver.takesMeasures(call));
    }

    private static void checkScale(Reference reference, ResolvedName.Term named, DiagnosticCollector findings) {
        ScaleDeclaration expected = NameResolver.scaleAt(reference);
        if (expected != null && expected != named.scale()) {
            findings.add(Suggestions.notAmong(
                    DiagnosticCodes.UNKNOWN_TERM,
                    SourceFile.textOf(reference) + " is not of the scale " + expected.getName()
                            + ", which applies here.",
                    SourceFile.textOf(reference),
                    expected.getTerms().stream().map(ModelTraversal::nameOf).toList(),
                    Spelling::name,
                    SourceFile.originOf(reference)));
        }
    }
}
