package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeProperty;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.statement.ActivityStatements;
import org.refluo.dsl.statement.SiteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.statement.ValueKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Yield;
import org.refluo.optimization.value.Uncertain;

/** Evaluates the statements of a node for each of its sites. */
final class NodeLowering {
    private final NodeDeclaration node;
    private final NetworkScope scope;
    private final List<Site> sites;
    private final DiagnosticCollector findings;
    private final List<Activity> activities = new ArrayList<>();
    private final WrittenStatements<SiteValue> properties = new WrittenStatements<>();

    private NodeLowering(NodeDeclaration node, NetworkScope scope) {
        this.node = node;
        this.scope = scope;
        sites = scope.sites(node).sites();
        findings = scope.lowering().findings();
    }

    static Node lower(NodeDeclaration node, NetworkScope scope) {
        return new NodeLowering(node, scope).node();
    }

    static NodeKind kindOf(NodeDeclaration node) {
        return NodeKind.valueOf(node.getKeyword().toUpperCase(Locale.ROOT));
    }

    private Node node() {
        findings.each(node.getStatements(), statement -> {
            if (statement instanceof ActivityStatement activity) {
                activities.addAll(activities(activity));
            } else if (statement instanceof NodeProperty property) {
                properties.put(property, value(property, property.getValue()));
            } else {
                throw new IllegalStateException("the lowering ignores '" + statement.getKeyword() + "'");
            }
        });
        SiteValue available = properties.get(SiteStatements.AVAILABLE);
        if (available != null) {
            warnIfPartial(available);
        }
        Node lowered = new Node(
                ModelTraversal.nameOf(node),
                kindOf(node),
                sites,
                List.copyOf(activities),
                properties.get(SiteStatements.CAPACITY),
                properties.get(SiteStatements.OPENING_COST),
                properties.get(SiteStatements.FIXED_COST),
                available,
                SourceFile.originOf(node));
        properties.requireAllRead();
        return lowered;
    }

    private List<Activity> activities(ActivityStatement statement) {
        CrossReferences.require(statement);
        WrittenStatements<SiteValue> options = new WrittenStatements<>();
        List<Yield> yields = new ArrayList<>();
        findings.all(
                () -> findings.each(
                        statement.getOptions(), option -> options.put(option, value(option, option.getValue()))),
                () -> yields.addAll(findings.map(statement.getYields(), this::output)));
        SiteValue min = options.get(ActivityStatements.MIN);
        SiteValue max = options.get(ActivityStatements.MAX);
        if (min != null && max != null) {
            warnIfCrossed(min, max);
        }
        StatementType type = Statements.typeOf(statement);
        for (StatementType option : type.options()) {
            String message = type.requiredOptions().get(option.keyword());
            if (message != null && options.get(option) == null) {
                throw new ModelException(DiagnosticCodes.INCOMPLETE, message, SourceFile.originOf(statement));
            }
        }
        List<Activity> lowered = statement.getMaterials().stream()
                .map(material -> activity(statement, NetworkScope.material(material), options, List.copyOf(yields)))
                .toList();
        options.requireAllRead();
        return lowered;
    }

    private static Activity activity(
            ActivityStatement statement, Material material, WrittenStatements<SiteValue> options, List<Yield> yields) {
        Origin origin = SourceFile.originOf(statement);
        SiteValue min = options.get(ActivityStatements.MIN);
        SiteValue max = options.get(ActivityStatements.MAX);
        SiteValue cost = options.get(ActivityStatements.COST);
        return switch (statement.getKeyword()) {
            case "supplies" ->
                new Activity.Supply(
                        material, Objects.requireNonNull(options.get(ActivityStatements.AMOUNT)), cost, origin);
            case "offers" -> new Activity.Offer(material, min, max, cost, origin);
            case "passes" -> new Activity.Pass(material, max, cost, origin);
            case "process" -> new Activity.Process(material, max, cost, yields, origin);
            case "stores" ->
                new Activity.Store(
                        material,
                        options.get(ActivityStatements.INITIAL),
                        min,
                        max,
                        options.get(ActivityStatements.FINAL),
                        cost,
                        origin);
            case "accepts" ->
                new Activity.Accept(material, min, max, cost, options.get(ActivityStatements.PRICE), origin);
            default -> throw new IllegalStateException("the lowering ignores '" + statement.getKeyword() + "'");
        };
    }

    private Yield output(YieldRow row) {
        CrossReferences.require(row);
        boolean rest = row.getValue() instanceof Reference name
                && NameResolver.builtIn(name).equals(Optional.of(BuiltIn.REST));
        return new Yield(
                NetworkScope.material(row.getMaterial()),
                rest ? null : value("yield", ValueKind.AMOUNT, row.getValue(), row));
    }

    private SiteValue value(EObject statement, Expression expression) {
        StatementType type = Statements.typeOf(statement);
        return value(type.words(), type.value(), expression, statement);
    }

    private SiteValue value(String keyword, ValueKind kind, Expression expression, EObject statement) {
        Formula formula = scope.evaluator()
                .evaluate(expression, statement, (reference, named) -> scope.column(node, named.column(), false));
        if (kind.isMoney()) {
            scope.noteMoney(kind, formula);
        } else if (formula.mayBeNegative()) {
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
                .map(ResolvedName.Column::column)
                .toList();
        Set<Origin> blamed = new HashSet<>();
        findings.each(IntStream.range(0, sites.size()).boxed().toList(), site -> {
            for (int period = 0; period < scope.periods(); period++) {
                int when = period;
                Uncertain value = formula.at(site, 0, period);
                if (value.low() < 0) {
                    Origin origin = columns.stream()
                            .filter(column -> scope.column(node, column, false)
                                            .at(site, 0, when)
                                            .low()
                                    < 0)
                            .findFirst()
                            .map(column -> scope.cellOrigin(node, column, site))
                            .orElseGet(() -> SourceFile.originOf(expression));
                    if (blamed.add(origin)) {
                        throw negative(
                                keyword, node.getName() + formula.extent().where(site, 0, period), value, origin);
                    }
                    break;
                }
            }
        });
    }

    static ModelException negative(String keyword, String owner, Uncertain value, Origin origin) {
        return new ModelException(
                DiagnosticCodes.NEGATIVE_VALUE,
                "The value of '" + keyword + "' for " + owner + " is " + value
                        + ", but it cannot be negative. Make it 0 or more.",
                origin);
    }

    private void warnIfPartial(SiteValue available) {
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

    private void warnIfCrossed(SiteValue min, SiteValue max) {
        for (int site = 0; site < sites.size(); site++) {
            for (int period = 0; period < scope.periods(); period++) {
                if (min.at(site, period).low() > max.at(site, period).high()) {
                    findings.warning(
                            DiagnosticCodes.OUT_OF_RANGE,
                            "The min, " + min.at(site, period) + ", is above the max, " + max.at(site, period) + ","
                                    + where(site, period)
                                    + " so no plan can have the site open. Lower the one or raise the other.",
                            min.origin());
                    return;
                }
            }
        }
    }
}
