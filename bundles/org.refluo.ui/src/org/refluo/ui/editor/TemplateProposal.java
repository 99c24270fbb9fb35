package org.refluo.ui.editor;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Ui;

/** One proposal in the list. After a template is inserted, Tab goes from field to field. */
final class TemplateProposal
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int askedAt;

    TemplateProposal(Proposal proposal, int askedAt) {
        this.proposal = proposal;
        this.askedAt = askedAt;
    }

    @Override
    public void apply(IDocument text) {
        insert(text, askedAt);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int keys, int caret) {
        insert(viewer.getDocument(), caret);
        if (!proposal.fields().isEmpty()) {
            try {
                enterFields(viewer);
            } catch (BadLocationException failure) {
                Ui.log(failure);
            }
        }
    }

    private void insert(IDocument text, int caret) {
        Span replaced = Span.between(start(), proposal.replaced().end() + caret - askedAt);
        ChangeApplier.apply(text, List.of(TextEdit.replace(replaced, proposal.text())));
    }

    private void enterFields(ITextViewer viewer) throws BadLocationException {
        LinkedModeModel fields = new LinkedModeModel();
        for (Span field : proposal.fields()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(viewer.getDocument(), start() + field.offset(), field.length()));
            fields.addGroup(group);
        }
        fields.forceInstall();
        LinkedModeUI mode = new EditorLinkedModeUI(fields, viewer);
        mode.setExitPosition(viewer, start() + proposal.text().length(), 0, Integer.MAX_VALUE);
        mode.enter();
    }

    @Override
    public Point getSelection(IDocument text) {
        Span first = proposal.fields().isEmpty()
                ? new Span(proposal.text().length(), 0)
                : proposal.fields().get(0);
        return new Point(start() + first.offset(), first.length());
    }

    /** Whether it still fits, after more was typed with the list open. */
    @Override
    public boolean validate(IDocument text, int caret, DocumentEvent event) {
        if (caret < start() || caret > text.getLength()) {
            return false;
        }
        String begun = DocumentLines.text(text, Span.between(start(), caret)).replace("\"", "");
        return caret == askedAt || proposal.label().toLowerCase(Locale.ROOT).contains(begun.toLowerCase(Locale.ROOT));
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = new StyledString(proposal.label());
        return proposal.detail().isEmpty()
                ? label
                : label.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        return Icons.image(proposal.kind());
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return proposal.documentation().isEmpty() ? null : proposal.documentation();
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return HoverPopup::new;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument text, int caret) {
        return proposal.label();
    }

    @Override
    public int getPrefixCompletionStart(IDocument text, int caret) {
        return start();
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    private int start() {
        return proposal.replaced().offset();
    }
}
