package org.refluo.ui.diagram.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.ui.diagram.canvas.ZoomActions;
import org.refluo.ui.diagram.picker.Picker;
import org.refluo.ui.diagram.picker.RunPicker;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Services;

/** The bar above the diagram: which network, run and period it shows, and zoom, arrange and export. */
final class DiagramBar {
    private final DiagramViewer viewer;
    private final Picker<String> networks;
    private final RunPicker runs;
    private @Nullable ResultSelection followed;

    DiagramBar(Composite bar, DiagramViewer viewer) {
        this.viewer = viewer;
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .spacing(4, 0)
                .margins(2, 1)
                .applyTo(bar);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        DiagramMenu menu = new DiagramMenu(viewer);
        ZoomActions.of(viewer.canvas()).forEach(tools::add);
        tools.add(Actions.dropDown("Arrange", Icons.descriptor("network"), menu::arrangements));
        tools.add(Actions.dropDown("Export", Icons.descriptor("export"), menu::exports));
        tools.createControl(bar).addDisposeListener(event -> tools.dispose());
        networks = new Picker<>(bar, "Network", name -> name, viewer.state()::showNetwork);
        runs = new RunPicker(bar, "No results", this::update);
    }

    String caveat() {
        return runs.caveat();
    }

    void update() {
        DisplayedNetwork picture = viewer.picture();
        String network = picture.network().name();
        List<String> names =
                picture.networks().stream().map(NetworkOutline::name).toList();
        networks.show(names, names.indexOf(network));
        Optional<ResultSelection> chosen =
                Services.get(ResultStore.class).of(viewer.state().model().file());
        runs.update(
                chosen,
                choice -> choice instanceof ResultSelection.OfPlan plan
                        && plan.plan().network().equals(network));
        viewer.state().showFlows(runs.flows().orElse(null));
        if (chosen.orElse(null) instanceof ResultSelection.OfPlan plan
                && plan != followed
                && names.contains(plan.plan().network())) {
            followed = plan;
            viewer.state().showNetwork(plan.plan().network());
        }
        viewer.updateNotice();
    }
}
