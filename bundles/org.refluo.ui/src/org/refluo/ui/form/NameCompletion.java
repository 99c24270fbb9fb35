package org.refluo.ui.form;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.refluo.dsl.syntax.Spelling;

/** Completes the name that is being typed into a field, and lists all names on Ctrl+Space. */
final class NameCompletion {
    private static final char[] LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".toCharArray();
    private static final Point POPUP_SIZE = new Point(220, 140);

    private final ContentProposalAdapter adapter;

    /** @param names as a model writes them */
    NameCompletion(Text field, Supplier<List<String>> names) {
        adapter = new ContentProposalAdapter(
                field,
                new TextContentAdapter(),
                (text, caret) -> proposals(names.get(), text.substring(wordStart(text, caret), caret)),
                KeyStroke.getInstance(SWT.CTRL, ' '),
                LETTERS);
        adapter.setPopupSize(POPUP_SIZE);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        adapter.addContentProposalListener((IContentProposal chosen) -> {
            int caret = field.getCaretPosition();
            field.setSelection(wordStart(field.getText(), caret), caret);
            field.insert(chosen.getContent());
        });
    }

    /** While the list is open, Enter and Escape are meant for it. */
    boolean isOpen() {
        return adapter.isProposalPopupOpen();
    }

    /** A name that is already whole has no proposals, so that Enter enters the value. */
    private static IContentProposal[] proposals(List<String> names, String begun) {
        String start = begun.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(name -> !names.contains(begun)
                        && Spelling.readName(name).toLowerCase(Locale.ROOT).startsWith(start))
                .map(ContentProposal::new)
                .toArray(IContentProposal[]::new);
    }

    private static int wordStart(String text, int caret) {
        int start = caret;
        while (start > 0 && (Spelling.isWordPart(text.charAt(start - 1)) || text.charAt(start - 1) == '.')) {
            start--;
        }
        return start;
    }
}
