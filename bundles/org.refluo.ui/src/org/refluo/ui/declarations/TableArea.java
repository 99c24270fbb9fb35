package org.refluo.ui.declarations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.refluo.dsl.ide.grid.ModelGrids;
import org.refluo.ui.form.TypedInput;
import org.refluo.ui.grid.CellMark;
import org.refluo.ui.grid.GridViewer;
import org.refluo.ui.model.Editors;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Widgets;

/** The tables of one declaration: a link to each of its data files, and a grid for each that is written out. */
final class TableArea {
    private final Composite area;
    private final TypedInput input;
    private final List<GridViewer> viewers = new ArrayList<>();
    private List<Object> shape = List.of();

    TableArea(Composite parent, TypedInput input) {
        this.input = input;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(area);
    }

    /**
     * @param owner whose tables they are; another owner's grids start afresh
     * @param editors the editor of the grid with a number
     */
    void show(
            Object owner,
            List<ModelGrids.Titled> grids,
            List<Path> files,
            List<CellMark> marks,
            IntFunction<GridViewer.Editor> editors) {
        List<String> titles = grids.stream().map(ModelGrids.Titled::title).toList();
        if (!shape.equals(List.of(owner, titles, files))) {
            shape = List.of(owner, titles, files);
            rebuild(titles, files, editors);
        }
        for (int index = 0; index < grids.size(); index++) {
            viewers.get(index).show(grids.get(index));
            viewers.get(index).mark(marks);
        }
    }

    private void rebuild(List<String> titles, List<Path> files, IntFunction<GridViewer.Editor> editors) {
        Stream.of(area.getChildren()).forEach(Control::dispose);
        viewers.clear();
        for (Path file : files) {
            GridDataFactory.swtDefaults()
                    .indent(8, 4)
                    .applyTo(Widgets.link(area, "Open " + file.getFileName(), () -> Editors.show(file)));
        }
        if (titles.equals(List.of(""))) {
            viewers.add(new GridViewer(area, editors.apply(0), input));
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .applyTo(viewers.get(0).control());
        } else if (!titles.isEmpty()) {
            CTabFolder tabs = new CTabFolder(area, SWT.FLAT);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
            for (String title : titles) {
                GridViewer viewer = new GridViewer(tabs, editors.apply(viewers.size()), input);
                viewers.add(viewer);
                CTabItem tab = new CTabItem(tabs, SWT.NONE);
                tab.setText(Actions.literal(title));
                tab.setControl(viewer.control());
            }
            tabs.setSelection(0);
        }
        area.layout(true, true);
    }
}
