package org.refluo.ui.diagram.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Ui;

/** Takes steps one after another, each worked out in the background for the text that the one before has left. */
final class DiagramCommandQueue {
    private record Task(DiagramCommand.Recipe recipe, Consumer<DiagramCommand> done, Consumer<String> refused) {}

    private final DiagramState state;
    private final DiagramUndoHistory history;
    private final CoalescingWorker<Runnable> worker;
    private final Deque<Task> tasks = new ArrayDeque<>();

    DiagramCommandQueue(DiagramState state, DiagramUndoHistory history, Control owner) {
        this.state = state;
        this.history = history;
        worker = new CoalescingWorker<>(owner, "Editing " + state.model().file().getFileName(), Runnable::run);
    }

    /**
     * @param done called when the picture shows the step
     * @param refused told the reason
     */
    void add(DiagramCommand.Recipe recipe, Consumer<DiagramCommand> done, Consumer<String> refused) {
        tasks.add(new Task(recipe, done, refused));
        if (tasks.size() == 1) {
            state.whenCurrent(this::start);
        }
    }

    boolean isBusy() {
        return !tasks.isEmpty();
    }

    private void start() {
        Task task = tasks.element();
        DisplayedNetwork picture = state.picture();
        Document document = state.document().orElse(null);
        if (document == null) {
            finish(() -> task.refused().accept(state.obstacle().orElse("")));
            return;
        }
        worker.request(() -> {
            try {
                DiagramCommand step = task.recipe().make(new ModelEdits(document, ModelFiles.all()), picture);
                return () -> apply(task, step, picture);
            } catch (RefusedEditException refusal) {
                return () -> finish(() -> task.refused().accept(refusal.reason()));
            } catch (RuntimeException fault) {
                Ui.log(fault);
                return () -> finish(() -> task.refused()
                        .accept("Refluo failed to make this edit; nothing was changed. Make it in the text."));
            }
        });
    }

    private void apply(Task task, DiagramCommand step, DisplayedNetwork picture) {
        try {
            history.apply(step, picture);
            finish(() -> task.done().accept(step));
        } catch (RefusedEditException refusal) {
            finish(() -> task.refused().accept(refusal.reason()));
        }
    }

    private void finish(Runnable report) {
        state.whenCurrent(() -> {
            tasks.remove();
            if (!tasks.isEmpty()) {
                state.whenCurrent(this::start);
            }
            report.run();
        });
    }
}
