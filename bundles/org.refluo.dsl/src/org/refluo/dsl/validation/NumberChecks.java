package org.refluo.dsl.validation;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Conjunction;
import org.refluo.dsl.model.Disjunction;
import org.refluo.dsl.model.ExistingOption;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Negation;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeProperty;
import org.refluo.dsl.model.NumberLiteral;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.RouteProperty;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** Numbers in a model that were probably meant as something else. */
final class NumberChecks {
    /** Nobody needs the last zero of 20.000 or 12.410, except to write thousands. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.\\d\\d0");

    private static final Pattern THREE_DECIMALS = Pattern.compile("0\\.\\d{3}|\\d+\\.\\d\\d[1-9]");
    private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");

    private NumberChecks() {}

    static void check(SourceFile file, DiagnosticCollector findings) {
        List<NumberLiteral> numbers = ModelTraversal.within(file.root(), NumberLiteral.class);
        boolean padsDecimals = numbers.stream()
                .anyMatch(number -> THREE_DECIMALS.matcher(number.getDigits()).matches());
        for (NumberLiteral number : numbers) {
            String digits = number.getDigits();
            boolean suspect = number.eContainer() instanceof NodeProperty || digits.endsWith("00") && !padsDecimals;
            if (suspect && !number.isPercent() && GROUPED.matcher(digits).matches()) {
                String small = digits.replaceFirst("\\.?0+$", "");
                findings.warning(
                        DiagnosticCodes.AMBIGUOUS_VALUE,
                        Suggestions.quoted(digits) + " is read as " + small
                                + ", since a point is a decimal point. Write " + digits.replace(".", "") + " or "
                                + small + ".",
                        SourceFile.originOf(number));
            } else if (isCondition(number) && Double.parseDouble(digits) > 1) {
                findings.warning(
                        DiagnosticCodes.AMBIGUOUS_VALUE,
                        "A number on its own is a condition that always holds. Before " + digits
                                + ", write what is compared with it, as in 'year = 2030 or year = 2031'.",
                        SourceFile.originOf(number));
            } else if (!number.isPercent()) {
                checkColumnName(number, findings);
            }
        }
    }

    /** As in {@code buildable 2030}, and in {@code year = 2030 or 2031}. */
    private static boolean isCondition(NumberLiteral number) {
        EObject around = number.eContainer();
        return around instanceof Conjunction
                || around instanceof Disjunction
                || around instanceof Negation
                || around instanceof ExistingOption
                || around instanceof RouteLinks
                || number.eContainingFeature().getName().equals("filter")
                || (around instanceof RouteProperty route && route.getKeyword().equals("where"))
                || (around instanceof NodeProperty node && node.getKeyword().equals("buildable"));
    }

    /** {@code series(2025, 2026)} where the node's locations have columns of those names. */
    private static void checkColumnName(NumberLiteral number, DiagnosticCollector findings) {
        String digits = number.getDigits();
        NodeDeclaration node = ModelTraversal.enclosing(number, NodeDeclaration.class);
        boolean suspect = number.eContainer() instanceof Call call
                ? call.getName().equals("series")
                : YEAR.matcher(digits).matches() && !(number.eContainer() instanceof Expression);
        LocationsDeclaration locations = node == null || !suspect ? null : NameResolver.locationsOf(node);
        if (locations != null && locations.getColumns().stream().anyMatch(column -> digits.equals(column.getName()))) {
            findings.warning(
                    DiagnosticCodes.HIDDEN_NAME,
                    "This is the number " + digits + ". For the column of that name, write " + Spelling.quoted(digits)
                            + "; for the number, " + digits + ".0.",
                    SourceFile.originOf(number),
                    Spelling.quoted(digits));
        }
    }
}
