package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;

/**
 * The statements of one block, or the options of one statement, by their type. It notes which were asked for, so that
 * a statement that is described but not lowered fails instead of being ignored.
 *
 * @param <T> a statement's element, or its value
 */
final class WrittenStatements<T> {
    private final Map<String, T> byKeyword = new HashMap<>();
    private final Set<String> unread = new HashSet<>();

    /** Validation reports a statement that stands twice or out of place; here the first counts. */
    void put(EObject statement, T value) {
        String keyword = Statements.typeOf(statement).keyword();
        if (byKeyword.putIfAbsent(keyword, value) == null && Statements.isInPlace(statement)) {
            unread.add(keyword);
        }
    }

    @Nullable
    T get(StatementType type) {
        unread.remove(type.keyword());
        return byKeyword.get(type.keyword());
    }

    void requireAllRead() {
        if (!unread.isEmpty()) {
            throw new IllegalStateException("the lowering ignores " + unread);
        }
    }
}
