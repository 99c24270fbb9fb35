package org.refluo.dsl.validation;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Interval;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.JudgmentRow;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NumberLiteral;
import org.refluo.dsl.model.Operation;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.model.Tuple;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.Characters;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.value.Numbers;

/** Warns of a list of numbers that is valid, but probably not what was meant. */
final class ListChecks {
    /** A plain number that is so many times the largest percentage beside it has probably lost its sign. */
    private static final int SUSPICIOUS_FACTOR = 10;

    private static final Pattern SIGNED_NUMBERS = Pattern.compile("[-+]?[0-9.]+%?(?: [-+][0-9.]+%?)++");

    private ListChecks() {}

    static void check(EObject element, DiagnosticCollector findings) {
        if (element instanceof Sweep
                || element instanceof Call
                || element instanceof Tuple
                || element instanceof Interval) {
            List<Expression> values = ModelTraversal.only(element.eContents(), Expression.class);
            checkCommas(values, findings);
            if (!(element instanceof Call call) || FunctionKind.SERIES.word().equals(call.getName())) {
                checkPercentages(values, findings);
            }
            if (element instanceof Sweep sweep) {
                values.forEach(value -> checkSigns(value, findings));
                checkBrackets(sweep, findings);
            }
        } else if (element instanceof LocationsDeclaration locations) {
            locations.getRows().forEach(row -> checkCommas(row.getValues(), findings));
            for (int column = 0; column < ColumnScopes.writtenColumns(locations).size(); column++) {
                checkPercentages(column(locations.getRows().stream().map(LocationRow::getValues), column), findings);
            }
        } else if (element instanceof Assessment || element instanceof JudgeDeclaration) {
            ModelTraversal.only(element.eContents(), SiteRow.class)
                    .forEach(row -> checkCommas(row.getValues(), findings));
            checkPercentages(
                    column(
                            ModelTraversal.only(element.eContents(), JudgmentRow.class).stream()
                                    .map(JudgmentRow::getValues),
                            0),
                    findings);
        }
    }

    /** {@code -10% +10%} would be one value, their sum. Other lists have a length that gives this away. */
    private static void checkSigns(Expression value, DiagnosticCollector findings) {
        String written = SourceFile.textOf(value);
        if (value instanceof Operation && SIGNED_NUMBERS.matcher(written).matches()) {
            findings.warning(
                    DiagnosticCodes.AMBIGUOUS_VALUE,
                    Suggestions.quoted(written) + " is read as one value, a sum. For several, put commas between them.",
                    SourceFile.originOf(value));
        }
    }

    /** Under a method for uncertain values, one such value is a likely thing to sweep. */
    private static void checkBrackets(Sweep sweep, DiagnosticCollector findings) {
        Expression first = sweep.getValues().get(0);
        boolean bracketed = first instanceof Interval
                || (first instanceof Tuple tuple && tuple.getValues().size() > 1);
        boolean uncertainMethod = sweep.eContainer() instanceof PlanDeclaration plan && plan.getMethod() != null;
        if (bracketed && sweep.getValues().size() == 1 && !uncertainMethod) {
            findings.warning(
                    DiagnosticCodes.AMBIGUOUS_VALUE,
                    "This is one uncertain value, and gives one run. For a run with each number, remove the brackets.",
                    SourceFile.originOf(first));
        }
    }

    private static List<Expression> column(Stream<? extends List<Expression>> rows, int index) {
        return rows.filter(row -> index < row.size()).map(row -> row.get(index)).toList();
    }

    /** {@code 0,5, 1,5} and {@code 1,000} would be lists of four and of two numbers. */
    private static void checkCommas(List<Expression> values, DiagnosticCollector findings) {
        List<Integer> tight = IntStream.range(1, values.size())
                .filter(at -> isTight(values.get(at)))
                .boxed()
                .toList();
        for (int at : tight) {
            if (values.get(at - 1) instanceof NumberLiteral whole
                    && values.get(at) instanceof NumberLiteral fraction
                    && SourceFile.textOf(whole).matches("[0-9]+")
                    && fraction.getDigits()
                            .matches(tight.size() < values.size() - 1 ? "[0-9]+|[0-9]{3}\\..*" : "0[0-9].*")) {
                String first = SourceFile.textOf(whole);
                String second = SourceFile.textOf(fraction);
                findings.warning(
                        DiagnosticCodes.AMBIGUOUS_VALUE,
                        Suggestions.quoted(first + "," + second) + " is read as two values, " + first + " and " + second
                                + ". If it is one, write it with a decimal point and no thousands separators; if two, put a space after the comma.",
                        SourceFile.originOf(whole));
                return;
            }
        }
    }

    /** Whether only a comma stands between it and a digit. */
    private static boolean isTight(Expression next) {
        int start = SourceFile.originOf(next).offset();
        String text = SourceFile.of(next).text();
        return text.charAt(start - 1) == ',' && Character.isDigit(text.charAt(start - 2));
    }

    private static void checkPercentages(List<Expression> values, DiagnosticCollector findings) {
        List<NumberLiteral> numbers = ModelTraversal.only(values, NumberLiteral.class);
        double largest = numbers.stream()
                .filter(NumberLiteral::isPercent)
                .mapToDouble(number -> digits(number) / 100)
                .max()
                .orElse(0);
        numbers.stream()
                .filter(number -> largest > 0
                        && !number.isPercent()
                        && digits(number) > 1
                        && digits(number) >= SUSPICIOUS_FACTOR * largest)
                .forEach(number -> findings.warning(
                        DiagnosticCodes.AMBIGUOUS_VALUE,
                        number.getDigits() + " stands among percentages, and means " + Numbers.percent(digits(number))
                                + ". Write " + number.getDigits() + "% if that is meant.",
                        SourceFile.originOf(number)));
    }

    private static double digits(NumberLiteral number) {
        return Double.parseDouble(Characters.plain(number.getDigits()));
    }
}
