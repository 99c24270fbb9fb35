package org.refluo.dsl.ide.names;

import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Origin;

/**
 * A name in a model or a data file, and what it names.
 *
 * @param origin in a data file, the whole cell
 * @param before what stands before the name in its cell, such as {@code 1/}
 * @param after what stands after it there
 */
public record Mention(
        Origin origin, EObject target, boolean declaration, String before, String after, boolean isInData) {
    Mention(Origin origin, EObject target, boolean declaration) {
        this(origin, target, declaration, "", "", false);
    }

    public Span span() {
        return Span.of(origin);
    }

    /** Where its target is declared. That is the same in every model that imports it, unlike the target itself. */
    public Origin home() {
        return declaration ? origin : SourceFile.nameOriginOf(target);
    }
}
