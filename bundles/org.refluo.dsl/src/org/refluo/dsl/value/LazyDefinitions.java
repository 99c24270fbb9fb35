package org.refluo.dsl.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;

/**
 * Named values that are defined by one another, each computed once. What a definition needs is computed before it and
 * without recursion, so a chain may be of any length; a cycle is a fault of all its members.
 */
public final class LazyDefinitions<V> {
    private final Function<EObject, List<EObject>> needs;
    private final Function<EObject, V> compute;
    private final Map<EObject, V> values = new HashMap<>();
    private final Map<EObject, ModelException> faults = new HashMap<>();

    private record Visit(EObject definition, Iterator<EObject> needed) {}

    public LazyDefinitions(Function<EObject, List<EObject>> needs, Function<EObject, V> compute) {
        this.needs = needs;
        this.compute = compute;
    }

    /** @throws ModelException if it, or one that it needs, cannot be computed */
    public V get(EObject definition) {
        if (!isSettled(definition)) {
            settle(definition);
        }
        V value = values.get(definition);
        if (value == null) {
            throw Objects.requireNonNull(faults.get(definition));
        }
        return value;
    }

    private boolean isSettled(EObject definition) {
        return values.containsKey(definition) || faults.containsKey(definition);
    }

    private void settle(EObject start) {
        Deque<Visit> visits = new ArrayDeque<>();
        Set<EObject> path = new LinkedHashSet<>(List.of(start));
        visits.push(new Visit(start, needs.apply(start).iterator()));
        while (!visits.isEmpty()) {
            Visit visit = visits.peek();
            if (isSettled(visit.definition()) || !visit.needed().hasNext()) {
                finish(visits.pop().definition());
                path.remove(visit.definition());
                continue;
            }
            EObject next = visit.needed().next();
            if (isSettled(next)) {
                continue;
            }
            if (path.add(next)) {
                visits.push(new Visit(next, needs.apply(next).iterator()));
            } else {
                List<EObject> members =
                        path.stream().dropWhile(one -> one != next).toList();
                ModelException fault = cycle(members);
                members.forEach(member -> faults.put(member, fault));
            }
        }
    }

    private void finish(EObject definition) {
        try {
            if (!isSettled(definition)) {
                values.put(definition, compute.apply(definition));
            }
        } catch (ModelException fault) {
            faults.put(definition, fault);
        }
    }

    /** Told from the member that stands first, so that it reads the same wherever it is entered. */
    private static ModelException cycle(List<EObject> members) {
        List<EObject> ring = new ArrayList<>(members);
        EObject first = Collections.min(
                ring,
                Comparator.comparingInt(member -> SourceFile.originOf(member).offset()));
        Collections.rotate(ring, -ring.indexOf(first));
        List<String> names =
                ring.stream().map(ModelTraversal::nameOf).map(Spelling::name).toList();
        return new ModelException(
                DiagnosticCodes.CYCLE,
                "The " + ModelTraversal.kindOf(first) + " " + names.get(0) + " is defined by itself"
                        + (names.size() == 1
                                ? ". Give it a value of its own."
                                : ", through " + Phrases.and(names.subList(1, names.size()))
                                        + ". Give one of them a value of its own."),
                SourceFile.nameOriginOf(first));
    }
}
