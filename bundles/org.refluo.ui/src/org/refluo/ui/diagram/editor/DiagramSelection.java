package org.refluo.ui.diagram.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.refluo.dsl.ide.edit.DiagramElement;

/** The selected nodes and routes. The workbench sees the network itself when nothing is selected. */
final class DiagramSelection implements ISelectionProvider {
    private final List<ISelectionChangedListener> listeners = new java.util.concurrent.CopyOnWriteArrayList<>();
    private List<DiagramElement> elements = List.of();
    private DiagramElement.OfNetwork network = new DiagramElement.OfNetwork("");

    /** In the order in which they were selected. */
    List<DiagramElement> elements() {
        return elements;
    }

    List<DiagramElement.OfNode> nodes() {
        return elements.stream()
                .filter(DiagramElement.OfNode.class::isInstance)
                .map(DiagramElement.OfNode.class::cast)
                .toList();
    }

    Optional<DiagramElement> only() {
        return elements.size() == 1 ? Optional.of(elements.get(0)) : Optional.empty();
    }

    void set(Collection<? extends DiagramElement> chosen) {
        change(
                network,
                chosen.stream()
                        .<DiagramElement>map(element -> element)
                        .distinct()
                        .toList());
    }

    void toggle(DiagramElement element) {
        List<DiagramElement> changed = new ArrayList<>(elements);
        if (!changed.remove(element)) {
            changed.add(element);
        }
        set(changed);
    }

    /** Keeps what the new picture still shows, and follows a node that has only been renamed. */
    void follow(DisplayedNetwork before, DisplayedNetwork after) {
        List<DiagramElement> old = before.elements();
        List<DiagramElement> now = after.elements();
        boolean sameShape = before.nodes().size() == after.nodes().size()
                && old.size() == now.size()
                && before.network().name().equals(after.network().name());
        change(
                new DiagramElement.OfNetwork(after.network().name()),
                elements.stream()
                        .map(element -> sameShape && !now.contains(element) && old.contains(element)
                                ? now.get(old.indexOf(element))
                                : element)
                        .filter(now::contains)
                        .distinct()
                        .toList());
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(elements.isEmpty() ? List.of(network) : elements);
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection structured) {
            set(Stream.of(structured.toArray())
                    .filter(item -> item instanceof DiagramElement && !(item instanceof DiagramElement.OfNetwork))
                    .map(DiagramElement.class::cast)
                    .toList());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    private void change(DiagramElement.OfNetwork shown, List<DiagramElement> chosen) {
        if (!shown.equals(network) || !chosen.equals(elements)) {
            network = shown;
            elements = chosen;
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
        }
    }
}
