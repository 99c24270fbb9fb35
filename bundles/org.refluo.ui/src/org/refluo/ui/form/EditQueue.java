package org.refluo.ui.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Ui;

/**
 * Makes edits one after another, each worked out in the background for the text that the one before has left.
 *
 * @param <S> a state of the text
 */
public final class EditQueue<S> {
    /** Works an edit out. It runs in the background. */
    @FunctionalInterface
    public interface Edit<S> {
        Change make(S state) throws RefusedEditException;
    }

    private record Task<S>(Edit<S> edit, Runnable done, Consumer<String> refused) {}

    private final Supplier<S> current;
    private final CoalescingWorker<Runnable> worker;
    private final Deque<Task<S>> tasks = new ArrayDeque<>();

    /** @param current is asked on the UI thread, so it must leave the slow work to the edit */
    public EditQueue(Control owner, Supplier<S> current) {
        this.current = current;
        worker = new CoalescingWorker<>(owner, "Editing", Runnable::run);
    }

    public void add(Edit<S> edit, Runnable done, Consumer<String> refused) {
        tasks.add(new Task<>(edit, done, refused));
        if (tasks.size() == 1) {
            start();
        }
    }

    public boolean isBusy() {
        return !tasks.isEmpty();
    }

    private void start() {
        Task<S> task = tasks.element();
        S state = current.get();
        worker.request(() -> {
            try {
                Change change = task.edit().make(state);
                return () -> apply(task, change);
            } catch (RefusedEditException refusal) {
                return () -> finish(() -> task.refused().accept(refusal.reason()));
            } catch (RuntimeException fault) {
                Ui.log(fault);
                return () -> finish(() -> task.refused()
                        .accept("Refluo failed to make this edit; nothing was changed. Make it in the text."));
            }
        });
    }

    private void apply(Task<S> task, Change change) {
        try {
            ChangeApplier.apply(change);
            finish(task.done());
        } catch (RefusedEditException refusal) {
            finish(() -> task.refused().accept(refusal.reason()));
        }
    }

    private void finish(Runnable report) {
        tasks.remove();
        if (!tasks.isEmpty()) {
            start();
        }
        report.run();
    }
}
