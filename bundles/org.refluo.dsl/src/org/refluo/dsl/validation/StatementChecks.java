package org.refluo.dsl.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.lowering.WrittenColumn;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ObjectiveStatement;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Origin;

/** Each statement stands where it has a meaning, with the options and the count of values that it takes. */
final class StatementChecks {
    private StatementChecks() {}

    static void check(EObject element, DiagnosticCollector findings) {
        if (Statements.isStatement(element)) {
            checkPlace(element, findings);
        } else if (element instanceof ObjectiveStatement && element.eContainer() instanceof RankingDeclaration) {
            findings.error(
                    DiagnosticCodes.MISPLACED,
                    "A ranking has no objective: each criterion says whether to maximize or minimize. Remove this.",
                    SourceFile.originOf(element));
        } else if (element instanceof RequireStatement && element.eContainer() instanceof RankingDeclaration) {
            findings.error(
                    DiagnosticCodes.MISPLACED,
                    "A requirement belongs in a network or a plan. To leave out locations, write 'where' after the ranking's set.",
                    SourceFile.originOf(element));
        } else if (element instanceof TermRow term) {
            requireOne(
                    term.getValues(),
                    "A term has one value. A fuzzy number goes in brackets, as in (1, 2, 3).",
                    findings);
        } else if (element instanceof OverrideRow row) {
            requireOne(
                    row.getValues(),
                    "A scenario gives a parameter one value. For several runs use 'sweep', and for several periods 'series'.",
                    findings);
        } else if (element instanceof LocationRow row) {
            findings.attempt(() -> WrittenColumn.requireWhole(row, (LocationsDeclaration) row.eContainer()));
        } else if (element instanceof LocationsDeclaration locations
                && locations.getColumns().isEmpty()) {
            checkSplitNames(locations.getRows(), findings);
        }
    }

    private static void checkPlace(EObject statement, DiagnosticCollector findings) {
        if (Statements.isInPlace(statement)) {
            return;
        }
        EObject owner = statement.eContainer();
        String words = Statements.typeOf(statement).words();
        if (Statements.isOption(statement)) {
            findings.error(
                    DiagnosticCodes.UNKNOWN_OPTION,
                    "'" + Statements.typeOf(owner).words() + "' has no option '" + words + "'. Choose from "
                            + quotedChoice(Statements.allowedAt(statement)) + ".",
                    SourceFile.nameOriginOf(statement));
            return;
        }
        Block block = Statements.blockOf(owner).orElseThrow();
        String remedy = statement instanceof ActivityStatement
                ? quotedChoice(Statements.activitiesIn(block)) + ", or change the kind of node"
                : quotedChoice(Statements.in(block)) + " here";
        findings.error(
                DiagnosticCodes.MISPLACED,
                "A " + block.keyword() + " has no '" + words + "'. Use " + remedy + ".",
                SourceFile.nameOriginOf(statement));
    }

    /** In a list of bare names, {@code Novi Sad} would be two locations. */
    private static void checkSplitNames(List<LocationRow> rows, DiagnosticCollector findings) {
        for (int index = 1; index < rows.size(); index++) {
            String before = SourceFile.textOf(rows.get(index - 1));
            Origin origin = SourceFile.nameOriginOf(rows.get(index));
            if (Spelling.isWord(before)
                    && SourceFile.originOf(rows.get(index - 1)).line() == origin.line()) {
                findings.warning(
                        DiagnosticCodes.AMBIGUOUS_NAME,
                        before + " and " + rows.get(index).getName()
                                + " are read as two locations. Put a comma between them, or one name in double quotes.",
                        origin);
            }
        }
    }

    private static void requireOne(List<Expression> values, String message, DiagnosticCollector findings) {
        if (values.size() > 1) {
            findings.error(DiagnosticCodes.MALFORMED_VALUE, message, SourceFile.originOf(values.get(1)));
        }
    }

    private static String quotedChoice(List<StatementType> types) {
        return Suggestions.or(types.stream()
                .map(StatementType::words)
                .map(Suggestions::quoted)
                .toList());
    }
}
