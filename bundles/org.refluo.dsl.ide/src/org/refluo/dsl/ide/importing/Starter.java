package org.refluo.dsl.ide.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.diagnostic.Diagnostic;

/** A first use of an imported table, so that the model runs as soon as the wizard ends. */
public interface Starter {
    /**
     * @param change adds the table and its use to the model
     * @param text what the use adds
     * @param warnings those that it gives the model
     */
    record Started(FileChange change, String text, List<String> warnings) {}

    /** Adds to the text of the model that has the table. */
    void write(EditSequence draft, ImportDraft.Imported imported) throws RefusedEditException;

    /** It loads the model, so call it in a job. */
    default Started apply(ImportDraft.Imported imported) throws RefusedEditException {
        LoadedModel before = imported.model();
        EditSequence draft = new EditSequence(before.source());
        write(draft, imported);
        List<TextEdit> edits = draft.finish("").edits(before.file());
        FileChange table = imported.change();
        FileChange both =
                new FileChange(table.file(), table.before(), TextEdit.compose(table.before(), table.edits(), edits));
        Set<String> known =
                before.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>();
        for (Diagnostic fault : TableInsertion.load(before.file(), both.after(), imported.newFiles())
                .diagnostics()) {
            if (known.add(fault.message())) {
                if (fault.isError()) {
                    throw new RefusedEditException(fault.message());
                }
                warnings.add(fault.message());
            }
        }
        String text = edits.stream().map(TextEdit::replacement).collect(Collectors.joining("\n"));
        return new Started(both, text.strip(), warnings);
    }
}
