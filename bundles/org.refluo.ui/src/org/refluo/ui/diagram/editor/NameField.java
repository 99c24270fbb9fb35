package org.refluo.ui.diagram.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.NetworkDrawing;
import org.refluo.diagram.scene.Box;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.form.TypedInput;

/** Edits a node's name where it stands. Enter or a click elsewhere keeps the new name, and Escape the old. */
final class NameField implements TypedInput.Field {
    private final SceneCanvas canvas;
    private final Runnable typing;
    private @Nullable Text field;
    private Box box = Box.EMPTY;
    private Runnable commit = () -> {};
    /** What the user types for a new node before it is drawn; null while none is expected. */
    private @Nullable StringBuilder typedAhead;

    /** @param typing told when {@link #isPending} may have changed */
    NameField(SceneCanvas canvas, Runnable typing) {
        this.typing = typing;
        this.canvas = canvas;
        canvas.onViewportChange(this::place);
    }

    /** The field, while it is open. */
    Optional<Text> text() {
        return Optional.ofNullable(field);
    }

    /** From now until the field opens or closes, letters are kept for it. */
    void expect() {
        typedAhead = new StringBuilder();
    }

    /** Tells whether the character was kept. */
    boolean keep(char character) {
        if (typedAhead == null || Character.isISOControl(character)) {
            return false;
        }
        typedAhead.append(character);
        return true;
    }

    void open(NetworkDrawing.PlacedNode node, Consumer<String> renamed) {
        String begun = typedAhead == null ? "" : typedAhead.toString();
        close();
        String name = node.node().name();
        Text text = new Text(canvas, SWT.SINGLE | SWT.BORDER | SWT.CENTER);
        field = text;
        box = node.box();
        text.setText(name);
        text.setData(name);
        commit = () -> {
            if (text.equals(field)) {
                String typed = text.getText().strip();
                close();
                if (!typed.isEmpty() && !typed.equals(name)) {
                    renamed.accept(typed);
                }
            }
        };
        Runnable own = commit;
        text.addListener(SWT.FocusOut, event -> own.run());
        text.addListener(SWT.DefaultSelection, event -> own.run());
        text.addListener(SWT.Modify, event -> typing.run());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close();
            }
        });
        place();
        text.setFocus();
        text.selectAll();
        if (!begun.isEmpty()) {
            text.insert(begun);
        }
    }

    @Override
    public boolean isPending() {
        return field != null && !field.getText().strip().equals(field.getData());
    }

    @Override
    public void commit() {
        commit.run();
    }

    void close() {
        typedAhead = null;
        Text closing = field;
        field = null;
        if (closing != null) {
            if (closing.isFocusControl()) {
                canvas.forceFocus();
            }
            closing.setVisible(false);
            canvas.getDisplay().asyncExec(closing::dispose);
            typing.run();
        }
    }

    private void place() {
        if (field != null) {
            Box onScreen = canvas.viewport().toScreen(box);
            Box bounds = Box.centredOn(
                    onScreen.centre(),
                    Math.max(110, onScreen.width() - 8),
                    field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            field.setBounds((int) bounds.x(), (int) bounds.y(), (int) bounds.width(), (int) bounds.height());
        }
    }
}
