package org.refluo.design.workbench;

import java.nio.file.Path;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.support.Ui;

/** Tells Run and the other commands which model a Sirius editor shows; its input is the {@code .aird} file. */
public final class EditorFiles implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
        try {
            return SiriusAccess.file((IEditorPart) editor).map(type::cast).orElse(null);
        } catch (ReflectiveOperationException failure) {
            Ui.log(failure);
            return null;
        }
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {Path.class};
    }
}
