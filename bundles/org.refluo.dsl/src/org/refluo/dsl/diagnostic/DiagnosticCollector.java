package org.refluo.dsl.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/** The diagnostics of one model, each once. A fault that several declarations run into is therefore reported once. */
public final class DiagnosticCollector {
    /** In one file. Any more would tell nothing new, and explaining each takes time. */
    public static final int MOST_OF_A_KIND = 100;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** Drops it if its file already has a hundred of its kind. */
    public void add(Diagnostic diagnostic) {
        if (!found.contains(diagnostic)) {
            String kind = diagnostic.origin().file() + "|" + diagnostic.code() + "|" + diagnostic.severity();
            if (counts.merge(kind, 1, Integer::sum) <= MOST_OF_A_KIND) {
                found.add(diagnostic);
            }
        }
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        diagnostics.forEach(this::add);
    }

    public void error(String code, String message, Origin origin, String... hints) {
        add(Diagnostic.error(code, message, origin, hints));
    }

    public void warning(String code, String message, Origin origin, String... hints) {
        add(Diagnostic.warning(code, message, origin, hints));
    }

    /** Does the work, and notes the fault that ends it. */
    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (ModelException fault) {
            add(fault.diagnostic());
        }
    }

    /** Works on every item although some fail, so that their faults are noted too, and then throws the first. */
    public <T, R> List<R> map(Iterable<T> items, Function<? super T, ? extends R> work) {
        List<R> results = new ArrayList<>();
        each(items, item -> results.add(work.apply(item)));
        return results;
    }

    /** Like {@link #map}, for work that returns nothing. */
    public <T> void each(Iterable<T> items, Consumer<? super T> work) {
        ModelException first = null;
        int failures = 0;
        for (T item : items) {
            try {
                work.accept(item);
            } catch (ModelException fault) {
                add(fault.diagnostic());
                first = first == null ? fault : first;
                if (++failures == MOST_OF_A_KIND) {
                    break;
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }

    public void all(Runnable... steps) {
        each(List.of(steps), Runnable::run);
    }

    public boolean has(String code, Origin origin) {
        return found.stream()
                .anyMatch(known -> known.origin().equals(origin) && known.code().equals(code));
    }

    public boolean hasErrors() {
        return found.stream().anyMatch(Diagnostic::isError);
    }

    public boolean hasErrorWithin(Origin stretch) {
        return found.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::origin)
                .anyMatch(at -> at.file().equals(stretch.file())
                        && at.offset() >= stretch.offset()
                        && at.offset() < stretch.offset() + stretch.length());
    }

    public List<Diagnostic> list() {
        return List.copyOf(found);
    }
}
