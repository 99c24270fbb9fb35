package org.refluo.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.Background;

/** Proposes what could be written at the caret. The Generic Editor asks in the background. */
public final class ContentAssistProcessor implements IContentAssistProcessor {
    /** Made as an editor opens, so that the first completion is as quick as the others. */
    public ContentAssistProcessor() {
        Background.job("Preparing completion", monitor -> Document.prepare()).schedule();
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return OpenModel.of(viewer.getDocument()).stream()
                .flatMap(model -> model.current().complete(offset).stream())
                .map(proposal -> new TemplateProposal(proposal, offset))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
