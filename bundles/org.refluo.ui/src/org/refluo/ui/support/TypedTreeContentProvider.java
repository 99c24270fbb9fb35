package org.refluo.ui.support;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;

/** The content of a tree whose rows are all of one type. */
public record TypedTreeContentProvider<T>(Class<T> type, Supplier<List<T>> roots, Function<T, List<T>> children)
        implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return roots.get().toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return children.apply(type.cast(row)).toArray();
    }

    @Override
    public boolean hasChildren(Object row) {
        return !children.apply(type.cast(row)).isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object row) {
        return null;
    }
}
