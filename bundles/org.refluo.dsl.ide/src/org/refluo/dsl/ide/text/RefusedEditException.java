package org.refluo.dsl.ide.text;

import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Says, in words for the modeller, why a change cannot be made. Nothing was changed. */
public final class RefusedEditException extends Exception {
    private static final long serialVersionUID = 1L;

    public RefusedEditException(String reason) {
        super(reason, null, false, false);
    }

    /** @param action what the syntax error of the file prevents, such as {@code rename} */
    public static RefusedEditException ofSyntax(SourceFile source, String action) {
        Diagnostic error = source.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        return new RefusedEditException("To " + action + ", first correct line "
                + error.origin().line() + " of " + source.path().getFileName() + ": " + error.message());
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
