package org.refluo.ui.support;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * Works in the background on the latest of many requests, and hands each result to the UI thread. Requests that come
 * while it works replace one another.
 */
public final class CoalescingWorker<T> {
    private final Control owner;
    private final Consumer<T> receiver;
    private final AtomicReference<@Nullable Supplier<T>> request = new AtomicReference<>();
    private final Job job;

    public CoalescingWorker(Control owner, String name, Consumer<T> receiver) {
        this.owner = owner;
        this.receiver = receiver;
        job = Background.job(name, monitor -> work());
        owner.addDisposeListener(event -> request.set(null));
    }

    public void request(Supplier<T> work) {
        request.set(work);
        job.schedule();
    }

    private void work() {
        Supplier<T> work = request.getAndSet(null);
        if (work != null) {
            T result = work.get();
            Ui.later(() -> {
                if (!owner.isDisposed()) {
                    receiver.accept(result);
                }
            });
        }
    }
}
