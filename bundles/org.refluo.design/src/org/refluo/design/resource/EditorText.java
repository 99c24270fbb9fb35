package org.refluo.design.resource;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.ide.text.RefusedEditException;

/** A model's text as the workbench's text editor holds it. */
public interface EditorText {
    /** Empty if no editor is open, or it has no unsaved changes. */
    Optional<String> unsaved();

    /** What the file held before its last saves, the latest first. */
    Stream<String> earlier();

    /** Changes the text without saving it, in an editor that is opened if need be. */
    void replace(String before, String after) throws RefusedEditException;

    void save() throws IOException;

    /** Runs where the editor may be changed, after the present command has ended. */
    void later(Runnable work);

    /** Tells the user why a change did not reach the editor. */
    void refuse(String reason);
}
