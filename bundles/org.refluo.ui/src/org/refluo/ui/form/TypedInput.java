package org.refluo.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.refluo.ui.model.PendingEdits;

/** The fields of one editor and of its forms, whose values reach the text only when they are entered. */
public final class TypedInput implements PendingEdits.Source {
    private final BooleanSupplier busy;
    private final List<Field> fields = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** One place to type in. */
    public interface Field {
        /** Whether it holds a value that the text lacks. */
        boolean isPending();

        /** As Enter does. */
        void commit();

        /** Why its value was not taken, and what to do. */
        default Optional<String> refusal() {
            return Optional.empty();
        }
    }

    /** @param busy whether edits are on their way to the text */
    public TypedInput(BooleanSupplier busy) {
        this.busy = busy;
    }

    public void add(Field field) {
        fields.add(field);
    }

    public void remove(Field field) {
        fields.remove(field);
        changed();
    }

    public boolean isPending() {
        return fields.stream().anyMatch(Field::isPending);
    }

    /** The listener is told when {@link #isPending} may have changed. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void changed() {
        listeners.forEach(Runnable::run);
    }

    @Override
    public void commit() {
        fields.forEach(Field::commit);
    }

    @Override
    public boolean isBusy() {
        return busy.getAsBoolean();
    }

    @Override
    public List<String> refusals() {
        return fields.stream().flatMap(field -> field.refusal().stream()).toList();
    }
}
