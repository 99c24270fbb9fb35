package org.refluo.dsl.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.value.Uncertain;

/**
 * The parameters as one run has them, and what has been computed from them. Each environment overrides some parameters
 * of the one below it: a sweep those of a scenario, that those of the command line, and that those of the model.
 */
public final class Environment {
    private final @Nullable Environment below;
    private final Map<ParameterDeclaration, Expression> expressions;
    private final Map<ParameterDeclaration, Uncertain> values;
    private final Map<Horizon, LazyDefinitions<Formula>> definitionsByHorizon = new HashMap<>();
    private final Map<Object, Object> results = new HashMap<>();
    private final Shared shared;

    /** The results that no parameter went into, which therefore hold in every run. */
    private static final class Shared {
        final Map<Object, Object> results = new HashMap<>();
        final Set<EObject> underWay = new HashSet<>();
        final SetMembers members;
        long parametersRead;
        long work;

        Shared(SetMembers members) {
            this.members = members;
        }
    }

    /** The parameters as the model declares them. */
    public Environment(SetMembers members) {
        this(null, Map.of(), Map.of(), new Shared(members));
    }

    private Environment(
            @Nullable Environment below,
            Map<ParameterDeclaration, Expression> expressions,
            Map<ParameterDeclaration, Uncertain> values,
            Shared shared) {
        this.below = below;
        this.expressions = expressions;
        this.values = values;
        this.shared = shared;
    }

    /** In such an expression the parameter's own name means the value that it overrides. */
    public Environment withExpressions(Map<ParameterDeclaration, Expression> overrides) {
        return overrides.isEmpty() ? this : new Environment(this, overrides, Map.of(), shared);
    }

    public Environment withValues(Map<ParameterDeclaration, Uncertain> overrides) {
        return overrides.isEmpty() ? this : new Environment(this, Map.of(), overrides, shared);
    }

    /** The value of an expression that stands outside any network. */
    public Uncertain constant(@Nullable Expression expression, EObject owner) {
        return new Evaluator(this, Horizon.NONE).evaluate(expression, owner).value();
    }

    /**
     * The value of a parameter or of a scale's term.
     *
     * @param horizon of the network that reads it
     */
    public Formula valueOf(EObject definition, Horizon horizon) {
        if (definition instanceof ParameterDeclaration || !needs(definition).isEmpty()) {
            shared.parametersRead++;
        }
        return definitionsByHorizon.computeIfAbsent(horizon, this::definitions).get(definition);
    }

    /** Computes a result, or its fault, once for this run, or once for all runs if it reads no parameter. */
    public <T> T once(Object key, Class<T> type, Supplier<T> compute) {
        List<Object> typedKey = List.of(key, type);
        Object result = shared.results.get(typedKey);
        if (result == null && results.containsKey(typedKey)) {
            shared.parametersRead++;
            result = results.get(typedKey);
        }
        if (result == null) {
            long before = shared.parametersRead;
            try {
                result = compute.get();
            } catch (ModelException fault) {
                result = fault;
            }
            (shared.parametersRead == before ? shared.results : results).put(typedKey, result);
        }
        if (result instanceof ModelException fault) {
            throw fault;
        }
        return type.cast(result);
    }

    /**
     * Computes what may lead through tables and rankings back to itself.
     *
     * @throws ModelException if it does
     */
    public <T> T guarded(EObject element, Supplier<T> compute) {
        if (shared.underWay.size() >= ModelLimits.NESTING) {
            throw new ModelException(ModelLimits.exceeded(
                    "This has",
                    ModelLimits.NESTING,
                    "levels of sums and subsets",
                    "Merge some of them.",
                    SourceFile.originOf(element)));
        }
        if (!shared.underWay.add(element)) {
            throw new ModelException(
                    DiagnosticCodes.CYCLE,
                    Suggestions.quoted(SourceFile.textOf(element))
                            + " needs its own result. Give one of the columns, conditions or parameters that it reads a value of its own.",
                    SourceFile.originOf(element));
        }
        try {
            return compute.get();
        } finally {
            shared.underWay.remove(element);
        }
    }

    SetMembers members() {
        return shared.members;
    }

    /** A measure of all evaluation so far, in all runs. Unlike the time it is the same on every machine. */
    public long work() {
        return shared.work;
    }

    void addWork(long values) {
        shared.work += values;
    }

    /** The environment that a reference to a parameter is read in. */
    Environment at(Reference reference, ParameterDeclaration parameter) {
        Environment overriding = overriding(parameter);
        return overridesItself(reference, parameter) && overriding.below != null ? overriding.below : this;
    }

    private static boolean overridesItself(Reference reference, EObject parameter) {
        OverrideRow row = ModelTraversal.enclosing(reference, OverrideRow.class);
        return row != null && row.getParameter() == parameter;
    }

    private Environment overriding(EObject definition) {
        return below == null || expressions.containsKey(definition) || values.containsKey(definition)
                ? this
                : below.overriding(definition);
    }

    private @Nullable Expression expressionOf(EObject definition) {
        if (definition instanceof TermRow term) {
            return term.getValues().isEmpty() ? null : term.getValues().get(0);
        }
        Environment overriding = overriding(definition);
        return overriding.values.containsKey(definition)
                ? null
                : overriding.expressions.getOrDefault(definition, ((ParameterDeclaration) definition).getValue());
    }

    private List<EObject> needs(EObject definition) {
        Expression expression = expressionOf(definition);
        List<EObject> needed = new ArrayList<>();
        for (Reference reference :
                expression == null ? List.<Reference>of() : ModelTraversal.within(expression, Reference.class)) {
            ResolvedName meaning = NameResolver.of(reference);
            if (meaning instanceof ResolvedName.Term named) {
                needed.add(named.term());
            } else if (meaning instanceof ResolvedName.Parameter named
                    && !overridesItself(reference, named.parameter())) {
                needed.add(named.parameter());
            }
        }
        return needed;
    }

    private LazyDefinitions<Formula> definitions(Horizon horizon) {
        Evaluator evaluator = new Evaluator(this, horizon);
        return new LazyDefinitions<>(this::needs, definition -> compute(definition, evaluator));
    }

    private Formula compute(EObject definition, Evaluator evaluator) {
        Uncertain given = overriding(definition).values.get(definition);
        return given != null ? Formula.of(given) : evaluator.evaluate(expressionOf(definition), definition);
    }
}
