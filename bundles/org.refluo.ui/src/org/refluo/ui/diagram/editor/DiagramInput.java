package org.refluo.ui.diagram.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.refluo.ui.model.PendingEdits;

/** The fields of one diagram and of its Properties, whose values reach the text only when they are entered. */
final class DiagramInput implements PendingEdits.Source {
    private final BooleanSupplier busy;
    private final List<Field> fields = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();

    /** One place to type in. */
    interface Field {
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
    DiagramInput(BooleanSupplier busy) {
        this.busy = busy;
    }

    void add(Field field) {
        fields.add(field);
    }

    void remove(Field field) {
        fields.remove(field);
        changed();
    }

    boolean isPending() {
        return fields.stream().anyMatch(Field::isPending);
    }

    /** The listener is told when {@link #isPending} may have changed. */
    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    void changed() {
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
