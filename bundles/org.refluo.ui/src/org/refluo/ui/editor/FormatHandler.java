package org.refluo.ui.editor;

import java.util.List;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.Background;

/** Lays the whole text out as {@code refluo format} does. */
public final class FormatHandler extends EditorCommand {
    @Override
    void execute(ModelEditor editor, OpenModel model) {
        Document document = model.current();
        Background.then(
                "Format",
                () -> new FileChange(document.file(), document.text(), document.format()),
                edits -> ChangeApplier.applyOrExplain(new Change("Format", List.of(edits))));
    }
}
