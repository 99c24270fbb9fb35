package org.refluo.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.refluo.diagram.positions.LayoutFile;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** Takes along what belongs to a model when that is renamed or moved in the workspace, such as its diagram's layout. */
public final class ModelMoves implements IResourceChangeListener {
    private final BiConsumer<Path, Path> follower;

    /** @param follower is told each model's old path and its new one */
    public ModelMoves(BiConsumer<Path, Path> follower) {
        this.follower = follower;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(change -> {
                IResource model = change.getResource();
                if (ModelFiles.isModel(model) && (change.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
                    IFile before = model.getWorkspace().getRoot().getFile(change.getMovedFromPath());
                    if (ModelFiles.isModel(before)) {
                        move(LayoutFile.beside(ModelFiles.path(before)), LayoutFile.beside(ModelFiles.path(model)));
                        follower.accept(ModelFiles.path(before), ModelFiles.path(model));
                    }
                }
                return true;
            });
        } catch (CoreException failure) {
            Ui.log(failure);
        }
    }

    private static void move(Path from, Path to) {
        if (Files.exists(from) && !Files.exists(to)) {
            try {
                Files.move(from, to);
                Stream.of(from, to).forEach(ModelFiles::refresh);
            } catch (IOException failure) {
                Ui.refuse("Rename", "The diagram's layout stays in " + from + ". " + Background.reason(failure));
            }
        }
    }
}
