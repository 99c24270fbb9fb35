package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.Existing;
import org.refluo.dsl.model.ExistingOption;
import org.refluo.dsl.model.Expansion;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeProperty;
import org.refluo.dsl.model.NodeStatement;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.statement.SiteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.Size;
import org.refluo.optimization.value.Uncertain;

/** Evaluates the statements of a node for each of its sites. */
final class NodeLowering {
    private final NodeDeclaration node;
    private final SiteValues values;
    private final DiagnosticCollector findings;
    private final List<Activity> activities = new ArrayList<>();
    private final Map<NodeValue, SiteValue> own = new EnumMap<>(NodeValue.class);
    private final Map<SizeDeclaration, Map<NodeValue, SiteValue>> sizes = new LinkedHashMap<>();

    private NodeLowering(NodeDeclaration node, NetworkScope scope) {
        this.node = node;
        values = new SiteValues(node, scope);
        findings = scope.lowering().findings();
        ModelTraversal.only(node.getStatements(), SizeDeclaration.class)
                .forEach(size -> sizes.put(size, new EnumMap<>(NodeValue.class)));
    }

    static Node lower(NodeDeclaration node, NetworkScope scope) {
        return new NodeLowering(node, scope).node(scope.sites(node).sites());
    }

    static NodeKind kindOf(NodeDeclaration node) {
        return NodeKind.valueOf(node.getKeyword().toUpperCase(Locale.ROOT));
    }

    static ModelException negative(String keyword, String owner, Uncertain value, Origin origin) {
        return new ModelException(
                DiagnosticCodes.NEGATIVE_VALUE,
                "The value of '" + keyword + "' for " + owner + " is " + value
                        + ", but it cannot be negative. Make it 0 or more.",
                origin);
    }

    private Node node(List<Site> sites) {
        findings.each(node.getStatements(), this::add);
        Optional.ofNullable(own.get(NodeValue.AVAILABLE)).ifPresent(values::warnIfPartial);
        List<Size> lowered = new ArrayList<>();
        sizes.forEach((size, given) -> lowered.add(new Size(size.getName(), given, SourceFile.originOf(size))));
        return new Node(
                ModelTraversal.nameOf(node),
                kindOf(node),
                sites,
                List.copyOf(activities),
                own,
                List.copyOf(lowered),
                SourceFile.originOf(node));
    }

    private void add(NodeStatement statement) {
        if (statement instanceof ActivityStatement activity) {
            activities.addAll(ActivityLowering.lower(activity, values, findings));
        } else if (statement instanceof NodeProperty property) {
            put(own, property, property.getValue());
        } else if (statement instanceof SizeDeclaration size) {
            findings.each(size.getStatements(), property -> put(valuesOf(size), property, property.getValue()));
        } else if (statement instanceof Expansion expansion) {
            findings.each(expansion.getOptions(), option -> put(own, option, option.getValue()));
            own.putIfAbsent(NodeValue.EXPANSION_COST, SiteValue.of(Uncertain.ZERO, SourceFile.originOf(expansion)));
        } else if (statement instanceof Existing existing) {
            addExisting(existing);
        } else {
            throw new IllegalStateException("the lowering ignores '" + statement.getKeyword() + "'");
        }
    }

    /** Validation reports a statement that stands twice or out of place. */
    private void put(Map<NodeValue, SiteValue> given, EObject statement, Expression expression) {
        StatementType type = Statements.typeOf(statement);
        NodeValue key = Objects.requireNonNull(type.nodeValue(), () -> "the lowering ignores '" + type.words() + "'");
        SiteValue value = values.of(statement, expression);
        if (Statements.isInPlace(statement)) {
            given.putIfAbsent(key, value);
        }
    }

    /** A site exists if any of the statements names it. */
    private void addExisting(Existing statement) {
        WrittenStatements<ExistingOption> options = new WrittenStatements<>();
        for (ExistingOption option : statement.getOptions()) {
            CrossReferences.require(option);
            options.put(option, option);
        }
        ExistingOption where = options.get(SiteStatements.EXISTING_WHERE);
        ExistingOption as = options.get(SiteStatements.EXISTING_AS);
        options.requireAllRead();
        SiteValue named = where == null ? SiteValues.always(statement) : values.of(where, where.getValue());
        (as == null ? own : valuesOf(as.getSize())).merge(NodeValue.EXISTING, named, NodeLowering::either);
    }

    private static SiteValue either(SiteValue first, SiteValue second) {
        return new SiteValue(
                (site, period) -> (first.isTrueAt(site, period) ? first : second).at(site, period), first.origin());
    }

    private Map<NodeValue, SiteValue> valuesOf(SizeDeclaration size) {
        return Objects.requireNonNull(sizes.get(size));
    }
}
