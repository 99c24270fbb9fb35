package org.refluo.dsl.resource;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/**
 * The diagnostics of {@code refluo check} as Xtext's issues. One that lies in an import or a data file has that file's
 * URI, and its place there.
 */
public class RefluoResourceValidator implements IResourceValidator {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelled) {
        if (!(resource instanceof RefluoResource refluo) || !mode.shouldCheck(CheckType.FAST)) {
            return List.of();
        }
        LoadedModel model = refluo.check();
        return model.diagnostics().stream()
                .map(found -> issue(found, resource, model))
                .toList();
    }

    private static Issue issue(Diagnostic found, Resource resource, LoadedModel model) {
        Origin origin = found.origin();
        boolean elsewhere = origin.isKnown() && !origin.file().equals(model.file());
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(found.isError() ? Severity.ERROR : Severity.WARNING);
        issue.setType(CheckType.FAST);
        issue.setCode(found.code());
        issue.setSyntaxError(found.code().equals(DiagnosticCodes.SYNTAX));
        issue.setMessage(found.message());
        issue.setUriToProblem(elsewhere ? RefluoResource.uriOf(origin.file()) : resource.getURI());
        issue.setLineNumber(origin.line());
        issue.setColumn(origin.column());
        issue.setLineNumberEnd(origin.line());
        issue.setColumnEnd(origin.column() + origin.length());
        issue.setOffset(origin.offset());
        issue.setLength(origin.length());
        return issue;
    }
}
