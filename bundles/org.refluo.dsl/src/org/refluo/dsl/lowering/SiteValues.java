package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.value.Uncertain;

/** Evaluates expressions for each site of one node, and checks their ranges. */
final class SiteValues {
    private final NodeDeclaration node;
    private final NetworkScope scope;
    private final List<Site> sites;
    private final DiagnosticCollector findings;

    SiteValues(NodeDeclaration node, NetworkScope scope) {
        this.node = node;
        this.scope = scope;
        sites = scope.sites(node).sites();
        findings = scope.lowering().findings();
    }

    /** The value of a statement that has none written: true for every site. */
    static SiteValue always(EObject statement) {
        return SiteValue.of(Uncertain.ONE, SourceFile.originOf(statement));
    }

    /** The value of a statement or an option, checked as its description says. */
    SiteValue of(EObject statement, Expression expression) {
        StatementType type = Statements.typeOf(statement);
        return of(type.words(), type.value(), expression, statement);
    }

    /** @param keyword what a message calls the value */
    SiteValue of(String keyword, ValueKind kind, Expression expression, EObject statement) {
        Formula formula = scope.evaluator().evaluate(expression, statement, scope.at(node));
        if (kind.isMoney()) {
            scope.noteMoney(kind, formula);
        } else if (kind == ValueKind.AMOUNT && formula.mayBeNegative()) {
            requireNotNegative(keyword, formula, expression);
        }
        return new SiteValue((site, period) -> formula.at(site, 0, period), SourceFile.originOf(statement));
    }

    /** Blames the cell of a column where one is negative, and otherwise the expression. */
    private void requireNotNegative(String keyword, Formula formula, Expression expression) {
        List<ColumnDeclaration> columns = ModelTraversal.only(
                        ModelTraversal.within(expression, Reference.class).stream()
                                .map(NameResolver::of)
                                .toList(),
                        ResolvedName.Column.class)
                .stream()
                .filter(named -> named.node() == node)
                .map(ResolvedName.Column::column)
                .toList();
        Map<ColumnDeclaration, Formula> cells = new HashMap<>();
        Set<Origin> blamed = new HashSet<>();
        findings.each(IntStream.range(0, sites.size()).boxed().toList(), site -> {
            for (int period = 0; period < scope.periods(); period++) {
                int when = period;
                Uncertain value = formula.at(site, 0, period);
                if (value.low() < 0) {
                    Origin origin = columns.stream()
                            .filter(column -> cells.computeIfAbsent(
                                                    column,
                                                    unread -> scope.at(node)
                                                            .column(column)
                                                            .values())
                                            .at(site, 0, when)
                                            .low()
                                    < 0)
                            .findFirst()
                            .map(column -> scope.cellOrigin(node, column, site, when))
                            .orElseGet(() -> SourceFile.originOf(expression));
                    if (blamed.add(origin)) {
                        throw NodeLowering.negative(
                                keyword, node.getName() + formula.extent().where(site, 0, period), value, origin);
                    }
                    break;
                }
            }
        });
    }

    void warnIfPartial(SiteValue available) {
        for (int site = 0; site < sites.size(); site++) {
            for (int period = 0; period < scope.periods(); period++) {
                Uncertain value = available.at(site, period);
                if (value.low() < 1 && value.high() > 0) {
                    findings.warning(
                            DiagnosticCodes.OUT_OF_RANGE,
                            "'available' is " + value + where(site, period) + ", which counts as "
                                    + (value.mode() == 0 ? "shut" : "fully available")
                                    + " under every method. Write 0 or 1; for a part, scale the 'capacity'.",
                            available.origin());
                    return;
                }
            }
        }
    }

    private String where(int site, int period) {
        return new Extent(sites.size() > 1 ? sites : List.of(), List.of(), scope.periods()).where(site, 0, period);
    }

    void warnIfCrossed(SiteValue min, SiteValue max) {
        for (int site = 0; site < sites.size(); site++) {
            for (int period = 0; period < scope.periods(); period++) {
                if (min.at(site, period).low() > max.at(site, period).high()) {
                    findings.warning(
                            DiagnosticCodes.OUT_OF_RANGE,
                            "The min, " + min.at(site, period) + ", is above the max, "
                                    + max.at(site, period) + ","
                                    + where(site, period)
                                    + " so no plan can have the site open. Lower the one or raise the other.",
                            min.origin());
                    return;
                }
            }
        }
    }
}
