package org.refluo.ui.diagram.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.network.NetworkDiagram;
import org.refluo.diagram.positions.ModelPositions;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.CoalescingWorker;

/** Keeps the picture in step with the text, the positions and the flows. It is drawn in the background. */
final class DiagramState {
    private record Request(
            Document document,
            String network,
            ModelPositions positions,
            @Nullable FlowOverlay flows,
            DisplayedNetwork before) {}

    private record Drawn(Request request, DisplayedNetwork picture, Optional<String> obstacle) {}

    private final OpenModel model;
    private final LayoutStore layout;
    private final CoalescingWorker<Drawn> drawer;
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private String network = "";
    private @Nullable FlowOverlay flows;
    private @Nullable Request wanted;
    private @Nullable Drawn drawn;

    DiagramState(OpenModel model, Control owner) {
        this.model = model;
        layout = new LayoutStore(model.file(), this::redraw);
        drawer = new CoalescingWorker<>(owner, "Drawing " + model.file().getFileName(), this::show);
        Consumer<Document> loaded = document -> redraw();
        model.addListener(loaded);
        owner.addDisposeListener(event -> model.removeListener(loaded));
        redraw();
    }

    OpenModel model() {
        return model;
    }

    LayoutStore layout() {
        return layout;
    }

    DisplayedNetwork picture() {
        return drawn == null ? DisplayedNetwork.EMPTY : drawn.picture();
    }

    /** The text that was last drawn, unless it has a syntax error. It answers quickly. */
    Optional<Document> document() {
        return Optional.ofNullable(drawn)
                .filter(last -> last.obstacle().isEmpty())
                .map(last -> last.request().document());
    }

    /** Why the picture is that of an earlier text, if so. */
    Optional<String> obstacle() {
        return Optional.ofNullable(drawn).flatMap(Drawn::obstacle);
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Runs as soon as the picture has caught up with all changes so far. */
    void whenCurrent(Runnable work) {
        waiting.add(work);
        runWaiting();
    }

    void showNetwork(String name) {
        if (!name.equals(picture().network().name())) {
            network = name;
            flows = null;
            redraw();
        }
    }

    void showFlows(@Nullable FlowOverlay chosen) {
        boolean same = flows == null || chosen == null
                ? flows == chosen
                : flows.operations() == chosen.operations() && flows.period() == chosen.period();
        if (!same) {
            flows = chosen;
            redraw();
        }
    }

    private void redraw() {
        // A text that has moved on is drawn when it is loaded.
        model.loaded().filter(this::isCurrent).ifPresent(document -> {
            Request request = new Request(document, network, layout.positions(), flows, picture());
            wanted = request;
            drawer.request(() -> draw(request));
        });
    }

    private static Drawn draw(Request request) {
        Document document = request.document();
        DisplayedNetwork before = request.before();
        ModelEdits edits = new ModelEdits(document);
        Optional<String> obstacle = edits.obstacle();
        boolean keep = obstacle.isPresent() && before != DisplayedNetwork.EMPTY;
        List<NetworkOutline> networks = keep ? before.networks() : document.networks();
        int place = Math.max(0, Math.min(networks.size() - 1, before.networks().indexOf(before.network())));
        NetworkOutline outline = networks.stream()
                .filter(each -> each.name().equals(request.network()))
                .findFirst()
                .or(() -> networks.stream().skip(place).findFirst())
                .orElseGet(() -> new NetworkOutline(edits.freshName("Network"), List.of(), List.of(), Origin.NONE));
        NetworkDiagram diagram = NetworkDiagram.of(outline)
                .with(request.positions().of(outline, networks))
                .withFlows(request.flows())
                .withDiagnostics(keep ? before.diagram().diagnostics() : document.diagnostics());
        return new Drawn(request, DisplayedNetwork.of(networks, diagram), obstacle);
    }

    private void show(Drawn next) {
        drawn = next;
        listeners.forEach(Runnable::run);
        runWaiting();
    }

    private void runWaiting() {
        while (!waiting.isEmpty()
                && drawn != null
                && drawn.request() == wanted
                && isCurrent(drawn.request().document())) {
            waiting.remove(0).run();
        }
    }

    private boolean isCurrent(Document document) {
        return document.text().equals(model.text().get());
    }
}
